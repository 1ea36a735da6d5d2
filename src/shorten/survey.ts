/**
 * Gathers the findings of all files, and decides which names must stay.
 */
import { KINDS, keep, type Finding, type Kind, type Use } from './findings';
import { Keeps, type Place, type Verdict } from './keeps';

export interface Name {
	kind: Kind;
	name: string;
	count: number;
	first: Place;
	sources: Set< Use[ 'source' ] >;
	isDefined: boolean;
	isRead: boolean;
	isInline: boolean;
	verdict?: Verdict;
}

/** Whether a name can mean something only to code that was not read. */
function isForOthers(
	{ kind, sources, isDefined, isRead }: Name,
	hasUnreadCode: boolean
): boolean {
	const isOnlyIn = ( source: Use[ 'source' ] ): boolean =>
		sources.size === 1 && sources.has( source );
	if ( sources.has( 'marker' ) ) {
		return false;
	}
	if ( isOnlyIn( 'script' ) ) {
		return true;
	}

	const isOneSided = {
		class: isOnlyIn( 'markup' ),
		id: ! isDefined || ! isRead,
		variable: ! isDefined || ! isRead,
	};
	return hasUnreadCode && isOneSided[ kind ];
}

export class Survey {
	readonly names: Record< Kind, Map< string, Name > > = {
		class: new Map(),
		id: new Map(),
		variable: new Map(),
	};
	readonly keeps = new Keeps();
	/** Whether a page lacks the doctype, and so ignores the case of classes and ids. */
	hasQuirks = false;

	add( findings: Finding[], file: string ): void {
		for ( const each of findings ) {
			if ( each.type === 'keep' ) {
				this.keeps.add( each, file );
			} else if ( each.type === 'use' ) {
				this.count( each, file );
			} else if ( each.type === 'read' ) {
				this.keeps.readAttributes.add( each.attribute );
			}
		}
	}

	get all(): Name[] {
		return KINDS.flatMap( ( kind ) => [ ...this.names[ kind ].values() ] );
	}

	/** Gives each name that must stay its verdict. */
	decide(
		isExcluded: ( kind: Kind, name: string ) => boolean,
		hasUnreadCode: boolean
	): void {
		const spellings = new Map< string, number >();
		const keyOf = ( { kind, name }: Name ): string =>
			kind === 'variable' ? name : `${ kind } ${ name.toLowerCase() }`;

		for ( const each of this.all ) {
			spellings.set(
				keyOf( each ),
				( spellings.get( keyOf( each ) ) ?? 0 ) + 1
			);
			for ( const [ stem, { file, at } ] of this.keeps.stemsOf(
				each.name
			) ) {
				this.keeps.add( keep( stem, 'built', at ), file );
			}
		}

		for ( const each of this.all ) {
			const { kind, name, isInline, first: place } = each;
			if ( isExcluded( kind, name ) ) {
				each.verdict = { reason: 'excluded', place };
			} else if (
				/[^!-~]/.test( name ) ||
				spellings.get( keyOf( each ) )! > 1
			) {
				each.verdict = { reason: 'spelling', place };
			} else if ( ! /[a-z]/i.test( name ) ) {
				// Any number may be counted out.
				each.verdict = { reason: 'built', place };
			} else {
				each.verdict =
					this.keeps.verdictOn( kind, name, isInline ) ??
					( isForOthers( each, hasUnreadCode )
						? { reason: 'outside', place }
						: undefined );
			}
		}
	}

	private count(
		{ kind, name, source, defines, isInline, from }: Use,
		file: string
	): void {
		let known = this.names[ kind ].get( name );
		if ( ! known ) {
			// A slice would keep its whole file in memory.
			known = {
				kind,
				name: structuredClone( name ),
				count: 0,
				first: { file, at: from },
				sources: new Set(),
				isDefined: false,
				isRead: false,
				isInline: false,
			};
			this.names[ kind ].set( known.name, known );
		}

		known.count++;
		known.sources.add( source );
		known.isDefined ||= !! defines;
		known.isRead ||= ! defines;
		known.isInline ||= !! isInline;
	}
}
