import { __ } from '@wordpress/i18n';
import { T, tokensOf, type Token } from '../css/tokens';
import { sprintf } from '../wordpress/sprintf';
import { PROPERTIES, descriptorNames, descriptorsOf, lexer } from './grammar';
import {
	isPrefixed,
	moved,
	nearest,
	replacing,
	whole,
	type Browser,
	type Mistake,
} from './mistake';
import { diagnose } from './repairs';
import { checkCustomValue, checkValue, doesNotFit } from './values';

const isProperty = ( name: string ): boolean =>
	PROPERTIES.has( name.toLowerCase() ) ||
	name.startsWith( '--' ) ||
	isPrefixed( name );

export const missingSemicolon = (
	from: number,
	to: number,
	replaces = 0
): Mistake => ( {
	kind: 'missing-semicolon',
	from,
	to,
	message: __(
		'A semicolon is missing after this, so browsers ignore it and what follows.',
		'kntnt-global-styles'
	),
	fix: {
		label: __( 'Add the semicolon', 'kntnt-global-styles' ),
		changes: [ { from: to - replaces, to, insert: ';' } ],
	},
} );

/** A second `name:` shows that a declaration has run into the next one. Gives its last token, and where the next starts. */
function findRunOn( text: string ): [ Token, number ] | undefined {
	const tokens =
		text.indexOf( ':' ) < text.lastIndexOf( ':' ) ? tokensOf( text ) : [];
	const next = tokens.findIndex(
		( { type, text: name, inside, from }, index ) => {
			if (
				index < 3 ||
				type !== T.Ident ||
				inside ||
				tokens[ index + 1 ]?.type !== T.Colon
			) {
				return false;
			}
			const startsLine = text
				.slice( tokens[ index - 1 ]!.to, from )
				.includes( '\n' );
			return (
				isProperty( name ) ||
				( startsLine && ! text.startsWith( '--' ) && name !== 'progid' )
			);
		}
	);
	return next < 0 ? undefined : [ tokens[ next - 1 ]!, tokens[ next ]!.from ];
}

function missingColon( text: string ): Mistake {
	if ( /^!\s*important$/i.test( text ) ) {
		return replacing(
			'important',
			__(
				'“!important” belongs before the semicolon.',
				'kntnt-global-styles'
			),
			whole( text )
		);
	}
	const [ head, name ] = /^([\w-]+)(?:\s*=\s*|\s+)(?=\S)/.exec( text ) ?? [];
	if ( head && name && isProperty( name ) ) {
		return replacing(
			'missing-colon',
			__( 'A colon must follow the property.', 'kntnt-global-styles' ),
			whole( head ),
			`${ name }: `,
			__( 'Add the colon', 'kntnt-global-styles' )
		);
	}
	return replacing(
		'no-declaration',
		__(
			'This is not a declaration, which is written “property: value”.',
			'kntnt-global-styles'
		),
		whole( text )
	);
}

function checkImportance(
	value: string,
	isAllowed: boolean
): Mistake | undefined {
	const mark = /(?:!\s*[a-z]*!?|(?<=\s)important!?)$/i.exec( value );
	if ( ! mark ) {
		return undefined;
	}
	const range = { from: mark.index, to: value.length };
	if ( ! /^!\s*important$/i.test( mark[ 0 ] ) ) {
		const isSlip =
			/important/i.test( mark[ 0 ] ) ||
			nearest( mark[ 0 ], [ '!important' ] );
		return replacing(
			'important',
			__(
				'Only “!important” may follow a value.',
				'kntnt-global-styles'
			),
			range,
			isSlip ? '!important' : undefined
		);
	}
	return isAllowed
		? undefined
		: replacing(
				'ignored-important',
				__(
					'Here “!important” makes browsers ignore the declaration.',
					'kntnt-global-styles'
				),
				range,
				''
			);
}

function unknownName(
	name: string,
	known: Iterable< string >,
	message: string
): Mistake {
	const kebab = name
		.replace( /(?<=[a-z])(?=[A-Z])|[\s_]+(?=\w)(?<!^_)/g, '-' )
		.toLowerCase();
	const names = [ ...known ].filter( ( each ) => ! each.startsWith( '--' ) );
	const meant = [ kebab, `-${ kebab }` ].find(
		( each ) => names.includes( each ) || isPrefixed( each )
	);
	return replacing(
		'unknown-property',
		message,
		whole( name ),
		meant ?? nearest( name, names )
	);
}

function checkDescriptor(
	atRule: string,
	name: string,
	value: string
): Mistake | undefined {
	const fits = ( text: string ): boolean => {
		const { error } = lexer.matchAtruleDescriptor(
			atRule.slice( 1 ),
			name,
			text
		);
		// The library may lack the grammar of a descriptor.
		return error?.name !== 'SyntaxMatchError';
	};
	const words = new Set(
		descriptorsOf( atRule )
			.find( ( each ) => each.name === name )
			?.syntax?.match( /(?<![<\w-])[a-z-]+/g )
	);
	return fits( value )
		? undefined
		: ( diagnose( value, fits, words ) ?? doesNotFit( name, value ) );
}

function checkName(
	written: string,
	place: string,
	browser: Browser
): Mistake | undefined {
	const name = written.toLowerCase();
	if ( isPrefixed( name ) || descriptorNames( place ).includes( name ) ) {
		return undefined;
	}
	if ( ! takesProperties( place ) ) {
		return unknownName(
			written,
			descriptorNames( place ),
			sprintf(
				/* translators: 1: a word, 2: an at-rule, such as "@font-face". */
				__( '“%1$s” has no meaning in %2$s.', 'kntnt-global-styles' ),
				written,
				place
			)
		);
	}
	if ( ! isProperty( name ) && ! browser.supports( name, 'inherit' ) ) {
		return unknownName(
			written,
			PROPERTIES,
			sprintf(
				/* translators: %s: a word. */
				__( '“%s” is not a CSS property.', 'kntnt-global-styles' ),
				written
			)
		);
	}
}

/** `text` is what follows the colon. */
function checkAfterColon(
	name: string,
	text: string,
	place: string,
	browser: Browser
): Mistake | undefined {
	const isFree = name.startsWith( '--' ) || name === 'initial-value';
	const mayBeImportant = place === 'style' || place === '@page';
	const importance =
		( ! isFree || text.includes( '!' ) ) &&
		checkImportance( text, mayBeImportant );
	if ( importance ) {
		return importance;
	}
	const value = text.replace( /\s*!\s*important$/i, '' );
	if ( isFree ) {
		return checkCustomValue( value );
	}
	if ( descriptorNames( place ).includes( name ) ) {
		return checkDescriptor( place, name, value );
	}
	return isPrefixed( name ) ? undefined : checkValue( name, value, browser );
}

/** In `background url(https://…)` the colon is not the property's. `font size:` is a slip in the name. */
function isPropertyAndMore( written: string ): boolean {
	const [ first = '', second ] = written.split( /[\s=]+/ );
	return (
		!! second &&
		isProperty( first ) &&
		! isProperty( `${ first }-${ second }` )
	);
}

function checkOne(
	text: string,
	place: string,
	browser: Browser
): Mistake | undefined {
	const [ head, written ] = /^([^:\n]*?)\s*:\s*/.exec( text ) ?? [];
	if ( ! head || ! written || isPropertyAndMore( written ) ) {
		return missingColon( text );
	}
	const badName = checkName( written, place, browser );
	if ( badName ) {
		return badName;
	}
	if ( head === text && ! written.startsWith( '--' ) ) {
		return replacing(
			'missing-value',
			__( 'This property has no value.', 'kntnt-global-styles' ),
			whole( written )
		);
	}
	const mistake = checkAfterColon(
		written.toLowerCase(),
		text.slice( head.length ),
		place,
		browser
	);
	return mistake && moved( mistake, head.length );
}

const takesProperties = ( place: string ): boolean =>
	[ 'style', 'keyframe', '@page', '@position-try' ].includes( place );

/** `place` is `style`, `keyframe`, or an at-rule that has descriptors. */
export function checkDeclaration(
	text: string,
	place: string,
	browser: Browser
): Mistake[] {
	const runOn = findRunOn( text );
	if ( ! runOn ) {
		const mistake = checkOne( text, place, browser );
		return mistake ? [ mistake ] : [];
	}
	const [ last, next ] = runOn;
	const later = checkDeclaration( text.slice( next ), place, browser );
	return [
		missingSemicolon(
			last.from,
			last.to,
			Number( last.text === ',' || last.text === ':' )
		),
		...later.map( ( each ) => moved( each, next ) ),
	];
}
