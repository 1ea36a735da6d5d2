import type {
	Completion,
	CompletionContext,
	CompletionResult,
} from '@codemirror/autocomplete';
import { __ } from '@wordpress/i18n';
import { KINDS } from '../../css/design-tokens';

const described = (
	options: Record< string, string >,
	after = ''
): Completion[] =>
	Object.entries( options ).map( ( [ label, detail ] ) => ( {
		label,
		detail,
		apply: label + after,
	} ) );

const tags = (): Completion[] =>
	described(
		{
			'@hint': __( 'Suggests a class', 'kntnt-global-styles' ),
			'@group': __( 'Starts a group of hints', 'kntnt-global-styles' ),
			'@choose': __(
				'Shows the group as choices',
				'kntnt-global-styles'
			),
			'@blocks': __(
				'Limits the group to some blocks',
				'kntnt-global-styles'
			),
			'@when': __(
				'Limits the group to blocks with a class',
				'kntnt-global-styles'
			),
			'@token': __(
				'Offers a variable in the pickers',
				'kntnt-global-styles'
			),
		},
		' '
	);

const ways = (): Completion[] =>
	described( {
		one: __( 'Radio buttons', 'kntnt-global-styles' ),
		any: __( 'Checkboxes', 'kntnt-global-styles' ),
	} );

function places( blocks: string[] ): Completion[] {
	const namespaces = blocks.map( ( name ) => name.replace( /\/.*/, '/*' ) );
	return [
		...described( {
			text: __( 'Selected text', 'kntnt-global-styles' ),
			body: __( 'The body of a page', 'kntnt-global-styles' ),
		} ),
		...[ ...new Set( [ ...blocks, ...namespaces ] ) ].map( ( label ) => ( {
			label,
		} ) ),
	];
}

/** Completes a line of a comment that starts with `@`. `line` runs up to the cursor. */
export function completeTag(
	{ pos, explicit }: CompletionContext,
	line: string,
	blocks: () => string[],
	variables: () => string[]
): CompletionResult | null {
	const [ , tag = '', rest ] = /^[\s/*!]*(@\w*)(\s.*)?$/.exec( line ) ?? [];
	const word = rest?.split( /[\s,]/ ).at( -1 ) ?? tag;
	const isFirstWord = rest?.trimStart() === word;
	let options: Completion[] = [];
	if ( tag && rest === undefined ) {
		options = tags();
	} else if ( tag === '@choose' && isFirstWord ) {
		options = ways();
	} else if ( tag === '@blocks' && ( word || isFirstWord || explicit ) ) {
		options = places( blocks() );
	} else if ( tag === '@token' && isFirstWord ) {
		options = Object.keys( KINDS ).map( ( label ) => ( {
			label,
			apply: `${ label } `,
		} ) );
	} else if ( tag === '@token' && /^\s+[\w-]+\s+\S*$/.test( rest! ) ) {
		options = variables().map( ( label ) => ( { label } ) );
	}
	// After a whole word, Enter is for a new line.
	const isWhole = options.some( ( { label } ) =>
		[ word, `core/${ word }` ].includes( label )
	);
	return options.length && ( explicit || ! isWhole )
		? { from: pos - word.length, options }
		: null;
}
