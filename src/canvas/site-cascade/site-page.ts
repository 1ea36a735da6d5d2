import { fetchPage, OUR_PLACE } from '../../real-page/fetch-page';
import { styleOf } from '../../cascade/style-of';
import { PageFrame } from '../../real-page/page-frame';
import { EDITOR_TOOLS, isEditorClass } from '../../wordpress/editor-styles';
import { fetchWrittenValues } from '../../cascade/written-values';

const CONTENT_MARK = '#kntnt-global-styles-content';

/** The editor has no real links, since a click must not follow them. */
const LINKS = 'div.wp-block-button__link';

/** Takes the editor's classes off a copy of one of its elements, and makes a link of it where the site has one. */
function asOnSite( copy: Element ): Element {
	const { classList, ownerDocument } = copy;
	classList.remove( ...[ ...classList ].filter( isEditorClass ) );
	if ( ! copy.matches( LINKS ) ) {
		return copy;
	}
	const link = ownerDocument.createElement( 'a' );
	Object.assign( link, { className: copy.className, href: '#' } );
	link.append( ...copy.childNodes );
	copy.replaceWith( link );
	return link;
}

/** The real page of the open post, in which copies of the canvas's blocks can stand in for its content. */
export class SitePage {
	/** The page's sheets on either side of ours. */
	readonly earlier: CSSStyleSheet[];
	readonly later: CSSStyleSheet[];

	/**
	 * @param frame   The page, for its rules.
	 * @param wrapper The element around the content, in a copy of the page that loads no picture.
	 */
	private constructor(
		private readonly frame: PageFrame,
		readonly wrapper: Element
	) {
		const sheets = [ ...frame.doc.styleSheets ];
		const place = sheets.indexOf( frame.ourSheet! );
		// The first is the frame's own, which stills it.
		this.earlier = sheets.slice( 1, place );
		this.later = sheets.slice( place + 1 );
	}

	/** @return Nothing if the page does not show the post's content with our stylesheet. */
	static async load(
		url: string,
		signal: AbortSignal
	): Promise< SitePage | undefined > {
		const source = await fetchPage( url, { signal } );
		// A theme may show the content a second time, as a teaser.
		const marks = [ ...( source?.querySelectorAll( CONTENT_MARK ) ?? [] ) ];
		const mark = marks.find( ( each ) => each.closest( 'main, article' ) );
		const wrapper = ( mark ?? marks[ 0 ] )?.parentElement;
		if ( ! source?.querySelector( OUR_PLACE ) || ! wrapper ) {
			return undefined;
		}
		// Only the elements around the content matter, and a frame lays out all that it has.
		wrapper.replaceChildren( ...wrapper.querySelectorAll( 'style, link' ) );
		source.body.classList.remove( 'logged-in' );
		const frame = await PageFrame.open( source, signal );
		await fetchWrittenValues( frame.doc );
		return new SitePage( frame, wrapper );
	}

	valueOf( variable: string ): string {
		return styleOf( this.frame.doc.body ).getPropertyValue( variable );
	}

	/**
	 * Puts copies of the canvas's blocks in the content's place, without what the editor adds to them.
	 *
	 * @return The canvas's element for each copy.
	 */
	standIn( blockList: Element ): Map< Element, Element > {
		const list = this.wrapper.ownerDocument.importNode( blockList, true );
		const originals = blockList.querySelectorAll( '*' );
		const copies = [ ...list.querySelectorAll( '*' ) ].map( asOnSite );
		copies.forEach( ( copy, index ) => {
			if ( originals[ index ]!.matches( EDITOR_TOOLS ) ) {
				copy.remove();
			}
		} );
		this.wrapper.replaceChildren( ...list.children );
		return new Map(
			copies.map( ( copy, index ) => [ copy, originals[ index ]! ] )
		);
	}
}
