/**
 * What every editor needs in order to offer this feature. The rest loads when it is used.
 */
import { BlockSettingsMenuControls } from '@wordpress/block-editor';
import { MenuItem } from '@wordpress/components';
import { select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { reportError } from '../ui/error-boundary';
import { selectCore } from '../wordpress/stores';
import { CSS_TYPE } from './clipboard-type';

const clipboard = () =>
	import( /* webpackChunkName: "lazy-transfer" */ './clipboard' );

export const CopyMenuItem = (): JSX.Element => (
	<BlockSettingsMenuControls>
		{ ( { selectedClientIds, onClose } ) =>
			select( store ).canEdit() && (
				<MenuItem
					onClick={ () => {
						onClose();
						clipboard()
							.then( ( { copy } ) => copy( selectedClientIds ) )
							.catch( reportError );
					} }
				>
					{ __( 'Copy with CSS', 'kntnt-global-styles' ) }
				</MenuItem>
			)
		}
	</BlockSettingsMenuControls>
);

function onPaste( { clipboardData }: ClipboardEvent ): void {
	const css = clipboardData?.getData( CSS_TYPE );
	if ( css && select( store ).canEdit() ) {
		const blockIds = (): string[] =>
			selectCore( 'core/block-editor' )!.getClientIdsWithDescendants();
		const before = blockIds();
		// By then core has pasted.
		setTimeout( () => {
			const after = blockIds();
			clipboard()
				.then( ( { offer } ) => offer( css, before, after ) )
				.catch( reportError );
		} );
	}
}

/** Listens in the page, and in each canvas as it loads. */
export function watchPasting(): void {
	const watch = ( doc?: Document | null ): void =>
		doc?.addEventListener( 'paste', onPaste, true );
	watch( document );
	document.addEventListener(
		'load',
		( { target } ) =>
			watch( ( target as HTMLIFrameElement ).contentDocument ),
		true
	);
}
