/**
 * The cascade on some elements of a canvas as they are now: on the site, and in the canvas itself.
 */
import { siteViewOf, sheetsOf, stylesheetsOf } from '../canvas/site-view';
import { Cascade } from '../cascade/cascade';
import type { Force } from '../cascade/force-states';
import { Matcher, matches } from '../cascade/matcher';
import type { Outline } from '../css/outline';
import { withPseudoClasses } from '../css/selector-words';
import { isSetForTyping, unscoped } from '../wordpress/editor-styles';

const PASSING_STATES = [
	':hover',
	':active',
	':focus',
	':focus-visible',
	':focus-within',
];
const STATES_ATTRIBUTE = 'data-kntnt-global-styles-states';

/** No pointer reaches the copies in the site's page, so they are marked with the states of their originals. */
function markStates(
	originals: Map< Element, Element >,
	elements: Element[]
): void {
	const wanted = new Set( elements.flatMap( lineOf ) );
	for ( const [ copy, original ] of originals ) {
		if ( wanted.has( original ) || copy.hasAttribute( STATES_ATTRIBUTE ) ) {
			copy.setAttribute(
				STATES_ATTRIBUTE,
				PASSING_STATES.filter( ( state ) =>
					matches( original, state )
				).join( ' ' )
			);
		}
	}
}

const withMarkedStates = ( selector: string ): string =>
	withPseudoClasses( selector, ( state ) =>
		PASSING_STATES.includes( state )
			? `[${ STATES_ATTRIBUTE }~="${ state }"]`
			: undefined
	);

/** An element and those around it, the nearest first. */
export const lineOf = ( element: Element | null ): Element[] =>
	element ? [ element, ...lineOf( element.parentElement ) ] : [];

export class Cascades {
	private readonly doc: Document;
	private readonly site;
	private readonly twins: Map< Element, Element >;

	/** With an `outline`, our rules are those of the working text. */
	constructor(
		private readonly subject: Element,
		private readonly force: Force,
		private readonly outline?: Outline
	) {
		this.doc = subject.ownerDocument;
		this.site = siteViewOf( subject );
		this.twins = new Map(
			[ ...( this.site.originals ?? [] ) ].map(
				( [ copy, original ] ) => [ original, copy ]
			)
		);
	}

	/** The subject and the elements around it on the site. */
	get lineOnSite(): Element[] {
		return lineOf( this.twins.get( this.subject ) ?? this.subject ).map(
			( each ) => this.site.originals?.get( each ) ?? each
		);
	}

	on( elements: Element[] ): { onSite: Cascade; inCanvas: () => Cascade } {
		const { doc, force, outline, twins } = this;
		const { sheets, counts, originals } = this.site;
		const inCanvas = new Matcher( doc, elements, { adapt: force } );
		let onSite = inCanvas;
		if ( originals ) {
			markStates( originals, elements );
			onSite = new Matcher( doc, elements, {
				adapt: ( selector ) =>
					withMarkedStates( force( unscoped( selector ) ) ),
				twinOf: ( element ) => twins.get( element ) ?? element,
			} );
		}
		let canvas: Cascade | undefined;
		return {
			onSite: new Cascade( {
				stylesheets: stylesheetsOf( sheets, outline ),
				hitsOf: onSite.hitsOf,
				counts,
				countsInline: ( element, property ) =>
					! isSetForTyping( element, property ),
			} ),
			inCanvas: () =>
				( canvas ??= new Cascade( {
					stylesheets: stylesheetsOf( sheetsOf( doc ), outline ),
					hitsOf: inCanvas.hitsOf,
				} ) ),
		};
	}
}
