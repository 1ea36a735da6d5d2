import type {
	CompletionContext,
	CompletionResult,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';

/** Common keywords that `@codemirror/lang-css` lacks. */
const NEWER =
	'sticky subgrid flow-root contents fit-content min-content max-content balance pretty anywhere smooth mandatory proximity inline-size revert revert-layer currentcolor'.split(
		' '
	);

/** Adds newer keywords to a list of values, and puts first those that the browser accepts for the property. */
export function rankValues(
	{ state, pos }: CompletionContext,
	result: CompletionResult
): CompletionResult {
	const node = syntaxTree( state ).resolveInner( pos, -1 );
	const name =
		node.name === 'ValueName' && node.parent?.getChild( 'PropertyName' );
	if ( ! name ) {
		return result;
	}
	const property = state.sliceDoc( name.from, name.to );
	const labels = new Set( [
		...result.options.map( ( { label } ) => label ),
		...NEWER,
	] );
	return {
		...result,
		options: [ ...labels ].map( ( label ) => ( {
			label,
			boost: window.CSS.supports( property, label ) ? 50 : 0,
		} ) ),
	};
}
