import { downloadBlob } from '@wordpress/blob';
import { DropdownMenu, MenuGroup, MenuItem } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { moreVertical } from '@wordpress/icons';
import { dependentsMessage } from '../../draft/dependents';
import { store } from '../../store';
import { ConfirmDialog } from '../../ui/confirm-dialog';
import { appendAdditionalCss } from './additional-css';
import { FilePicker, readText } from '../../ui/file-picker';
import type { CssEditor } from '../use-css-editor';
import { usePopoverProps } from '../../ui/use-popover-props';
import type { RunTask } from '../../ui/use-task';
import { SuggestionSettings } from './suggestion-settings';

/** Brings CSS in and out of the editor. Each change of the text is one undo step. */
export function FileMenu( {
	editor,
	run,
}: {
	editor: CssEditor;
	run: RunTask;
} ): JSX.Element {
	const hasDraft = useSelect( ( select ) => select( store ).hasDraft(), [] );
	const { discardDraft, load, set } = useDispatch( store );
	const dependents = useSelect( dependentsMessage, [] );
	const [ isConfirming, setIsConfirming ] = useState( false );
	const picker = useRef< HTMLInputElement >( null );
	const shouldReplace = useRef( false );

	function pick( replace: boolean ): void {
		shouldReplace.current = replace;
		picker.current?.click();
	}

	const importFile = ( file: File ): Promise< void > =>
		run( async () => {
			const { css, notice } = await readText( file );
			if ( ! shouldReplace.current ) {
				return void set( { incoming: { css, notice } } );
			}
			editor.setText( css );
			return notice ? { status: 'warning', text: notice } : undefined;
		} );

	function discard(): void {
		setIsConfirming( false );
		discardDraft();
		run( load );
	}

	const items: [ string, () => unknown, boolean? ][] = [
		[
			__( 'Import a file and append it…', 'kntnt-global-styles' ),
			() => pick( false ),
		],
		[
			__( 'Import a file in place of the text…', 'kntnt-global-styles' ),
			() => pick( true ),
		],
		[
			__( 'Export as a file', 'kntnt-global-styles' ),
			() =>
				downloadBlob(
					'kntnt-global-styles.css',
					editor.getText() || '\n',
					'text/css'
				),
		],
		[
			__( 'Append the site’s Additional CSS', 'kntnt-global-styles' ),
			() => run( () => appendAdditionalCss( editor ) ),
		],
		[
			__( 'Discard draft', 'kntnt-global-styles' ),
			dependents ? () => setIsConfirming( true ) : discard,
			! hasDraft,
		],
	];

	return (
		<>
			{ isConfirming && (
				<ConfirmDialog
					confirmLabel={ __(
						'Discard draft',
						'kntnt-global-styles'
					) }
					cancelLabel={ __( 'Keep editing', 'kntnt-global-styles' ) }
					onConfirm={ discard }
					onCancel={ () => setIsConfirming( false ) }
				>
					{ dependents }
				</ConfirmDialog>
			) }
			<FilePicker
				ref={ picker }
				accept=".css,text/css"
				onPick={ importFile }
			/>
			<DropdownMenu
				icon={ moreVertical }
				label={ __( 'Import, export and more', 'kntnt-global-styles' ) }
				toggleProps={ { size: 'compact' } }
				popoverProps={ {
					...usePopoverProps(),
					placement: 'bottom-end',
				} }
			>
				{ ( { onClose } ) => (
					<>
						<MenuGroup>
							{ items.map( ( [ label, action, isDisabled ] ) => (
								<MenuItem
									key={ label }
									disabled={ isDisabled }
									onClick={ () => {
										onClose();
										action();
									} }
								>
									{ label }
								</MenuItem>
							) ) }
						</MenuGroup>
						<SuggestionSettings run={ run } />
					</>
				) }
			</DropdownMenu>
		</>
	);
}
