import { CANVAS } from '../wordpress/canvas-document';
import { scoped } from '../wordpress/scoped-css';
import { OUR_MARK } from './our-sheets';
import { StyleRow } from './style-row';

/**
 * Style elements of our own in every canvas: the editor's, block previews and the Style Book.
 *
 * Under a block theme the site prints our stylesheet after each block's own rules. The editor
 * adds those after all that it is given, and its Style Book leaves out what it is given. So
 * there ours come last. Under a classic theme they follow the sheet that core prints for us.
 */
export class CanvasStyles {
	private sheets: string[] = [];
	private readonly rows = new Map< Document, StyleRow >();
	private readonly observer = new window.MutationObserver( () =>
		this.update()
	);

	constructor( private readonly goLast: boolean ) {
		this.watch( document );
	}

	show( sheets: string[] ): void {
		this.sheets = sheets;
		this.update();
	}

	remove(): void {
		this.observer.disconnect();
		for ( const [ doc, row ] of this.rows ) {
			doc.removeEventListener( 'load', this.onLoad, true );
			row.remove();
		}
	}

	/** A new canvas makes itself known by the load event of its iframe or of core's styles. */
	private readonly onLoad = ( { target }: Event ): void => {
		this.watch( ( target as HTMLIFrameElement ).contentDocument );
		this.update();
	};

	private watch( doc?: Document | null ): void {
		if ( ! doc?.documentElement || this.rows.has( doc ) ) {
			return;
		}
		this.rows.set(
			doc,
			new StyleRow( doc, doc === document ? scoped : undefined )
		);
		doc.addEventListener( 'load', this.onLoad, true );
		// Core renders a canvas's body after the iframe has loaded.
		this.observer.observe( doc.documentElement, { childList: true } );
		doc.querySelectorAll( 'iframe' ).forEach( ( frame ) =>
			this.watch( frame.contentDocument )
		);
	}

	private update(): void {
		for ( const [ doc, row ] of this.rows ) {
			const hasCanvas =
				doc === document
					? doc.querySelector( CANVAS )
					: doc.body?.matches( CANVAS );
			if ( ! doc.defaultView ) {
				this.rows.delete( doc );
			} else if ( ! hasCanvas ) {
				row.remove();
			} else if ( this.goLast ) {
				row.show( this.sheets, doc.body, row.isAfterBody );
			} else {
				this.followCore( doc, row );
			}
		}
	}

	/** Core gives its style elements other texts when its list changes, so ours is looked for anew then. */
	private followCore( doc: Document, row: StyleRow ): void {
		const own = [ ...doc.querySelectorAll( 'style' ) ].find(
			( style ) =>
				! row.has( style ) &&
				style.firstChild?.nodeValue?.startsWith( OUR_MARK )
		);
		if ( own ) {
			this.observer.observe( own, {
				childList: true,
				characterData: true,
				subtree: true,
			} );
			row.show( this.sheets, own );
		}
	}
}
