import { forceIn, forcing } from '../cascade/force-states';
import {
	changedProperties,
	followsLayout,
	lookOf,
	propertiesToCompare,
} from './looks';
import type { PageFrame } from './page-frame';
import { isWithin, markupOf, placesIn } from './places';
import { scenesFor, type Scene } from './scenes';
import {
	neighboursOf,
	rulesOnlyIn,
	selectedBy,
	sidewaysRules,
} from './ripples';
import type { SheetRule } from '../cascade/sheet-rules';
import { inAnyState } from '../css/selector';

/** An element that looks otherwise than it did. One of the two is missing if it came or went. */
export interface Difference {
	place: string;
	before?: Element;
	after?: Element;
	property: string;
}

/** Whether a rule can select one of some elements, or one inside them, in any state. */
function reaches( { selector }: SheetRule, roots: Element[] ): boolean {
	const always = inAnyState( selector );
	try {
		return roots.some(
			( root ) => root.matches( always ) || root.querySelector( always )
		);
	} catch {
		return false;
	}
}

/** Compares how two renderings of a page look. The first must stay as it is, since its looks are remembered. */
export class Comparison {
	private readonly beforePlaces: Map< string, Element >;
	private readonly afterPlaces: Map< string, Element >;
	private readonly reaching = new WeakMap< SheetRule, boolean >();
	private closeProperties?: string[];

	/** `subject` selects, in both pages, the elements that a change is about. */
	constructor(
		readonly before: PageFrame,
		readonly after: PageFrame,
		private readonly subject: string,
		private readonly remembered = new Map<
			string,
			Map< Element, string[] >
		>()
	) {
		this.beforePlaces = placesIn( before.doc );
		this.afterPlaces = placesIn( after.doc );
	}

	/** A comparison for when the second page's elements have got other classes. */
	again(): Comparison {
		return new Comparison(
			this.before,
			this.after,
			this.subject,
			this.remembered
		);
	}

	/** Lays both pages out for a screen. */
	setScene( { width, isDark }: Scene ): void {
		this.before.setScreen( width, isDark );
		this.after.setScreen( width, isDark );
	}

	/** The subject and all inside it, as far as both pages have them. */
	get pairs(): { before: Element; after: Element }[] {
		return this.places( true ).flatMap( ( place ) => {
			const before = this.beforePlaces.get( place );
			const after = this.afterPlaces.get( place );
			return before && after ? { before, after } : [];
		} );
	}

	/** The rules of a page that can style the subject or what is inside it. */
	rulesFor( page: PageFrame ): SheetRule[] {
		const roots = [ ...page.doc.querySelectorAll( this.subject ) ];
		return page.rules.filter( ( rule ) => {
			if ( ! this.reaching.has( rule ) ) {
				this.reaching.set( rule, reaches( rule, roots ) );
			}
			return this.reaching.get( rule );
		} );
	}

	/**
	 * What differs in and inside the subject, in the first scene where anything does.
	 *
	 * @param scenes By default all that its rules tell apart.
	 */
	inSubject( scenes?: Scene[] ): Difference[] {
		const rules = [ this.before, this.after ].flatMap( ( page ) =>
			this.rulesFor( page )
		);
		this.closeProperties ??= propertiesToCompare( rules );
		return this.firstDiffering(
			scenes ?? scenesFor( rules ),
			this.places( true ),
			this.closeProperties,
			rules
		);
	}

	/**
	 * What differs on the rest of the page, but for what only follows from the size of something else.
	 *
	 * @param ignored Places that are left out, with all inside them.
	 */
	elsewhere( ignored: string[] = [] ): Difference[] {
		const { reached, rules } = this.ripples();
		const neighbours = new Set(
			[ ...this.before.doc.querySelectorAll( this.subject ) ].flatMap(
				neighboursOf
			)
		);
		const needsLook = ( place: string ): boolean => {
			const before = this.beforePlaces.get( place );
			const after = this.afterPlaces.get( place );
			return (
				markupOf( before ) !== markupOf( after ) ||
				neighbours.has( before! ) ||
				reached.some(
					( each ) =>
						each.contains( before! ) || each.contains( after! )
				)
			);
		};
		const places = this.places( false )
			.filter(
				( place ) =>
					! ignored.some( ( each ) => isWithin( place, each ) )
			)
			.filter( needsLook );
		return this.firstDiffering(
			scenesFor( rules ),
			places,
			propertiesToCompare( rules ).filter(
				( name ) => ! followsLayout( name )
			),
			rules
		);
	}

	/** The elements outside the subject that do not have the same rules in both pages, and those rules. */
	private ripples(): { reached: Element[]; rules: SheetRule[] } {
		const { before, after } = this;
		const twins = new Map< Element | undefined, Element | undefined >();
		for ( const [ place, element ] of this.beforePlaces ) {
			const twin = this.afterPlaces.get( place );
			twins.set( element, twin ).set( twin, element );
		}
		const reached = new Set< Element >();
		const rules = new Set< SheetRule >();
		const add = ( rule: SheetRule, elements: Element[] ): void =>
			elements
				.filter(
					( each ) =>
						twins.has( each ) && ! each.closest( this.subject )
				)
				.forEach( ( each ) => {
					reached.add( each );
					rules.add( rule );
				} );

		rulesOnlyIn( before, after ).forEach( ( rule ) =>
			add( rule, selectedBy( rule, before ) )
		);
		rulesOnlyIn( after, before ).forEach( ( rule ) =>
			add( rule, selectedBy( rule, after ) )
		);
		for ( const rule of sidewaysRules( before ) ) {
			const selected = new Set(
				[ before, after ].flatMap( ( page ) =>
					selectedBy( rule, page )
				)
			);
			add(
				rule,
				[ ...selected ].filter(
					( each ) => ! selected.has( twins.get( each )! )
				)
			);
		}
		return { reached: [ ...reached ], rules: [ ...rules ] };
	}

	private places( isInSubject: boolean ): string[] {
		const all = new Map( [ ...this.afterPlaces, ...this.beforePlaces ] );
		return [ ...all ]
			.filter(
				( [ , element ] ) =>
					!! element.closest( this.subject ) === isInSubject
			)
			.map( ( [ place ] ) => place );
	}

	private firstDiffering(
		scenes: Scene[],
		places: string[],
		properties: string[],
		rules: SheetRule[]
	): Difference[] {
		for ( const scene of scenes ) {
			const leave = this.enter( scene, rules );
			const key = JSON.stringify( [ scene, properties ] );
			const looks = this.remembered.get( key ) ?? new Map();
			this.remembered.set( key, looks );
			const found = places.flatMap( ( place ) =>
				this.differencesAt( place, properties, looks )
			);
			leave();
			if ( found.length ) {
				return found;
			}
		}
		return [];
	}

	private differencesAt(
		place: string,
		properties: string[],
		looks: Map< Element, string[] >
	): Difference[] {
		const before = this.beforePlaces.get( place );
		const after = this.afterPlaces.get( place );
		if ( ! before || ! after ) {
			return [ { place, before, after, property: 'display' } ];
		}
		const was = looks.get( before ) ?? lookOf( before, properties );
		looks.set( before, was );
		return changedProperties(
			was,
			lookOf( after, properties ),
			properties
		).map( ( property ) => ( { place, before, after, property } ) );
	}

	/**
	 * To force a state on all of a theme's rules would restyle the whole page.
	 *
	 * @return Takes the state off again.
	 */
	private enter( scene: Scene, rules: SheetRule[] ): () => void {
		const { state } = scene;
		this.setScene( scene );
		if ( ! state ) {
			return () => {};
		}
		const force = forcing( [ state ], this.subject, `${ this.subject } *` );
		const wanted = new Set( rules.map( ( { written } ) => written ) );
		const releases = [ this.before, this.after ].map( ( { doc } ) =>
			forceIn( doc, ( selector ) =>
				wanted.has( selector ) ? force( selector ) : selector
			)
		);
		return () => releases.forEach( ( release ) => release() );
	}
}
