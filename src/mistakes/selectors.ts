import { __ } from '@wordpress/i18n';
import type { CssNode, Selector } from 'css-tree';
import walk from 'css-tree/walker';
import { endOf, isPseudoElement, parseList, startOf } from '../css/selector';
import { sprintf } from '../wordpress/sprintf';
import { PROPERTIES, PSEUDOS, TAGS } from './grammar';
import { missingSemicolon } from './declarations';
import {
	isPrefixed,
	findSlip,
	strayPunctuation,
	type Slip,
	nearest,
	replacing,
	whole,
	type Browser,
	type Mistake,
} from './mistake';

/** In these a word is not an element's name. */
const TAKES_NO_SELECTOR =
	/^(?:lang|dir|state|part|highlight|view-transition|active-view-transition|picker|scroll-button)/i;

/** WebKit's states of scrollbars and selections, which have no prefix and are in no specification. */
const WEBKIT_STATE =
	/^:(?:horizontal|vertical|(?:de|in)crement|start|end|(?:double|single|no)-button|corner-present|window-inactive)$/i;

function isWellFormed( selector: Selector, isNested: boolean ): boolean {
	const parts = selector.children.toArray();
	const isCombinator = ( index: number ): boolean =>
		parts[ index ]?.type === 'Combinator';
	return (
		( isNested || ! isCombinator( 0 ) ) &&
		! isCombinator( parts.length - 1 ) &&
		parts.every(
			( { type }, index ) =>
				type !== 'Percentage' &&
				! ( isCombinator( index ) && isCombinator( index + 1 ) )
		)
	);
}

function parseStrictly(
	text: string,
	isNested: boolean
): Selector[] | undefined {
	const list = parseList( text );
	const isSound =
		list.length &&
		! text.endsWith( ',' ) &&
		list.every( ( each ) => isWellFormed( each, isNested ) );
	return isSound ? list : undefined;
}

function startsWithDigit( from: number, name: string ): Mistake {
	return replacing(
		'digit-first',
		sprintf(
			/* translators: %s: a selector. */
			__(
				'A class or id cannot start with a digit. Rename it, or write %s.',
				'kntnt-global-styles'
			),
			`${ name[ 0 ] }\\3${ name[ 1 ] } ${ name.slice( 2 ) }`
		),
		{ from, to: from + name.length }
	);
}

function whyMalformed( text: string, isNested: boolean ): Mistake {
	const [ declaration, property = '' ] =
		/^([\w-]+)\s*:[^\n]*\S(?=\s*\n)/.exec( text ) ?? [];
	if (
		declaration &&
		isNested &&
		( PROPERTIES.has( property ) || isPrefixed( property ) )
	) {
		return missingSemicolon( 0, declaration.length );
	}
	const slips: Slip[] = [
		[
			'spaced-selector',
			__(
				'This space makes browsers ignore the whole rule.',
				'kntnt-global-styles'
			),
			/(?<=[.#:])\s+(?=[a-z])/gi,
			() => '',
		],
		[
			'stray-punctuation',
			strayPunctuation(),
			/^,\s*|\s*[,:>+~.=]$|(?<=,)\s*,|(?<=\.)\.|(?<=::):/g,
			() => '',
		],
		[
			'missing-quotes',
			__( 'This attribute value needs quotes.', 'kntnt-global-styles' ),
			/(?<=\[[\w-]+[~|^$*]?=)(?![a-z][\w-]*\s*[is]?\])[^\]"']+(?=\])/gi,
			( [ value ] ) => `"${ value }"`,
		],
	];
	const lacksSign: Slip = [
		'missing-at',
		__(
			'An at-rule starts with @, right before its name.',
			'kntnt-global-styles'
		),
		/^@\s+(?=[a-z])|^(?=(?:media|supports|container)\b.*\()/gi,
		() => '@',
	];
	const slip =
		findSlip( text, [ lacksSign ], () => true ) ??
		findSlip(
			text,
			slips,
			( mended ) => !! parseStrictly( mended, isNested )
		);
	if ( slip ) {
		return slip;
	}
	const digit = /(?<!\d)\.\d[\w-]*/.exec( text );
	return digit
		? startsWithDigit( digit.index, digit[ 0 ] )
		: replacing(
				'bad-selector',
				__(
					'This is not a valid selector, so browsers ignore the whole rule.',
					'kntnt-global-styles'
				),
				whole( text )
			);
}

function checkPseudo(
	written: string,
	from: number,
	hasArgument: boolean,
	browser: Browser
): Mistake | undefined {
	const name = /^:+[^(]*/.exec( written )![ 0 ];
	const bare = name.replace( /^:+/, '' ).toLowerCase();
	const ending = hasArgument ? '()' : '';
	if (
		PSEUDOS.has( name.toLowerCase() + ending ) ||
		isPrefixed( bare ) ||
		bare.startsWith( '--' ) ||
		browser.supportsSelector( written )
	) {
		return undefined;
	}
	const alike = [ ...PSEUDOS ]
		.filter( ( each ) => each.endsWith( '()' ) === hasArgument )
		.map( ( each ) => each.replace( '()', '' ) );
	const meant =
		[ `::${ bare }`, `:${ bare }` ].find( ( each ) =>
			alike.includes( each )
		) ?? nearest( name, alike );
	return replacing(
		'unknown-pseudo',
		sprintf(
			/* translators: %s: a word, such as ":hovr". */
			__(
				'“%s” is no pseudo-class or pseudo-element, so browsers ignore the whole rule.',
				'kntnt-global-styles'
			),
			name + ending
		),
		{ from, to: from + name.length },
		meant
	);
}

function checkPart(
	node: CssNode,
	text: string,
	browser: Browser
): Mistake | undefined {
	const from = node.loc ? startOf( node ) : 0;
	if (
		node.type === 'PseudoClassSelector' ||
		node.type === 'PseudoElementSelector'
	) {
		const written = text.slice( from, endOf( node ) );
		const takesState = /::(?:-webkit-|selection)\S*$/i.test(
			text.slice( 0, from )
		);
		return takesState && WEBKIT_STATE.test( written )
			? undefined
			: checkPseudo( written, from, !! node.children, browser );
	}
	if ( node.type === 'IdSelector' && /^#\d/.test( text.slice( from ) ) ) {
		return startsWithDigit( from, `#${ node.name }` );
	}
	// A name with a hyphen may be a custom element.
	const tag =
		node.type === 'TypeSelector' &&
		/^[a-z]\w*$/i.test( node.name ) &&
		node.name;
	if (
		tag &&
		! TAGS.has( tag.toLowerCase() ) &&
		! browser.knowsElement( tag )
	) {
		return replacing(
			'unknown-element',
			sprintf(
				/* translators: %s: a word. */
				__(
					'There is no element “%s”. A class starts with a dot.',
					'kntnt-global-styles'
				),
				tag
			),
			{ from, to: from + tag.length }
		);
	}
}

/** Nothing lies inside or beside a pseudo-element, as in `a::before img`. */
function checkAfterPseudo( selector: Selector ): Mistake[] {
	const parts = selector.children.toArray();
	const pseudo = parts.find( isPseudoElement );
	const isLast =
		! pseudo ||
		parts
			.slice( parts.indexOf( pseudo ) + 1 )
			.every( ( { type } ) => type.startsWith( 'Pseudo' ) );
	return isLast
		? []
		: [
				replacing(
					'bad-selector',
					__(
						'A pseudo-element must end its selector, or browsers ignore the whole rule.',
						'kntnt-global-styles'
					),
					{ from: startOf( pseudo ), to: endOf( selector ) }
				),
			];
}

export function checkSelector(
	text: string,
	isNested: boolean,
	browser: Browser
): Mistake[] {
	const list = parseStrictly( text, isNested );
	if ( ! list ) {
		return browser.supportsSelector( text )
			? []
			: [ whyMalformed( text, isNested ) ];
	}
	const mistakes: Mistake[] = [];
	list.forEach( ( selector ) =>
		walk( selector, ( node ) => {
			const mistake = checkPart( node, text, browser );
			if ( mistake ) {
				mistakes.push( mistake );
			}
			const isPseudo =
				node.type === 'PseudoClassSelector' ||
				node.type === 'PseudoElementSelector';
			return isPseudo && TAKES_NO_SELECTOR.test( node.name )
				? walk.skip
				: undefined;
		} )
	);
	return mistakes.length ? mistakes : list.flatMap( checkAfterPseudo );
}

export function checkKeyframe( text: string ): Mistake[] {
	const isSound = text
		.split( ',' )
		.every( ( each ) =>
			/^\s*(?:from|to|(?:[a-z-]+\s+)?[-+\d.]+%)\s*$/i.test( each )
		);
	const mended = /^[\d.]+$/.test( text )
		? `${ text }%`
		: nearest( text, [ 'from', 'to' ] );
	return isSound
		? []
		: [
				replacing(
					'bad-keyframe',
					__(
						'A keyframe is “from”, “to” or a percentage.',
						'kntnt-global-styles'
					),
					whole( text ),
					mended
				),
			];
}
