import { transformStyles } from '@wordpress/block-editor';
import { CANVAS } from '../wordpress/canvas-document';

/** Scopes CSS as core does for a canvas that has no iframe. */
const scoped = ( css: string ): string =>
	transformStyles( [ { css } ], `:where(${ CANVAS })`, {
		ignoredSelectors: [ /\.editor-styles-wrapper/gi ],
	} )[ 0 ] ?? '';

const followsBody = ( style: HTMLStyleElement ): boolean =>
	style.matches( 'body ~ *' );

/**
 * Style elements that come last in every canvas: the editor's, block previews and the Style Book.
 *
 * Under a block theme the site prints our stylesheet after each block's own rules. The editor
 * adds those after all that it is given, and its Style Book leaves out what it is given.
 */
export class LastStyle {
	private sheets: string[] = [];
	private readonly documents = new Map<
		Document,
		{ style: HTMLStyleElement; css?: string }[]
	>();
	private readonly observer = new window.MutationObserver( () =>
		this.update()
	);

	constructor() {
		this.watch( document );
	}

	show( sheets: string[] ): void {
		this.sheets = sheets;
		this.update();
	}

	remove(): void {
		this.observer.disconnect();
		for ( const [ doc, shown ] of this.documents ) {
			doc.removeEventListener( 'load', this.onLoad, true );
			shown.forEach( ( { style } ) => style.remove() );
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
		this.documents.set( doc, [] );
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
				shown.forEach( ( { style } ) => style.remove() );
			} else {
				this.sheets.forEach( ( css, index ) => {
					const sheet = ( shown[ index ] ??= {
						style: doc.createElement( 'style' ),
					} );
					if ( sheet.css !== css ) {
						sheet.css = css;
						sheet.style.textContent = isEditor
							? scoped( css )
							: css;
					}
				} );
				const styles = shown.map( ( { style } ) => style );
				if ( ! styles.every( followsBody ) ) {
					doc.body.after( ...styles );
				}
			}
		}
	}
}
