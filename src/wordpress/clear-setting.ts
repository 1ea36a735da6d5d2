import { __ } from '@wordpress/i18n';
import { clearing, type Path } from './block-settings';
import { notify } from './notices';
import { sprintf } from './sprintf';
import { selectCore } from './stores';
import { updateBlocks } from './update-blocks';

/** A setting that a block has, and where its attributes keep it. */
export interface OwnSetting {
	clientId: string;
	label: string;
	places: Path[];
}

export function clearSetting( { clientId, places, label }: OwnSetting ): void {
	const block =
		selectCore( 'core/block-editor' )?.getBlockAttributes( clientId ) ?? {};
	updateBlocks( { [ clientId ]: clearing( block, places ) } );
	notify(
		'success',
		'cleared',
		sprintf(
			/* translators: %s: a control in the block's inspector, such as "Padding". */
			__( '“%s” is cleared on the block.', 'kntnt-global-styles' ),
			label
		)
	);
}
