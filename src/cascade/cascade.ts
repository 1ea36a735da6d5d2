/**
 * Works out which declaration wins on an element, and which others it beats. The Block tab, its list of the
 * theme's rules and the canvas's copy of the site all ask here. They differ in the stylesheets that they give it,
 * and in how they match rules: `Matcher` tells what applies now, and `Selection` what may in some state.
 */
import type { Range } from '../css/changes';
import type { Nesting } from '../css/nesting';
import type { Outline, Rule } from '../css/outline';
import type { Member } from '../css/selector';
import { longhandsIn, longhandsOf, type Longhand } from './longhands';
import { parentsOf } from '../css/sheet';
import { isReadable } from './is-readable';
import type { Hit } from './matcher';
import { physicalName } from './physical-names';
import { Ranking, compareRanks, inlineRank, type Rank } from './ranking';
import type { SheetRule } from './sheet-rules';

/** Rules as the browser has read them, or as our reader has. Only the second knows where they stand in the text. */
export type Stylesheet = { layers: string[][]; isOurs: boolean } & (
	{ rules: SheetRule[] } | { outline: Outline }
);

/** A longhand that something asks for on an element. Without a `member` it is in a `style` attribute. */
export interface Claim extends Longhand {
	element: Element;
	rank: Rank;
	member?: Member;
	layer?: string[];
	/** Its rule, if the browser has read it. */
	rule?: SheetRule;
	/** Its rule and declaration, if it is from a text. */
	inText?: { rule: Rule; declaration: Range };
	isOurs: boolean;
	/** Whether its stylesheet comes after ours. */
	isLater: boolean;
}

export type RuleClaim = Claim & { rule: SheetRule; member: Member };

/** By physical property. The strongest comes first. */
export type Claims = Map< string, Claim[] >;

/** A page as the cascade sees it. */
export interface Page {
	/** In their order. */
	stylesheets: Stylesheet[];
	hitsOf: ( rule: Nesting ) => Hit[];
	/** Whether a rule counts here. The editor's own rules do not count on the site. */
	counts?: ( rule: SheetRule, member: Member ) => boolean;
	/** The same for a property in an element's `style` attribute. */
	countsInline?: ( element: Element, property: string ) => boolean;
}

/** A rule that hits an element, with its place among the stylesheets and in its own. */
type Entry = { member: Member; place: number } & (
	{ rule: SheetRule; order: number } | { textRule: Rule; text: string }
);

/** `all` sets every property but these. */
const NOT_IN_ALL = /^(?:--|direction$|unicode-bidi$)/;

/** The claim that gives the value. `revert-layer` hands back to the layers below its own. */
export function winnerAmong( claims: Claim[] ): Claim | undefined {
	const reverted = new Set< string | undefined >();
	return claims.find( ( { value, layer } ) => {
		if ( value === 'revert-layer' ) {
			reverted.add( layer?.join( '.' ) );
		}
		return ! reverted.has( layer?.join( '.' ) );
	} );
}

/** Browsers drop a rule with a selector that they cannot read, and all that is nested in it. */
export const isValid = ( rule: Rule ): boolean =>
	[ ...parentsOf( rule ), rule ].every(
		( { selector } ) => ! selector || isReadable( selector )
	);

export class Cascade {
	private readonly entries = new Map< Element, Entry[] >();
	private readonly known = new Map< Element, Map< string, Claims > >();
	private readonly ranking = new Ranking();
	private readonly ourPlace: number;

	constructor( private readonly page: Page ) {
		const { stylesheets, hitsOf, counts = () => true } = page;
		this.ourPlace = stylesheets.findLastIndex( ( { isOurs } ) => isOurs );
		stylesheets.forEach( ( sheet, place ) => {
			this.ranking.addLayers( sheet.layers );
			if ( 'outline' in sheet ) {
				const { rules, text } = sheet.outline;
				for ( const textRule of rules ) {
					const hits = textRule.declarations.length
						? hitsOf( textRule )
						: [];
					( hits.length && isValid( textRule ) ? hits : [] ).forEach(
						( { element, member } ) =>
							this.add( element, {
								member,
								place,
								textRule,
								text,
							} )
					);
				}
				return;
			}
			sheet.rules.forEach( ( rule, order ) => {
				for ( const { element, member } of hitsOf( rule ) ) {
					if ( counts( rule, member ) ) {
						this.add( element, { member, place, rule, order } );
					}
				}
			} );
		} );
	}

	/** The elements that our rules hit, each with the pseudo-elements that they name there, or '' for itself. */
	get styledByUs(): [ Element, string[] ][] {
		return [ ...this.entries ].flatMap( ( [ element, entries ] ) => {
			const pseudos = entries
				.filter(
					( { place } ) => this.page.stylesheets[ place ]!.isOurs
				)
				.map( ( { member } ) => member.pseudo );
			return pseudos.length
				? [ [ element, [ ...new Set( pseudos ) ] ] ]
				: [];
		} );
	}

	/** All claims on an element or one of its pseudo-elements. */
	claimsOn( element: Element, pseudo = '' ): Claims {
		const byPseudo =
			this.known.get( element ) ?? new Map< string, Claims >();
		const claims = byPseudo.get( pseudo ) ?? this.gather( element, pseudo );
		this.known.set( element, byPseudo.set( pseudo, claims ) );
		return claims;
	}

	/** The claims on some properties alone, which takes less time. Without `properties` they are those that our rules set. */
	contestedOn(
		element: Element,
		pseudo: string,
		properties?: Iterable< string >
	): Claims {
		const ours = (): string[] =>
			this.entriesOn( element, pseudo )
				.filter(
					( { place } ) => this.page.stylesheets[ place ]!.isOurs
				)
				.flatMap( ( entry ) => declaredBy( entry ) )
				.map( ( { name } ) => physicalName( name, element ) );
		return this.gather( element, pseudo, new Set( properties ?? ours() ) );
	}

	private add( element: Element, entry: Entry ): void {
		this.entries
			.set( element, this.entries.get( element ) ?? [] )
			.get( element )!
			.push( entry );
	}

	private entriesOn( element: Element, pseudo: string ): Entry[] {
		return ( this.entries.get( element ) ?? [] ).filter(
			( { member } ) => member.pseudo === pseudo
		);
	}

	private gather(
		element: Element,
		pseudo: string,
		only?: Set< string >
	): Claims {
		const claims: Claims = new Map();
		const listFor = ( { name }: Longhand ): Claim[] | undefined => {
			const property = physicalName( name, element );
			return ! only || only.has( property ) || name === 'all'
				? claims
						.set( property, claims.get( property ) ?? [] )
						.get( property )
				: undefined;
		};
		for ( const entry of this.entriesOn( element, pseudo ) ) {
			declaredBy( entry ).forEach( ( declared, index ) =>
				listFor( declared )?.push(
					this.claimOf( element, entry, declared, index )
				)
			);
		}
		( pseudo ? [] : this.inlineClaimsOn( element ) ).forEach( ( claim ) =>
			listFor( claim )?.push( claim )
		);

		const onAll = claims.get( 'all' ) ?? [];
		for ( const [ property, list ] of claims ) {
			if ( list !== onAll && ! NOT_IN_ALL.test( property ) ) {
				list.push( ...onAll );
			}
			list.sort( ( a, b ) => compareRanks( b.rank, a.rank ) );
		}
		return claims;
	}

	private claimOf(
		element: Element,
		entry: Entry,
		{ declaration, ...longhand }: Declared,
		index: number
	): Claim {
		const { member, place } = entry;
		const nesting = 'rule' in entry ? entry.rule : entry.textRule;
		const rank = this.ranking.rankOf(
			nesting,
			element,
			member.specificity,
			longhand.isImportant
		);
		return {
			...longhand,
			element,
			member,
			layer: nesting.layer,
			isOurs: this.page.stylesheets[ place ]!.isOurs,
			isLater: place > this.ourPlace,
			...( 'rule' in entry
				? {
						rule: entry.rule,
						rank: [ ...rank, place, entry.order, index ],
					}
				: {
						inText: {
							rule: entry.textRule,
							declaration: declaration!,
						},
						rank: [ ...rank, place, declaration!.from, index ],
					} ),
		};
	}

	private inlineClaimsOn( element: Element ): Claim[] {
		const { style } = element as Partial< HTMLElement >;
		const { countsInline = () => true } = this.page;
		return ( style ? longhandsIn( style ) : [] )
			.filter( ( { name } ) => countsInline( element, name ) )
			.map( ( longhand, index ) => ( {
				...longhand,
				element,
				isOurs: false,
				isLater: true,
				rank: [ ...inlineRank( longhand.isImportant ), index ],
			} ) );
	}
}

type Declared = Longhand & { declaration?: Range };

const declared = new WeakMap< Nesting, Declared[] >();

/** The longhands that an entry's rule sets, in order. */
function declaredBy( entry: Entry ): Declared[] {
	const rule = 'rule' in entry ? entry.rule : entry.textRule;
	if ( ! declared.has( rule ) ) {
		declared.set(
			rule,
			'rule' in entry
				? longhandsIn( entry.rule.css.style )
				: entry.textRule.declarations.flatMap( ( declaration ) =>
						longhandsOf(
							entry.text.slice( declaration.from, declaration.to )
						).map( ( longhand ) => ( {
							...longhand,
							declaration,
						} ) )
					)
		);
	}
	return declared.get( rule )!;
}
