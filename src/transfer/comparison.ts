/**
 * Sets incoming CSS against the site's, entry by entry, and finds the names that the two do not mean the same by.
 */
import { hintsIn } from '../css/annotations';
import { gistOf } from '../css/gist';
import { subjectOf, type CssName } from '../css/needs';
import { isVariable } from '../css/parts';
import { rebaseUrls } from '../css/rebase-urls';
import { partsIn } from '../css/selector';
import { parentsOf, type Sheet } from '../css/sheet';
import { isGenerated } from '../wordpress/core-classes';
import {
	declarationsOf,
	entriesOf,
	groupBy,
	headOf,
	isComment,
	isRule,
	needsOf,
	referencesOf,
	type Entry,
} from './entries';
import { marksOf } from './marks';
import { narrowed, requires } from './narrowing';
import { fontsImportedBy } from './pack';

/** Stands for the rules that need no class of their own, such as those for `h1`. */
export const GENERAL = '*';

/** WordPress's own classes say where a rule applies, and are not what it is about. A block style is. */
const isChosen = ( name: CssName ): boolean =>
	! isGenerated( name.slice( 1 ) ) || /^(?:#|\.is-style-)/.test( name );

export const isSelectorName = ( name: CssName ): boolean =>
	/^[.#]/.test( name );

/** The classes and ids that a text is about. In `.card .title`, one of the two may only say where. */
function ownNamesIn( sheet: Sheet, given: CssName[] ): Set< CssName > {
	const lists = entriesOf( sheet )
		.map( ( { names } ) => names.filter( isChosen ) )
		.filter( ( { length } ) => length );
	const own = new Set( [
		...given.filter( isSelectorName ).filter( isChosen ),
		...hintsIn( sheet ).map( ( { name } ) => `.${ name }` ),
		...lists.filter( ( { length } ) => length === 1 ).flat(),
	] );
	for ( const names of lists ) {
		if ( ! names.some( ( name ) => own.has( name ) ) ) {
			own.add( names[ 0 ]! );
		}
	}
	return own;
}

/** The stylesheet that CSS arrives at, and what else the site has. */
export class Destination {
	readonly entries: Entry[];
	/** Every name that the stylesheet has, in whatever role. */
	private readonly mentioned: Set< CssName >;

	/**
	 * @param sheet Its text has line feeds.
	 * @param base  Relative URLs resolve from it.
	 * @param used  The names in the site's content and in its other CSS.
	 */
	constructor(
		readonly sheet: Sheet,
		readonly base: string,
		private readonly used: Set< CssName >
	) {
		this.entries = entriesOf( sheet );
		this.mentioned = new Set(
			this.entries.flatMap( ( entry ) => [
				entry.defines ?? '',
				...partsIn( entry.selector ).flatMap(
					( { kind, name } ) =>
						( { class: `.${ name }`, id: `#${ name }` } )[
							kind as string
						] ?? []
				),
				...declarationsOf( sheet, entry )
					.filter( isVariable )
					.map( ( each ) => subjectOf( sheet, each )! ),
				...referencesOf( sheet, entry ),
			] )
		);
	}

	has( name: CssName ): boolean {
		return this.mentioned.has( name ) || this.used.has( name );
	}

	/** WordPress may use any variable with its prefix. */
	knows( name: CssName ): boolean {
		return this.has( name ) || name.startsWith( '--wp-' );
	}
}

export class Comparison {
	readonly entries: Entry[];
	readonly own: Set< CssName >;
	/** The site's entry that says the same as an incoming one. */
	readonly twins = new Map< Entry, Entry >();
	/** The site's entry for the same selector or name, whatever it says. */
	readonly counterparts = new Map< Entry, Entry >();
	/** The incoming entries whose twins stand in another order, where that matters. */
	readonly misordered = new Set< Entry >();
	/** The entries about each name: the incoming ones, and those of the site that can apply in their place. */
	readonly there: Map< CssName, Entry[] >;
	readonly here: Map< CssName, Entry[] >;
	/** The names that cannot come as they are without changing either the blocks or the site. */
	readonly differing: CssName[];
	private readonly fresh: CssName[];

	/** `given` are the names that the pasted blocks have. */
	constructor(
		readonly site: Destination,
		readonly sheet: Sheet,
		given: CssName[]
	) {
		this.entries = entriesOf( sheet );
		this.own = ownNamesIn( sheet, given );
		this.fresh = [
			...new Set( this.entries.flatMap( ( { names } ) => names ) ),
		].filter( ( name ) => isChosen( name ) && ! site.knows( name ) );
		this.pair();
		this.findMisordered();

		const paired = new Set( this.counterparts.values() );
		const canApply = ( entry: Entry ): boolean =>
			paired.has( entry ) ||
			entry.names.every(
				( name ) => this.own.has( name ) || ! isChosen( name )
			);
		const about = ( entry: Entry ): CssName[] =>
			entry.defines ? [ entry.defines ] : this.ownersOf( entry );
		this.there = groupBy( this.entries, ( entry ) =>
			this.isGeneral( entry ) ? [ GENERAL ] : about( entry )
		);
		this.here = groupBy( site.entries.filter( canApply ), about );
		const names = new Set( [
			...this.own,
			...this.there.keys(),
			...this.unsetVariables( given ),
		] );
		const matched = new Set( this.twins.values() );
		this.differing = [ ...names ].filter(
			( name ) =>
				this.here
					.get( name )
					?.some( ( entry ) => ! matched.has( entry ) ) ||
				this.there
					.get( name )
					?.some( ( entry ) =>
						this.twins.has( entry )
							? this.misordered.has( entry )
							: ! this.isHarmless( entry )
					)
		);
	}

	ownersOf( { names }: Entry ): CssName[] {
		return names.filter( ( name ) => this.own.has( name ) );
	}

	/** Whether an entry can change nothing that the site has now. */
	isHarmless( entry: Entry ): boolean {
		const { defines, holder } = entry;
		if ( isRule( entry ) ) {
			return requires(
				entry.selector,
				entry.names.filter( ( name ) => this.fresh.includes( name ) )
			);
		}
		const defined = defines ? [ defines ] : fontsImportedBy( holder );
		return defined.length
			? ! defined.some( ( name ) => this.site.knows( name ) )
			: isComment( entry ) || /^@(?:layer|charset)$/.test( holder.name );
	}

	isGeneral( entry: Entry ): boolean {
		return (
			! entry.defines &&
			! this.isHarmless( entry ) &&
			! requires( entry.selector, this.ownersOf( entry ) )
		);
	}

	/** Those that the incoming CSS reads and never sets. If the site sets one, that value would apply. */
	private unsetVariables( given: CssName[] ): CssName[] {
		const { sheet, entries, site } = this;
		const set = new Set(
			entries
				.flatMap( ( each ) => declarationsOf( sheet, each ) )
				.filter( isVariable )
				.map( ( each ) => subjectOf( sheet, each ) )
		);
		const registered = new Set(
			site.entries
				.filter( ( { holder } ) => holder.name === '@property' )
				.map( ( { defines } ) => defines )
		);
		return [ ...needsOf( sheet, entries, given ) ].filter(
			( name ) =>
				/^--(?!wp-)/.test( name ) &&
				( ! set.has( name ) || registered.has( name ) )
		);
	}

	/** Where an entry stands, without layout and comments. */
	private keyOf( sheet: Sheet, entry: Entry ): string {
		const { holder, leaves, top, member, defines = '' } = entry;
		const heads = [
			...parentsOf( holder ),
			...( leaves[ 0 ] === holder ? [] : [ holder ] ),
		].map( ( each ) => {
			const head =
				each === top
					? headOf( sheet, top, [ member! ] ).slice( 0, -1 )
					: each.text;
			return each.name
				? gistOf( head )
				: gistOf( narrowed( head, this.ownersOf( entry ) ), true );
		} );
		return [ ...heads, defines ].join( '{' );
	}

	private pair(): void {
		const { site, sheet, entries } = this;
		const defined = new Set( entries.map( ( { defines } ) => defines ) );
		const mayPair = ( entry: Entry ): boolean =>
			entry.defines
				? defined.has( entry.defines )
				: this.ownersOf( entry ).length > 0 ||
					! entry.names.some( isChosen );
		const gistIn = ( from: Sheet, entry: Entry ): string =>
			this.keyOf( from, entry ) +
			entry.leaves
				.map( ( each ) => {
					const css = from.text.slice( each.from, each.to );
					return isComment( entry )
						? css
						: gistOf( rebaseUrls( css, site.base ) );
				} )
				.filter( Boolean )
				.join( ';' );
		const unpaired = groupBy( site.entries.filter( mayPair ), ( entry ) => [
			gistIn( site.sheet, entry ),
		] );
		for ( const entry of entries ) {
			const twin = unpaired.get( gistIn( sheet, entry ) )?.shift();
			if ( twin ) {
				this.twins.set( entry, twin );
				this.counterparts.set( entry, twin );
			}
		}
		const left = [ ...unpaired.values() ]
			.flat()
			.sort( ( a, b ) => a.holder.from - b.holder.from );
		const byKey = groupBy( left, ( entry ) => [
			this.keyOf( site.sheet, entry ),
		] );
		for ( const entry of entries.filter(
			( each ) =>
				! this.twins.has( each ) &&
				( each.defines || this.ownersOf( each ).length )
		) ) {
			const other = byKey.get( this.keyOf( sheet, entry ) )?.shift();
			if ( other ) {
				this.counterparts.set( entry, other );
			}
		}
	}

	private findMisordered(): void {
		const latest = new Map< string, Entry >();
		const placeOf = ( entry: Entry ): number =>
			this.twins.get( entry )!.holder.from;
		for ( const entry of this.twins.keys() ) {
			for ( const mark of marksOf( this.sheet, entry ) ) {
				const earlier = latest.get( mark );
				if ( ! earlier || placeOf( earlier ) <= placeOf( entry ) ) {
					latest.set( mark, entry );
				} else if ( earlier.holder !== entry.holder ) {
					this.misordered.add( entry ).add( earlier );
				}
			}
		}
	}
}
