/**
 * Patterns and locked sections, where WordPress lets only the content be edited.
 */
import { hasBlockSupport } from '@wordpress/blocks';
import { selectCore } from './stores';

/** Whether a change of a block's classes would be saved. */
export function canStoreClasses( clientId: string, from: unknown ): boolean {
	const blocks = selectCore( 'core/block-editor', from )!;
	const editor = selectCore( 'core/editor', from );
	const around = blocks
		.getBlockParents( clientId )
		.map( ( id ) => blocks.getBlockName( id ) );
	// A post that is shown in its template can save what is in its content alone.
	const isInShownTemplate =
		editor?.getRenderingMode() === 'template-locked' &&
		!! editor.getCurrentTemplateId() &&
		! around.includes( 'core/post-content' );
	return (
		blocks.getBlockEditingMode( clientId ) !== 'disabled' &&
		blocks.canEditBlock( clientId ) &&
		hasBlockSupport(
			blocks.getBlockName( clientId ),
			'customClassName',
			true
		) &&
		! around.includes( 'core/block' ) &&
		! isInShownTemplate
	);
}

/**
 * Whether a block's inspector may leave out its settings. That holds for the outermost block of
 * such a section too, which no public selector tells.
 */
export function hasContentInspector(
	clientId: string,
	from: unknown
): boolean {
	const blocks = selectCore( 'core/block-editor', from )!;
	const { metadata } = blocks.getBlockAttributes( clientId ) ?? {};
	return (
		blocks.getBlockEditingMode( clientId ) !== 'default' ||
		blocks.getTemplateLock( clientId ) === 'contentOnly' ||
		!! ( metadata as { patternName?: string } | undefined )?.patternName
	);
}
