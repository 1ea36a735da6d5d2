import type { Nesting } from '../css/nesting';
import { membersOf, type Member } from '../css/selector';
import { classFilterFor } from './class-filter';
import type { Hit } from './matcher';

/** Finds all the elements under a root that rules select, in any state and at any width. It holds until an element or a class changes. */
export class Selection {
	private readonly possibleIn: ReturnType< typeof classFilterFor >;
	private readonly known = new Map< string, Hit[] >();

	/**
	 * @param root      Holds the elements, or copies of them.
	 * @param originals The element that each copy stands for.
	 * @param adapt     Makes a selector fit for the page that `root` is in.
	 */
	constructor(
		private readonly root: Element | Document,
		private readonly originals?: Map< Element, Element >,
		private readonly adapt = ( selector: string ): string => selector
	) {
		this.possibleIn = classFilterFor(
			root.ownerDocument ?? ( root as Document )
		);
	}

	readonly hitsOf = ( { selector }: Pick< Nesting, 'selector' > ): Hit[] => {
		let hits = this.known.get( selector );
		if ( ! hits ) {
			const list = this.adapt( selector );
			hits = this.possibleIn( list ).length
				? membersOf( list ).flatMap( ( member ) =>
						this.select( member )
					)
				: [];
			this.known.set( selector, hits );
		}
		return hits;
	};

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
