import type { Outline, Range, Rule } from '../code-editor/outline';
import type { Nesting } from '../text/nesting';
import { isOurSheet } from '../preview/our-sheets';
import { rulesIn, type SheetRule } from '../real-page/sheet-rules';
import {
	isInherited,
	longhandsIn,
	longhandsOf,
	physicalName,
	type Longhand,
} from '../real-page/longhands';
import type { Hit, Matcher } from './matcher';

/** A longhand that something asks for on an element. With neither `ours` nor `theirs` it is an inline style. */
export interface Claim extends Longhand {
	element: Element;
	/** Compared from the start; the higher wins. */
	rank: number[];
	ours?: { rule: Rule; declaration: Range };
	theirs?: SheetRule;
}

/** How a declaration of ours fares. */
export interface Loss {
	/** False if some of it still has an effect. */
	isWhole: boolean;
	winner: Claim;
}

/** A rule that hits an element, and its place among all stylesheets. */
type Entry = { hit: Hit; order: number } & (
	{ ours: Rule } | { theirs: SheetRule }
);

function compare( a: number[], b: number[] ): number {
	const at = a.findIndex( ( value, index ) => value !== b[ index ] );
	return at < 0 ? 0 : a[ at ]! - b[ at ]!;
}

/**
 * Which declaration wins on the elements around a subject.
 * Our rules come from the working text, and all others from the canvas's stylesheets.
 */
export class Cascade {
	private readonly entries = new Map< Element, Entry[] >();
	private readonly claims = new Map<
		Element,
		Map< string, Map< string, Claim[] > >
	>();
	private readonly layers = new Map< string, number >();

	constructor(
		matcher: Matcher,
		private readonly outline: Outline,
		ourHits: Map< Rule, Hit[] >
	) {
		const sheets = [ ...matcher.subject.ownerDocument.styleSheets ].filter(
			( { disabled } ) => ! disabled
		);
		const ourLast = sheets.findLast( isOurSheet );
		let order = 0;
		const addOurs = (): void => {
			outline.layers.forEach( ( path ) => this.addLayer( path ) );
			order++;
			for ( const [ ours, hits ] of ourHits ) {
				hits.forEach( ( hit ) => this.add( { hit, order, ours } ) );
			}
		};
		for ( const sheet of sheets ) {
			if ( sheet === ourLast ) {
				addOurs();
				continue;
			}
			const { rules, layers } = rulesIn( sheet );
			const isOurs = isOurSheet( sheet );
			layers.forEach( ( path ) => this.addLayer( path ) );
			for ( const theirs of rules.filter(
				( rule ) => ! isOurs || rule.isImported
			) ) {
				order++;
				matcher
					.hitsOf( theirs )
					.forEach( ( hit ) => this.add( { hit, order, theirs } ) );
			}
		}
		// A canvas that has just been made may not have our text yet.
		if ( ! ourLast ) {
			addOurs();
		}
	}

	/** What beats a declaration of ours on the given elements, if anything does on all of them. */
	lossOf( declaration: Range, hits: Hit[] ): Loss | undefined {
		const fates = hits.map( ( hit ) => this.fateOn( hit, declaration ) );
		return fates.every( Boolean ) && fates[ 0 ]
			? {
					winner: fates[ 0 ].winner,
					isWhole: fates.every( ( fate ) => fate?.isWhole ),
				}
			: undefined;
	}

	private fateOn(
		{ element, member }: Hit,
		declaration: Range
	): Loss | undefined {
		const claims = this.claimsOn( element, member.pseudo );
		let winner: Claim | undefined;
		let isWhole = true;
		for ( const { name, value } of this.longhandsAt( declaration ) ) {
			const rivals = claims.get( physicalName( name, element ) )!;
			const best = rivals.reduce( ( a, b ) =>
				compare( b.rank, a.rank ) > 0 ? b : a
			);
			// `revert-layer` wins only to hand back to what it beat.
			if (
				best.ours?.declaration !== declaration &&
				best.value !== 'revert-layer'
			) {
				winner ??= best;
				continue;
			}
			// `background: red` also resets the image, which matters only if something sets one.
			const isIdleReset =
				value === 'initial' &&
				! isInherited( name ) &&
				rivals.every( ( rival ) => rival.value === value );
			isWhole &&= isIdleReset;
		}
		return winner && { winner, isWhole };
	}

	private longhandsAt( { from, to }: Range ): Longhand[] {
		return longhandsOf( this.outline.text.slice( from, to ) );
	}

	private add( entry: Entry ): void {
		const { element } = entry.hit;
		this.entries.set( element, [
			...( this.entries.get( element ) ?? [] ),
			entry,
		] );
	}

	private addLayer( path: string[] ): void {
		path.forEach( ( _, depth ) => {
			const name = path.slice( 0, depth + 1 ).join( '.' );
			this.layers.set(
				name,
				this.layers.get( name ) ?? this.layers.size
			);
		} );
	}

	/** A later layer wins, and what is in no layer wins over all. Importance turns that around. */
	private rankOf(
		{ layer, conditions }: Nesting,
		{ hit, order }: Entry,
		isImportant: boolean
	): number[] {
		const layers = layer.map(
			( _, depth ) =>
				this.layers.get( layer.slice( 0, depth + 1 ).join( '.' ) ) ?? 0
		);
		return [
			Number( isImportant ),
			0,
			...[ ...layers, this.layers.size ].map( ( place ) =>
				isImportant ? -place : place
			),
			...hit.member.specificity,
			Number( conditions.some( ( each ) => /^@scope/i.test( each ) ) ),
			order,
		];
	}

	private claimsOf( entry: Entry ): Claim[] {
		const { element } = entry.hit;
		if ( 'theirs' in entry ) {
			const { theirs } = entry;
			return longhandsIn( theirs.css.style ).map(
				( longhand, index ) => ( {
					...longhand,
					element,
					theirs,
					rank: [
						...this.rankOf( theirs, entry, longhand.isImportant ),
						index,
					],
				} )
			);
		}
		const rule = entry.ours;
		return rule.declarations.flatMap( ( declaration ) =>
			this.longhandsAt( declaration ).map( ( longhand ) => ( {
				...longhand,
				element,
				ours: { rule, declaration },
				rank: [
					...this.rankOf( rule, entry, longhand.isImportant ),
					declaration.from,
				],
			} ) )
		);
	}

	/** All claims on an element or one of its pseudo-elements, by physical property. */
	private claimsOn(
		element: Element,
		pseudo: string
	): Map< string, Claim[] > {
		const byPseudo =
			this.claims.get( element ) ??
			new Map< string, Map< string, Claim[] > >();
		this.claims.set( element, byPseudo );
		let byName = byPseudo.get( pseudo );
		if ( ! byName ) {
			const { style } = element as HTMLElement;
			const inline = (
				pseudo || ! style ? [] : longhandsIn( style )
			).map( ( longhand, index ) => ( {
				...longhand,
				element,
				rank: [ Number( longhand.isImportant ), 1, index ],
			} ) );
			const fromRules = ( this.entries.get( element ) ?? [] )
				.filter( ( { hit } ) => hit.member.pseudo === pseudo )
				.flatMap( ( entry ) => this.claimsOf( entry ) );
			byName = new Map();
			for ( const claim of [ ...fromRules, ...inline ] ) {
				const name = physicalName( claim.name, element );
				byName.set( name, [ ...( byName.get( name ) ?? [] ), claim ] );
			}
			byPseudo.set( pseudo, byName );
		}
		return byName;
	}
}
