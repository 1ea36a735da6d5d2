import type { Frame, Page } from '@playwright/test';

// As text, since tsx would add calls to helpers that the page lacks.
const LOOKS = `( async () => {
	document.body.offsetHeight;
	await document.fonts.ready;
	document.getAnimations().forEach( ( animation ) => animation.playState === 'running' && animation.cancel() );
	const digest = ( text ) => { let sum = 0; for ( let at = 0; at < text.length; at++ ) { sum = ( sum * 31 + text.charCodeAt( at ) ) | 0; } return sum; };
	return [ ...document.querySelectorAll( 'html, body, body :not(script, style, link)' ) ].map( ( element ) => {
		const styles = [ null, '::before', '::after' ].map( ( pseudo ) => getComputedStyle( element, pseudo ) ).filter( ( style, index ) => ! index || style.content !== 'none' );
		const values = styles.map( ( style ) => [ ...style ].sort().map( ( name ) => name + ':' + style.getPropertyValue( name ) ).join() );
		const text = [ ...element.childNodes ].filter( ( node ) => node.nodeType === 3 ).map( ( node ) => node.data ).join( '' ).trim();
		return element.tagName + ' ' + digest( values.join() ) + ' ' + text;
	} );
} )()`;

/** One line an element: its name, a digest of every computed property of it and its pseudo-elements, and its text. */
export const looks = ( page: Page | Frame ): Promise< string[] > =>
	page.evaluate< string[] >( LOOKS );

/** A plugin for test sites: a request with this header is served as if both switches were off. */
export const PLAIN_HEADER = { 'X-Plain': '1' };
export const PLAIN_PLUGIN =
	"add_filter( 'alloptions', fn ( $all ) => isset( $_SERVER['HTTP_X_PLAIN'] ) ? array_diff_key( $all, [ 'kntnt_global_styles_settings' => 1 ] ) : $all );";
