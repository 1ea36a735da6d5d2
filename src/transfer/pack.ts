import { applyChanges } from '../css/changes';
import { asPortable } from '../css/lines';
import type { CssName } from '../css/needs';
import { rebaseUrls } from '../css/rebase-urls';
import { readSheet, type Sheet, type Statement } from '../css/sheet';
import { entriesOf, isRule, needsOf } from './entries';
import { commentFor, hintListOf } from './hint-lists';
import { agree, layersIn, statementFor } from './layers';
import { noteOfRest, type Selects } from './left-behind';
import { narrowed, requires } from './narrowing';
import { cssOf } from './printing';

/** The fonts that an import brings. A service such as Google Fonts has their families in its address. */
export const fontsImportedBy = ( { name, text }: Statement ): CssName[] =>
	[
		...( name === '@import'
			? text.matchAll( /(?:family=|\|)([\w+% -]+)/g )
			: [] ),
	].map(
		( [ , family = '' ] ) =>
			`@font-face ${ family.replace( /\+|%20/g, ' ' ).toLowerCase() }`
	);

/** The sheet in which each selector that names one of the names is for those alone. */
function narrowedTo( sheet: Sheet, names: CssName[] ): Sheet {
	const members = new Set(
		entriesOf( sheet ).flatMap( ( entry ) =>
			entry.names.some( ( name ) => names.includes( name ) )
				? entry.member!
				: []
		)
	);
	const changes = [ ...members ].map( ( { from, to } ) => ( {
		from,
		to,
		insert: narrowed( sheet.text.slice( from, to ), names ),
	} ) );
	return readSheet( applyChanges( sheet.text, changes ), sheet );
}

/**
 * All that some classes, ids and variables need in order to look the same on another site, and nothing else.
 * Relative URLs resolve from `base`.
 */
export function pack(
	text: string,
	names: CssName[],
	base: string,
	selects?: Selects
): string {
	const whole = readSheet( asPortable( text ) );
	const sheet = narrowedTo( whole, names );
	const all = entriesOf( sheet );
	const rules = all.filter(
		( entry ) =>
			isRule( entry ) &&
			entry.names.some( ( name ) => names.includes( name ) ) &&
			requires( entry.selector, names )
	);
	const needs = needsOf( sheet, rules, names );
	const needed = all.filter( ( { defines, holder } ) =>
		[ defines ?? '', ...fontsImportedBy( holder ) ].some( ( name ) =>
			needs.has( name )
		)
	);
	const packed = [ ...rules, ...needed ];
	const css = cssOf( sheet, packed );

	const { tokens, hints, groups } = hintListOf( sheet );
	const comment = commentFor( {
		tokens: tokens.filter( ( { variable } ) => needs.has( variable ) ),
		hints: hints.filter( ( { name } ) => names.includes( `.${ name }` ) ),
		groups,
	} );
	const [ ranked, used ] = [ sheet, readSheet( css ) ].map( layersIn ) as [
		string[],
		string[],
	];
	const parts = [
		comment,
		css && noteOfRest( sheet, packed, needs, selects ),
		agree( ranked, used )
			? ''
			: statementFor(
					ranked.filter( ( name ) => used.includes( name ) )
				),
		rebaseUrls( css, base ),
	].filter( Boolean );
	return parts.length ? `${ parts.join( '\n\n' ) }\n` : '';
}
