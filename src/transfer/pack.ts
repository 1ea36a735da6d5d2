import { asPortable } from '../css/lines';
import { outlineOf } from '../css/outline';
import { rebaseUrls } from '../css/rebase-urls';
import { readSheet, type Sheet, type Statement } from '../css/sheet';
import { commentFor, hintListOf } from './hint-lists';
import { needsOf, subjectOf, type CssName } from '../css/needs';
import { partsOf } from '../css/parts';

/** A service such as Google Fonts has the family in its address. */
const importsFont = (
	{ name, text }: Statement,
	needs: Set< CssName >
): boolean =>
	name === '@import' &&
	[ ...text.matchAll( /(?:family=|\|)([\w+% -]+)/g ) ].some(
		( [ , family = '' ] ) =>
			needs.has(
				`@font-face ${ family.replace( /\+|%20/g, ' ' ).toLowerCase() }`
			)
	);

const layersIn = ( sheet: Sheet ): Set< string > =>
	new Set(
		outlineOf( sheet )
			.layers.map( ( path ) => path.join( '.' ) )
			.filter( ( name ) => ! name.includes( '#' ) )
	);

/** Layers rank in the order that they are first named, which the rules that come along may not show. */
function layerOrder( sheet: Sheet, rules: string ): string {
	const used = [ ...layersIn( readSheet( rules ) ) ];
	const ranked = [ ...layersIn( sheet ) ].filter( ( name ) =>
		used.includes( name )
	);
	return ranked.join() === used.join()
		? ''
		: `@layer ${ ranked.join( ', ' ) };`;
}

/**
 * All that some classes need in order to look the same on another site, and nothing else.
 * Relative URLs resolve from `base`.
 */
export function pack( text: string, names: string[], base: string ): string {
	const sheet = readSheet( asPortable( text ) );
	const classes = new Set( names );
	const needs = needsOf( sheet, classes );
	const { css } = partsOf( sheet, {
		hasClass: ( name ) => classes.has( name ),
		hasStatement: ( each ) =>
			needs.has( subjectOf( sheet, each ) ?? '' ) ||
			importsFont( each, needs ),
	} );
	const { hints, groups } = hintListOf( sheet );
	const comment = commentFor( {
		hints: hints.filter( ( { name } ) => classes.has( name ) ),
		groups,
	} );
	const all = [
		comment,
		layerOrder( sheet, css ),
		rebaseUrls( css, base ),
	].filter( Boolean );
	return all.length ? `${ all.join( '\n\n' ) }\n` : '';
}
