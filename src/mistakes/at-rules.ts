import { __ } from '@wordpress/i18n';
import { tokensOf } from '../css/tokens';
import { sprintf } from '../wordpress/sprintf';
import { checkCondition } from './conditions';
import { missingSemicolon } from './declarations';
import { AT_RULES } from './grammar';
import {
	isPrefixed,
	moved,
	nearest,
	replacing,
	whole,
	type Browser,
	type Mistake,
} from './mistake';

const NAME = String.raw`(?:--|-?[a-z_\u0080-\uffff\\])[^\s,]*`;

/** What must follow the name, where a slip is easy and the rule is simple. */
const PRELUDES: Record< string, RegExp > = {
	'@keyframes': new RegExp( `^(?:${ NAME }|".*"|'.*')$`, 'i' ),
	'@layer': new RegExp( `^(?:${ NAME }(?:\\s*,\\s*${ NAME })*)?$`, 'i' ),
	'@import': /^(?:url\(|src\(|["'])/i,
	'@property': /^--/,
	'@font-face': /^$/,
};

const WITHOUT_BLOCK = /^@(?:import|charset|namespace)$/;
const WITH_BLOCK =
	/^@(?:media|supports|container|keyframes|font-face|property|scope|page)$/;

export function checkAtRule(
	text: string,
	hasBlock: boolean,
	browser: Browser
): Mistake[] {
	const name = /^@[\w-]*/.exec( text )![ 0 ].toLowerCase();
	if (
		! AT_RULES.has( name ) &&
		! isPrefixed( name.slice( 1 ) ) &&
		! browser.knowsAtRule( text + ( hasBlock ? '{}' : ';' ) )
	) {
		const message = sprintf(
			/* translators: %s: a word, such as "@meida". */
			__(
				'“%s” is not an at-rule, so browsers ignore all of it.',
				'kntnt-global-styles'
			),
			name
		);
		return [
			replacing(
				'unknown-at-rule',
				message,
				whole( name ),
				nearest( name, AT_RULES )
			),
		];
	}
	if ( WITHOUT_BLOCK.test( name ) && ( hasBlock || /\n\s*@/.test( text ) ) ) {
		const last = tokensOf( text ).find(
			( { to, inside, text: word } ) =>
				( ! inside || word === ')' ) &&
				/^(?:\s*\n|\s+[.#]|$)/.test( text.slice( to ) )
		);
		return [ missingSemicolon( 0, last?.to ?? text.length ) ];
	}
	if ( WITH_BLOCK.test( name ) && ! hasBlock ) {
		return [
			replacing(
				'missing-block',
				__(
					'A block in braces must follow this.',
					'kntnt-global-styles'
				),
				whole( text )
			),
		];
	}
	const prelude = text.slice( name.length ).trim();
	if (
		[ '@media', '@container', '@supports' ].includes( name ) &&
		( prelude || name !== '@media' )
	) {
		return checkCondition( name, prelude, browser ).map( ( each ) =>
			moved( each, text.length - prelude.length )
		);
	}
	const message = sprintf(
		/* translators: %s: an at-rule, such as "@keyframes". */
		__(
			'What follows %s here is not valid, so browsers ignore all of it.',
			'kntnt-global-styles'
		),
		name
	);
	return PRELUDES[ name ]?.test( prelude ) === false
		? [ replacing( 'bad-at-rule', message, whole( text ) ) ]
		: [];
}
