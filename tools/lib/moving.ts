import type { Page } from '@playwright/test';
import type { Site } from './site';

export interface Moves {
	blocks: number;
	moved: number;
	/** The block's type, for each of those. */
	movedFrom: string[];
	/** The setting and the reason, for each that stayed. */
	kept: string[];
}

/** The active theme's patterns as one content each. The patterns that they hold are there by themselves. */
export const patternsOf = (
	site: Site,
	theme: string
): Record< string, string > =>
	site.php(
		`$patterns = array_column( WP_Block_Patterns_Registry::get_instance()->get_all_registered(), 'content', 'name' );
		return array_filter( $patterns, fn ( $content, $name ) => str_starts_with( $name, "$input/" ) && ! preg_match( '/wp:(pattern|template-part|post-content)\\b/', $content ), ARRAY_FILTER_USE_BOTH );`,
		theme
	);

// As text, since tsx would add calls to helpers that the page lacks.
const MOVE_ALL = `( async () => {
	const editor = wp.data.select( 'core/block-editor' );
	const own = wp.data.dispatch( 'kntnt-global-styles' );
	const find = ( selector ) => document.querySelector( '.kntnt-global-styles-move ' + selector );
	const until = async ( test ) => { while ( ! test() ) { await new Promise( ( done ) => setTimeout( done, 10 ) ); } };
	const failOnError = () => { if ( find( '.is-error' ) ) { throw new Error( find( '.is-error' ).textContent ); } };
	const moves = { blocks: 0, moved: 0, movedFrom: [], kept: [] };
	for ( const id of editor.getClientIdsWithDescendants() ) {
		const attributes = editor.getBlockAttributes( id );
		if ( ! Object.keys( attributes ).some( ( name ) => /^(style|(text|background|border)Color|gradient|font(Size|Family)|textAlign)$/.test( name ) && attributes[ name ] ) ) {
			continue;
		}
		own.setMoving( id );
		await until( () => find( 'input' ) && ! find( '.components-spinner' ) );
		failOnError();
		const name = editor.getBlockName( id );
		const kept = [ ...document.querySelectorAll( '.kntnt-global-styles-move li' ) ].map( ( item ) => name + ': ' + item.textContent + ( item.children[ 0 ].nextSibling ? '' : '. No page shows it.' ) );
		moves.kept.push( ...kept );
		moves.blocks += Number( kept.length > 0 || !! find( 'pre' ) );
		if ( find( 'pre' ) ) {
			moves.moved = moves.movedFrom.push( ...find( '[role=status]' ).textContent.split( ', ' ).map( () => name ) );
			Object.getOwnPropertyDescriptor( HTMLInputElement.prototype, 'value' ).set.call( find( 'input' ), 'moved-' + id.slice( 0, 8 ) );
			find( 'input' ).dispatchEvent( new Event( 'input', { bubbles: true } ) );
			await until( () => find( 'pre' ).textContent.includes( 'moved-' ) );
			find( '[type=submit]' ).click();
			await until( () => failOnError() || ! find( 'input' ) );
		}
		own.setMoving( null );
		await until( () => ! find( '' ) );
	}
	await wp.data.dispatch( 'core/editor' ).savePost();
	return moves;
} )()`;

/** Takes each styled block of the open post through the dialog, to a class of its own, and saves. */
export const moveAll = ( page: Page ): Promise< Moves > =>
	page.evaluate< Moves >( MOVE_ALL );

const LOOKS = `( async () => {
	document.querySelectorAll( 'img' ).forEach( ( image ) => ( image.loading = 'eager' ) );
	await Promise.all( [ document.fonts.ready, ...[ ...document.images ].map( ( image ) => image.decode().catch( () => {} ) ) ] );
	document.getAnimations().forEach( ( animation ) => animation.cancel() );
	return [ ...document.querySelectorAll( 'body, body :not(script, style, link, svg *)' ) ].map( ( element ) => {
		const style = getComputedStyle( element );
		return [ element.className + ' ' + element.textContent.trim().slice( 0, 20 ), [ ...style ].filter( ( name ) => ! name.startsWith( '--' ) ).map( ( name ) => name + ':' + style.getPropertyValue( name ) ).join( '\\n' ) ];
	} );
} )()`;

export type Looks = [ element: string, style: string ][];

/** Every computed property of each element of a page, at a wide and a narrow width. */
export async function contentLooks(
	page: Page,
	url: string
): Promise< Looks > {
	const looks: Looks = [];
	for ( const width of [ 1280, 400 ] ) {
		await page.setViewportSize( { width, height: 800 } );
		await page.goto( url );
		looks.push( ...( await page.evaluate< Looks >( LOOKS ) ) );
	}
	return looks;
}

/** One line for each element that has changed. */
export function changes( before: Looks, after: Looks ): string[] {
	return after.flatMap( ( [ element, style ], index ) => {
		const old = before[ index ]?.[ 1 ].split( '\n' ) ?? [];
		const changed = style
			.split( '\n' )
			.filter( ( line, at ) => line !== old[ at ] );
		return changed.length
			? `${ element }: ${ changed.slice( 0, 4 ).join( '; ' ) }`
			: [];
	} );
}
