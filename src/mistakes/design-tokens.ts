/** Checks a stylesheet's tokens, and offers them for values that are written out. It loads only where there are tokens. */

import { __ } from '@wordpress/i18n';
import { tokenLinesIn, type TokenLine } from '../css/design-tokens';
import { literalFinder, type TokenValue } from '../css/literals';
import type { Steps } from '../css/scan';
import { parentsOf, type Sheet, type Statement } from '../css/sheet';
import {
	definitionsIn,
	placeOf,
	substitute,
	type Definition,
} from '../css/variables';
import { sprintf } from '../wordpress/sprintf';
import { findStuck } from './stuck-variables';
import { nearest, replacing, type Browser, type Mistake } from './mistake';
import { classesOf } from '../css/classes';

export { thisBrowser } from './browser';

type Definitions = Map< string, Definition[] >;

/** A property that takes the values of each kind. */
const TAKEN_BY: Record< string, string > = {
	color: 'color',
	gradient: 'background-image',
	spacing: 'padding-top',
	'font-size': 'font-size',
	'font-family': 'font-family',
	shadow: 'box-shadow',
};

const resolved = ( value: string, definitions: Definitions ): string =>
	substitute( value, ( name ) => definitions.get( name )?.[ 0 ]?.value );

function checkLine(
	line: TokenLine,
	definitions: Definitions,
	foreign: string[] | null,
	browser: Browser
): Mistake[] {
	const { kind, variable, names } = line;
	const own = definitions.get( variable );
	const range = { from: names.from, to: names.from + variable.length };

	if ( ! own ) {
		const message = sprintf(
			/* translators: %s: a variable, such as "--brand". */
			__(
				'Neither this stylesheet nor the site defines %s, so this token has no value.',
				'kntnt-global-styles'
			),
			variable
		);

		return foreign && ! foreign.includes( variable )
			? [
					replacing(
						'undefined-variable',
						message,
						range,
						nearest( variable, definitions.keys() )
					),
				]
			: [];
	}

	const unfit = own
		.map( ( { value } ) => resolved( value, definitions ) )
		.find(
			( value ) =>
				value &&
				! /var\(/i.test( value ) &&
				! browser.supports( TAKEN_BY[ kind ]!, value )
		);
	const message = sprintf(
		/* translators: 1: a variable, such as "--brand", 2: a CSS value, 3: a kind of token, such as "color". */
		__(
			'%1$s is set to “%2$s”, which does not fit a token of the kind “%3$s”.',
			'kntnt-global-styles'
		),
		variable,
		unfit?.slice( 0, 60 ) ?? '',
		kind
	);

	return unfit ? [ replacing( 'unfit-token', message, range ) ] : [];
}

const classesAround = ( statement: Statement ): string[] =>
	parentsOf( statement )
		.flatMap( classesOf )
		.map( ( { name } ) => name );

function messageAbout( variable: string, other?: Definition ): string {
	return other
		? sprintf(
				/* translators: 1: a variable, such as "--brand", 2: a CSS selector. */
				__(
					'The token %1$s has this value. With the variable, the value will change in %2$s.',
					'kntnt-global-styles'
				),
				variable,
				placeOf( other )
			)
		: sprintf(
				/* translators: %s: a variable, such as "--brand". */
				__( 'The token %s has this value.', 'kntnt-global-styles' ),
				variable
			);
}

function* findOffers(
	{ statements }: Sheet,
	tokens: TokenValue[],
	definitions: Definitions
): Steps< Mistake[] > {
	const find = literalFinder( tokens );
	const offers: Mistake[] = [];

	for ( const statement of statements ) {
		const { kind, text, from, parent } = statement;
		const colon = text.indexOf( ':' );
		const isStyle =
			kind === 'declaration' &&
			! text.startsWith( '--' ) &&
			( ! parent?.name || parent.block?.content === 'style' );

		for ( const literal of isStyle
			? find( text.slice( 0, colon ).trim(), text.slice( colon + 1 ) )
			: [] ) {
			const { variable } = literal;
			const [ ofPage, ...others ] = definitions.get( variable ) ?? [];
			const use = `var(${ variable })`;

			const differing = others.filter(
				( { value } ) => value !== ofPage!.value
			);
			const sections = differing.flatMap( ( each ) =>
				classesAround( each.statement )
			);

			// Where the variable has another value, the literal does not mean it.
			if (
				differing.some(
					( each ) => each.statement.parent === parent
				) ||
				classesAround( statement ).some( ( name ) =>
					sections.includes( name )
				)
			) {
				continue;
			}

			offers.push( {
				...replacing(
					`literal ${ variable }`,
					messageAbout( variable, differing[ 0 ] ),
					{
						from: from + colon + 1 + literal.from,
						to: from + colon + 1 + literal.to,
					},
					use,
					sprintf(
						/* translators: %s: a piece of CSS, such as "var(--brand)". */
						__( 'Use %s here', 'kntnt-global-styles' ),
						use
					)
				),
				offer: sprintf(
					/* translators: %s: a piece of CSS, such as "var(--brand)". */
					__( 'Use %s everywhere', 'kntnt-global-styles' ),
					use
				),
			} );
		}
		yield;
	}

	return offers;
}

/** `foreign` are the variables that are defined outside the stylesheet, or null if they are not known. `added` are the site's own tokens, from its filter. */
export function* checkTokens(
	sheet: Sheet,
	added: Omit< TokenValue, 'value' >[],
	foreign: string[] | null,
	browser: Browser
): Steps< Mistake[] > {
	const lines = tokenLinesIn( sheet );
	const definitions = definitionsIn( sheet );
	const tokens = [ ...lines, ...added ].map( ( { kind, variable } ) => ( {
		kind,
		variable,
		value: resolved( `var(${ variable })`, definitions ),
	} ) );
	yield;

	return [
		...lines.flatMap( ( line ) =>
			checkLine( line, definitions, foreign, browser )
		),
		...findStuck(
			sheet,
			definitions,
			new Set( tokens.map( ( { variable } ) => variable ) )
		),
		...( yield* findOffers( sheet, tokens, definitions ) ),
	];
}
