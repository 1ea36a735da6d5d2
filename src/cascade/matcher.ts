/**
 * No API tells whether `@container` or `@scope` holds, so for those a probe rule is added for an instant.
 */
import { classFilterFor } from './class-filter';
import type { Nesting } from '../css/nesting';
import { membersOf, type Member } from '../css/selector';
import type { Force } from './force-states';

/** An element or pseudo-element that a rule styles now. */
export interface Hit {
	element: Element;
	member: Member;
}

const PROBE = 'kntnt-global-styles-probe';

const knownMedia = new WeakMap< Document, Map< string, boolean > >();

/** To ask a frame about media lays out the page around it, so each query is asked once and then listened to. */
function mediaHolds( view: Window, query: string ): boolean {
	const known =
		knownMedia.get( view.document ) ?? new Map< string, boolean >();
	knownMedia.set( view.document, known );
	if ( ! known.has( query ) ) {
		const list = view.matchMedia( query );
		known.set( query, list.matches );
		list.onchange = ( { matches } ) => known.set( query, matches );
	}
	return known.get( query )!;
}

/** Asks the canvas what selectors and conditions match around one element. It holds for one moment. */
export class Matcher {
	readonly ancestors: Element[] = [];
	readonly mayMatch: ( list: string ) => boolean;
	private readonly verdicts = new Map< string, boolean >();
	private readonly view: Window & typeof globalThis;

	constructor(
		readonly subject: Element,
		private readonly force: Force
	) {
		this.view = subject.ownerDocument.defaultView!;
		for ( let up = subject.parentElement; up; up = up.parentElement ) {
			this.ancestors.push( up );
		}
		this.mayMatch = classFilterFor( subject.ownerDocument );
	}

	/** Whether the browser can read the selectors. One that it cannot voids the whole rule. */
	isValid( list: string ): boolean {
		try {
			this.subject.matches( list );
			return true;
		} catch {
			return false;
		}
	}

	/** The subject and the elements in it that match. */
	within( selector: string ): Element[] {
		if ( ! this.isValid( selector ) ) {
			return [];
		}
		const inner = [ ...this.subject.querySelectorAll( selector ) ];
		return this.subject.matches( selector )
			? [ this.subject, ...inner ]
			: inner;
	}

	/** What a rule styles now in and above the subject. */
	hitsOf( { selector, conditions }: Nesting ): Hit[] {
		if (
			! this.mayMatch( selector ) ||
			! conditions.every( ( each ) => this.mayHold( each ) )
		) {
			return [];
		}
		const local = conditions.filter( ( each ) =>
			/^@(?:container|scope)\b/i.test( each )
		);
		return membersOf( selector ).flatMap( ( member ) => {
			const forced = this.force( member.element );
			if ( ! this.isValid( forced ) ) {
				return [];
			}
			const above = member.pseudo
				? []
				: this.ancestors.filter( ( each ) => each.matches( forced ) );
			const elements = [ ...this.within( forced ), ...above ];
			const styled =
				local.length && elements.length
					? this.probe( elements, member.pseudo, local )
					: elements;
			return styled.map( ( element ) => ( { element, member } ) );
		} );
	}

	/** Decides a condition that is the same for the whole page, and lets the others pass. */
	mayHold( condition: string ): boolean {
		let holds = this.verdicts.get( condition );
		if ( holds === undefined ) {
			const [ , name = '', query = '' ] =
				/^@([\w-]+)([^]*)/.exec( condition ) ?? [];
			const tests: Record< string, () => boolean > = {
				media: () => mediaHolds( this.view, query ),
				supports: () => this.view.CSS.supports( query ),
				container: () => true,
				scope: () => true,
			};
			holds = tests[ name.toLowerCase() ]?.() ?? false;
			this.verdicts.set( condition, holds );
		}
		return holds;
	}

	/** No API tells whether `@container` or `@scope` holds for an element, so a rule is tried for an instant. */
	private probe(
		elements: Element[],
		pseudo: string,
		conditions: string[]
	): Element[] {
		const doc = this.subject.ownerDocument;
		const tags = [
			...new Set( elements.map( ( { localName } ) => localName ) ),
		];
		const selectors = [ ':scope', ...tags ].map(
			( each ) => each + pseudo
		);
		const sheet = new this.view.CSSStyleSheet();
		sheet.replaceSync(
			`${ conditions.join( '{' ) }{${ selectors.join() }{counter-reset:${ PROBE }!important`
		);
		doc.adoptedStyleSheets.push( sheet );
		const styled = elements.filter( ( element ) =>
			this.view
				.getComputedStyle( element, pseudo )
				.counterReset.startsWith( PROBE )
		);
		doc.adoptedStyleSheets.pop();
		return styled;
	}
}
