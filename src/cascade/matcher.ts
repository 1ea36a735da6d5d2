import type { Nesting } from '../css/nesting';
import { membersOf, type Member } from '../css/selector';
import { keysOf, needsOfList, type Needs } from '../css/selector-words';
import { classFilterFor } from './class-filter';
import { isLocal, mayHold, probe } from './conditions';

/** An element or pseudo-element that a rule styles. */
export interface Hit {
	element: Element;
	member: Member;
}

/** Whether an element matches. A selector for another browser matches nothing. */
export function matches( element: Element, selector: string ): boolean {
	try {
		return element.matches( selector );
	} catch {
		return false;
	}
}

const NO_HITS: Hit[] = [];

export interface Matching {
	/** Rewrites a selector before it is matched, as to force a state. */
	adapt?: ( selector: string ) => string;
	/** What selectors are matched against in an element's place, such as its copy in another page. */
	twinOf?: ( element: Element ) => Element;
}

/** Finds which of some elements a rule styles now. It holds for one moment. */
export class Matcher {
	private readonly byKey = new Map< string, Element[] >();
	private readonly possibleIn: ReturnType< typeof classFilterFor >;
	private readonly adapt: ( selector: string ) => string;
	private readonly twinOf: ( element: Element ) => Element;
	private readonly known = new Map< Nesting, Hit[] >();

	/** `doc` is the page whose screen the conditions are judged by. */
	constructor(
		private readonly doc: Document,
		elements: Element[],
		{
			adapt = ( selector ) => selector,
			twinOf = ( element ) => element,
		}: Matching = {}
	) {
		this.adapt = adapt;
		this.twinOf = twinOf;
		for ( const element of elements ) {
			const { localName, id, classList } = twinOf( element );
			for ( const key of keysOf( localName, id, [ ...classList ] ) ) {
				this.byKey
					.set( key, this.byKey.get( key ) ?? [] )
					.get( key )!
					.push( element );
			}
		}
		this.possibleIn = classFilterFor(
			elements[ 0 ] ? twinOf( elements[ 0 ] ).ownerDocument : doc
		);
	}

	readonly hitsOf = ( rule: Nesting ): Hit[] => {
		// Most rules of a framework end here, and are not worth remembering.
		if ( ! needsOfList( rule.selector ).some( this.hasKey ) ) {
			return NO_HITS;
		}
		const hits = this.known.get( rule ) ?? this.findHits( rule );
		this.known.set( rule, hits );
		return hits;
	};

	private readonly hasKey = ( { key }: Needs ): boolean =>
		this.byKey.has( key );

	private findHits( { selector, conditions }: Nesting ): Hit[] {
		const mayHit =
			this.possibleIn( selector ).some( this.hasKey ) &&
			conditions.every( ( each ) => mayHold( this.doc, each ) );
		const local = conditions.filter( isLocal );
		return ( mayHit ? membersOf( selector ) : [] ).flatMap( ( member ) => {
			const [ needs ] = this.possibleIn( member.element );
			const candidates = ( needs && this.byKey.get( needs.key ) ) ?? [];
			const adapted = candidates.length
				? this.adapt( member.element )
				: '';
			const selected = candidates.filter( ( element ) =>
				matches( this.twinOf( element ), adapted )
			);
			const styled =
				local.length && selected.length
					? probe( this.doc, selected, member.pseudo, local )
					: selected;
			return styled.map( ( element ) => ( { element, member } ) );
		} );
	}
}
