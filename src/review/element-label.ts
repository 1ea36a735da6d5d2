import { __ } from '@wordpress/i18n';
import { blockOf, nameOf } from '../wordpress/element-name';
import { sprintf } from '../wordpress/sprintf';

const LONGEST_TEXT = 32;

function textOf( element: Element ): string {
	const texts = element.ownerDocument.createTreeWalker(
		element,
		window.NodeFilter.SHOW_TEXT
	);
	let text = '';
	while ( text.length <= LONGEST_TEXT && texts.nextNode() ) {
		const { parentElement, nodeValue } = texts.currentNode;
		if ( ! parentElement!.matches( 'style, script' ) ) {
			text = `${ text } ${ nodeValue }`.replace( /\s+/g, ' ' ).trim();
		}
	}
	const named = [ 'alt', 'aria-label', 'placeholder', 'value' ].map(
		( name ) => element.getAttribute( name )
	);
	const letters = [ ...( text || ( named.find( Boolean ) ?? '' ) ) ];
	return (
		letters.slice( 0, LONGEST_TEXT ).join( '' ) +
		( letters.length > LONGEST_TEXT ? '…' : '' )
	);
}

/** Such as `Heading “Welcome”`. An element that is neither a block nor has a text is named after the block that it is in. */
export function labelOf( element: Element ): string {
	const kind = blockOf( element ) ?? nameOf( element );
	const text = element.matches( 'html, body' ) ? '' : textOf( element );
	if ( text ) {
		return sprintf(
			/* translators: 1: a block's or an HTML element's name, 2: the start of its text. */
			__( '%1$s “%2$s”', 'kntnt-global-styles' ),
			kind,
			text
		);
	}
	let around = blockOf( element ) ? null : element.parentElement;
	while ( around && ! blockOf( around ) ) {
		around = around.parentElement;
	}
	return around
		? sprintf(
				/* translators: 1: an HTML element's name, 2: a block, such as: Button “Buy”. */
				__( '%1$s in %2$s', 'kntnt-global-styles' ),
				kind,
				labelOf( around )
			)
		: kind;
}
