/**
 * Who asks for which property on the canvas's elements, in the canvas or on the site.
 */
import { classFilterFor } from '../../cascade/class-filter';
import { longhandsIn, type Longhand } from '../../cascade/longhands';
import { physicalName } from '../../cascade/physical-names';
import { Ranking, compareRanks, type Rank } from '../../cascade/ranking';
import { rulesIn, type SheetRule } from '../../cascade/sheet-rules';
import { membersOf, type Member } from '../../css/selector';
import { isEditorSheet, needsEditor } from '../../wordpress/editor-styles';
import { isOurSheet } from '../our-sheets';

/** A longhand that a rule gives an element, in some state and at some width. */
export interface Claim extends Longhand {
	rule: SheetRule;
	member: Member;
	rank: Rank;
	isOurs: boolean;
	/** Whether its sheet comes after ours. */
	isLater: boolean;
}

/** By element, and then by what `keyOf` gives. The strongest comes first. */
export type Claims = Map< Element, Map< string, Claim[] > >;

export const keyOf = ( pseudo: string, property: string ): string =>
	`${ pseudo } ${ property }`;

/** Whether a rule of the canvas is one that the site may have too. */
export const isForVisitors = (
	{ css }: SheetRule,
	{ element }: Member
): boolean =>
	! isEditorSheet( css.parentStyleSheet! ) && ! needsEditor( element );

interface Hit {
	element: Element;
	member: Member;
}

/** Finds the canvas's elements that rules select, in any state. It holds until an element or a class changes. */
export class Selection {
	private readonly mayMatch: ( list: string ) => boolean;
	private readonly known = new Map< string, Hit[] >();

	/**
	 * @param root      Holds the elements, or copies of them.
	 * @param originals The canvas's element for each copy.
	 * @param adapt     Makes a selector fit for the page that `root` is in.
	 */
	constructor(
		private readonly root: Element,
		private readonly originals?: Map< Element, Element >,
		private readonly adapt = ( selector: string ): string => selector
	) {
		this.mayMatch = classFilterFor( root.ownerDocument );
	}

	hitsOf( { selector }: SheetRule ): Hit[] {
		let hits = this.known.get( selector );
		if ( ! hits ) {
			const list = this.adapt( selector );
			hits = this.mayMatch( list )
				? membersOf( list ).flatMap( ( member ) =>
						this.select( member )
					)
				: [];
			this.known.set( selector, hits );
		}
		return hits;
	}

	private select( member: Member ): Hit[] {
		try {
			return [ ...this.root.querySelectorAll( member.anyState ) ].map(
				( found ) => ( {
					element: this.originals?.get( found ) ?? found,
					member,
				} )
			);
		} catch {
			// It is for another browser.
			return [];
		}
	}
}

/** The sheets of the canvas or the site in their order, and how their rules are matched. */
export interface World {
	sheets: CSSStyleSheet[];
	selection: Pick< Selection, 'hitsOf' >;
	/** Whether the world has a rule that one of its sheets has. */
	has: ( rule: SheetRule, member: Member ) => boolean;
}

/** The claims on the elements and properties that are `wanted`. By default those are the ones that our rules set. */
export function claimsIn( world: World, wanted?: Claims | 'all' ): Claims {
	const { sheets, selection, has } = world;
	const ranking = new Ranking();
	sheets.forEach( ( sheet ) => ranking.addLayers( rulesIn( sheet ).layers ) );
	const ourPlace = sheets.findLastIndex( isOurSheet );
	const claims: Claims = new Map();

	function addSheet(
		sheet: CSSStyleSheet,
		place: number,
		only?: Claims
	): void {
		const isOurs = isOurSheet( sheet );
		rulesIn( sheet ).rules.forEach( ( rule, order ) => {
			const hits = selection
				.hitsOf( rule )
				.filter( ( { element } ) => only?.has( element ) ?? true );
			const longhands = hits.length ? longhandsIn( rule.css.style ) : [];
			for ( const { element, member } of hits ) {
				for ( const [ index, longhand ] of has( rule, member )
					? longhands.entries()
					: [] ) {
					const name = physicalName( longhand.name, element );
					const key = keyOf( member.pseudo, name );
					if ( only && ! only.get( element )!.has( key ) ) {
						continue;
					}
					const rank = ranking.rankOf(
						rule,
						member.specificity,
						longhand.isImportant
					);
					add( claims, element, key, {
						...longhand,
						rule,
						member,
						isOurs,
						isLater: place > ourPlace,
						rank: [ ...rank, place, order, index ],
					} );
				}
			}
		} );
	}

	for ( const isOurs of [ true, false ] ) {
		const narrowing = wanted ?? ( isOurs ? 'all' : claims );
		const only = narrowing === 'all' ? undefined : narrowing;
		sheets.forEach( ( sheet, place ) => {
			if ( isOurSheet( sheet ) === isOurs && only?.size !== 0 ) {
				addSheet( sheet, place, only );
			}
		} );
	}
	for ( const byKey of claims.values() ) {
		byKey.forEach( ( list ) =>
			list.sort( ( a, b ) => compareRanks( b.rank, a.rank ) )
		);
	}
	return claims;
}

function add(
	claims: Claims,
	element: Element,
	key: string,
	claim: Claim
): void {
	const byKey = claims.get( element ) ?? new Map< string, Claim[] >();
	claims.set( element, byKey );
	byKey.set( key, [ ...( byKey.get( key ) ?? [] ), claim ] );
}
