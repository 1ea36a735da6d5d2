/**
 * How the blocks' pickers get their options. They ask the public filter `blockEditor.useSetting.before`, which is not told
 * what core would answer. So that is looked up here as core does it, in settings that WordPress does not promise to keep.
 * If they are gone, the pickers are left alone.
 */

import { hasBlockSupport } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import { dispatchCore, selectCore, type EditorSettings } from './stores';

type Tree = Record< string, unknown >;

/** Gives the value of a setting such as `color.palette.theme`. */
export type Settings = ( path: string ) => unknown;

/** Gives a setting's new value. It must be the same object each time, or the pickers would render without end. */
export type Changer = ( read: Settings ) => unknown;

/** For these, core answers with the list of one origin. */
const OF_ONE_ORIGIN =
	/^(?:color\.(?:palette|gradients)|typography\.fontSizes|spacing\.spacingSizes)$/;

const at = ( tree: unknown, keys: string[] ): unknown =>
	keys.reduce(
		( value, key ) => ( value as Tree | undefined )?.[ key ],
		tree
	);

/** Where core looks for a block's settings, in order: the blocks around it, and then the site. */
function treesFor( clientId?: string, blockName = '' ): unknown[] {
	const editor = selectCore( 'core/block-editor', select )!;
	const ofSite = ( editor.getSettings() as Tree ).__experimentalFeatures;
	const around = clientId
		? [ clientId, ...editor.getBlockParents( clientId ).toReversed() ]
		: [];
	const ofBlocks = around.flatMap( ( id ) => {
		const settings = editor.getBlockAttributes( id )?.settings;
		return settings &&
			hasBlockSupport(
				editor.getBlockName( id ),
				'__experimentalSettings'
			)
			? [ settings ]
			: [];
	} );

	return ofSite
		? [ ...ofBlocks, ofSite ].flatMap( ( tree ) => [
				at( tree, [ 'blocks', blockName ] ),
				tree,
			] )
		: [];
}

function lookUp( trees: unknown[], path: string ): unknown {
	const keys = path.split( '.' );
	const value = trees.reduce(
		( found, tree ) => found ?? at( tree, keys ),
		undefined
	) as Tree | undefined;

	return value && OF_ONE_ORIGIN.test( path )
		? ( value.custom ?? value.theme ?? value.default )
		: value;
}

let changers = new Map< string, Changer >();

addFilter(
	'blockEditor.useSetting.before',
	'kntnt-global-styles/presets',
	( given: unknown, path: string, clientId?: string, blockName?: string ) => {
		const change = changers.get( path );
		const trees = change ? treesFor( clientId, blockName ) : [];

		return trees.length
			? ( change!(
					( asked ) =>
						( asked === path ? given : undefined ) ??
						lookUp( trees, asked )
				) ?? given )
			: given;
	},
	// After other plugins, whose lists are then added to.
	1000
);

/** Changes settings for all blocks, by their paths, in place of what was changed before. */
export function changeSettings( next: Map< string, Changer > ): void {
	changers = next;

	// The pickers ask again only when the editor's store changes.
	dispatchCore( 'core/block-editor' )?.updateSettings( {
		kntntGlobalStylesPresets: {},
	} as EditorSettings );
}
