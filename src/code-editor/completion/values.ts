import {
	CompletionContext,
	type CompletionResult,
} from '@codemirror/autocomplete';
import { css, cssCompletionSource } from '@codemirror/lang-css';
import { EditorState } from '@codemirror/state';
import { propertyAt, valueBefore } from './completion-source';

/** Common keywords that `@codemirror/lang-css` lacks. */
const NEWER =
	'sticky subgrid flow-root contents fit-content min-content max-content balance pretty anywhere smooth mandatory proximity inline-size revert revert-layer currentcolor'.split(
		' '
	);

/** The library gives its keywords only where its tree has a value. */
async function keywords(): Promise< string[] > {
	const doc = 'a{top:a';
	const result = await cssCompletionSource(
		new CompletionContext(
			EditorState.create( { doc, extensions: css() } ),
			doc.length,
			true
		)
	);
	return [
		...new Set( [
			...( result?.options ?? [] ).map( ( { label } ) => label ),
			...NEWER,
		] ),
	];
}

/** The keywords, with those first that the browser accepts for the property. Undefined outside a value. */
export async function completeValue(
	context: CompletionContext
): Promise< CompletionResult | null | undefined > {
	const { from, text } = context.matchBefore( /[\w-]*/ )!;
	const property = propertyAt( context, from );
	// In `a:hover`, the first word is no property.
	if ( ! property || ! window.CSS.supports( property, 'initial' ) ) {
		return undefined;
	}
	if (
		! ( text ? /^-?[a-z]/i.test( text ) : context.explicit ) ||
		context.state.sliceDoc( from - 1, from ) === '#'
	) {
		return null;
	}
	const earlier = valueBefore( context, from );
	const fits = ( label: string ): boolean =>
		window.CSS.supports( property, earlier + label );
	return {
		from,
		validFor: /^[\w-]*$/,
		options: ( await keywords() ).map( ( label ) => ( {
			label,
			boost: fits( label ) ? 50 : 0,
		} ) ),
	};
}
