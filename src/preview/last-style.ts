import { transformStyles } from '@wordpress/block-editor';

const CANVAS = '.editor-styles-wrapper';

/** Scopes CSS as core does for a canvas that has no iframe. */
const scoped = ( css: string ): string =>
	transformStyles( [ { css } ], `:where(${ CANVAS })`, {
		ignoredSelectors: [ /\.editor-styles-wrapper/gi ],
	} )[ 0 ] ?? '';

const followsBody = ( style: HTMLStyleElement ): boolean =>
	style.matches( 'body ~ *' );

/**
 * A style element that comes last in every canvas: the editor's, block previews and the Style Book.
 *
 * Under a block theme the site prints our stylesheet after each block's own rules. The editor
 * adds those after all that it is given, and its Style Book leaves out what it is given.
 */
export class LastStyle {
	private css = '';
	private readonly documents = new Map<
		Document,
		{ style: HTMLStyleElement; css?: string }
	>();
	private readonly observer = new window.MutationObserver( () =>
		this.update()
	);

	constructor() {
		this.watch( document );
	}

	show( css: string ): void {
		this.css = css;
		this.update();
	}

	remove(): void {
		this.observer.disconnect();
		for ( const [ doc, { style } ] of this.documents ) {
			doc.removeEventListener( 'load', this.onLoad, true );
			style.remove();
		}
	}

	/** A new canvas makes itself known by the load event of its iframe or of core's styles. */
	private readonly onLoad = ( { target }: Event ): void => {
		this.watch( ( target as HTMLIFrameElement ).contentDocument );
		this.update();
	};

	private watch( doc?: Document | null ): void {
		if ( ! doc?.documentElement || this.documents.has( doc ) ) {
			return;
		}
		this.documents.set( doc, { style: doc.createElement( 'style' ) } );
		doc.addEventListener( 'load', this.onLoad, true );
		// Core renders a canvas's body after the iframe has loaded.
		this.observer.observe( doc.documentElement, { childList: true } );
		doc.querySelectorAll( 'iframe' ).forEach( ( frame ) =>
			this.watch( frame.contentDocument )
		);
	}

	private update(): void {
		for ( const [ doc, shown ] of this.documents ) {
			const isEditor = doc === document;
			const hasCanvas = isEditor
				? doc.querySelector( CANVAS )
				: doc.body?.matches( CANVAS );
			if ( ! doc.defaultView ) {
				this.documents.delete( doc );
			} else if ( ! hasCanvas ) {
				shown.style.remove();
			} else {
				if ( shown.css !== this.css ) {
					shown.css = this.css;
					shown.style.textContent = isEditor
						? scoped( this.css )
						: this.css;
				}
				if ( ! followsBody( shown.style ) ) {
					doc.body.after( shown.style );
				}
			}
		}
	}
}
