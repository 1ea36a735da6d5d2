/**
 * Up to six of the site's pages are fetched, when the mistake checker first meets a variable that it does not know.
 */
import { request } from '../wordpress/api';
import { fetchPage } from './fetch-page';
import { PageFrame } from './page-frame';
import { rulesIn } from '../cascade/sheet-rules';

/** The variables that a page defines, in its rules and `style` attributes. `isWanted` chooses among its sheets. */
export function variablesIn(
	doc: Document,
	isWanted: ( sheet: CSSStyleSheet ) => boolean
): string[] {
	const read = [ ...doc.styleSheets ].filter( isWanted ).map( rulesIn );
	const styles = [
		...read.flatMap( ( { rules } ) => rules.map( ( { css } ) => css ) ),
		...doc.querySelectorAll< HTMLElement >( '[style*="--"]' ),
	].flatMap( ( { style } ) => [ ...style ] );
	return [
		...styles.filter( ( name ) => name.startsWith( '--' ) ),
		...read.flatMap( ( { registered } ) => registered ),
	];
}

/** The variables of the site's kinds of page, one page at a time. Themes and plugins print many from PHP, and not in the editor. */
export async function* variablesOfSite(
	signal: AbortSignal
): AsyncGenerator< string[] > {
	for ( const url of await request< string[] >( '/pages' ) ) {
		const source = await fetchPage( url, { signal } ).catch(
			() => undefined
		);
		if ( source ) {
			const page = await PageFrame.open( source, signal );
			const names = variablesIn( page.doc, () => true );
			page.remove();
			yield names;
		}
	}
}
