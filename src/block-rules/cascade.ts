import type { Range } from '../css/changes';
import type { Outline, Rule } from '../css/outline';
import type { Nesting } from '../css/nesting';
import { isOurSheet } from '../canvas/our-sheets';
import { rulesIn, type SheetRule } from '../cascade/sheet-rules';
import {
	isInherited,
	longhandsIn,
	longhandsOf,
	type Longhand,
} from '../cascade/longhands';
import { physicalName } from '../cascade/physical-names';
import { siteCascadeIn } from '../canvas/site-cascade/registry';
import {
	Ranking,
	compareRanks,
	inlineRank,
	type Rank,
} from '../cascade/ranking';
import { CANVAS } from '../wordpress/canvas-document';
import {
	isEditorSheet,
	isSetForTyping,
	needsEditor,
} from '../wordpress/editor-styles';
import type { Hit, Matcher } from '../cascade/matcher';

/** A longhand that something asks for on an element. With neither `ours` nor `theirs` it is an inline style. */
export interface Claim extends Longhand {
	element: Element;
	rank: Rank;
	/** Whether the site lacks it. */
	isEditorOnly?: boolean;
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

const strongest = ( claims: Claim[] ): Claim =>
	claims.reduce( ( a, b ) => ( compareRanks( b.rank, a.rank ) > 0 ? b : a ) );

/**
 * Which declaration wins on the elements around a subject.
 * Our rules come from the working text, and all others from the canvas's stylesheets, or from the site's where those are known.
 */
export class Cascade {
	private readonly entries = new Map< Element, Entry[] >();
	private readonly claims = new Map<
		Element,
		Map< string, Map< string, Claim[] > >
	>();
	private readonly ranking = new Ranking();

	constructor(
		private readonly matcher: Matcher,
		private readonly outline: Outline,
		ourHits: Map< Rule, Hit[] >
	) {
		const doc = matcher.subject.ownerDocument;
		const sheets = [ ...doc.styleSheets ].filter(
			( sheet ) =>
				! sheet.disabled && ! siteCascadeIn( doc )?.isCopies( sheet )
		);
		const ourLast = sheets.findLast( isOurSheet );
		let order = 0;
		const addOurs = (): void => {
			this.ranking.addLayers( outline.layers );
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
			this.ranking.addLayers( layers );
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
			// What beats it on the site tells more than what beats it in the editor alone.
			const onSite = strongest(
				rivals.filter( ( each ) => ! each.isEditorOnly )
			);
			const best =
				onSite.ours?.declaration === declaration
					? strongest( rivals )
					: onSite;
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

	private rankOf(
		nesting: Nesting,
		{ hit, order }: Entry,
		isImportant: boolean
	): Rank {
		return [
			...this.ranking.rankOf(
				nesting,
				hit.member.specificity,
				isImportant
			),
			order,
		];
	}

	/** Puts the site's claims in place of the canvas's, where the two have been compared. */
	private withSite(
		claims: Claim[],
		pseudo: string,
		property: string
	): Claim[] {
		const { element } = claims[ 0 ]!;
		const contest = siteCascadeIn( element.ownerDocument )?.contestOn(
			element,
			pseudo,
			property
		);
		if ( ! contest ) {
			return claims;
		}
		const ofSite = contest.contenders
			.filter(
				( { isOurs, member } ) =>
					! isOurs || ! element.matches( member.anyState )
			)
			.filter(
				( { rule, selector } ) =>
					this.matcher.hitsOf( { ...rule, selector } ).length
			)
			.flatMap( ( { rule: theirs, member, isLater, name } ) =>
				this.claimsOf( {
					theirs,
					hit: { element, member },
					order: isLater ? Infinity : 0,
				} ).filter( ( claim ) => claim.name === name )
			);
		const ofCanvas =
			contest.outcome === 'differs'
				? claims.filter( ( { theirs } ) => theirs )
				: [];
		return [
			...claims.filter( ( { theirs } ) => ! theirs ),
			...ofSite,
			...ofCanvas.map( ( claim ) => ( {
				...claim,
				isEditorOnly: true,
			} ) ),
		];
	}

	private claimsOf( entry: Entry ): Claim[] {
		const { element } = entry.hit;
		if ( 'theirs' in entry ) {
			const { theirs } = entry;
			const isEditorOnly =
				!! element.closest( CANVAS ) &&
				( isEditorSheet( theirs.css.parentStyleSheet! ) ||
					needsEditor( entry.hit.member.element ) );
			return longhandsIn( theirs.css.style ).map(
				( longhand, index ) => ( {
					...longhand,
					element,
					theirs,
					isEditorOnly,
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
				isEditorOnly: isSetForTyping( element, longhand.name ),
				rank: [ ...inlineRank( longhand.isImportant ), index ],
			} ) );
			const fromRules = ( this.entries.get( element ) ?? [] )
				.filter( ( { hit } ) => hit.member.pseudo === pseudo )
				.flatMap( ( entry ) => this.claimsOf( entry ) );
			byName = new Map();
			for ( const claim of [ ...fromRules, ...inline ] ) {
				const name = physicalName( claim.name, element );
				byName.set( name, [ ...( byName.get( name ) ?? [] ), claim ] );
			}
			for ( const [ name, claims ] of byName ) {
				byName.set( name, this.withSite( claims, pseudo, name ) );
			}
			byPseudo.set( pseudo, byName );
		}
		return byName;
	}
}
