import { __ } from '@wordpress/i18n';
import type { DesignToken } from '../store/types';
import { sprintf } from '../wordpress/sprintf';
import { selectCore } from '../wordpress/stores';

/** Those of some tokens that the open document's blocks use. */
export function usedByBlocks< Token extends DesignToken >(
	tokens: Token[]
): Token[] {
	const editor = tokens.length
		? selectCore( 'core/block-editor' )
		: undefined;
	const content = JSON.stringify(
		editor
			?.getClientIdsWithDescendants()
			.map( ( id ) => editor.getBlockAttributes( id ) ) ?? ''
	);

	return tokens.filter( ( { slug } ) => content.includes( slug ) );
}

export const goneFromBlocks = ( { label }: DesignToken ): string =>
	sprintf(
		/* translators: %s: a token's label. */
		__(
			'The token “%s” is gone from the stylesheet, and blocks that are open here use it.',
			'kntnt-global-styles'
		),
		label
	);
