import { downloadBlob } from '@wordpress/blob';
import { DropdownMenu, MenuGroup, MenuItem } from '@wordpress/components';
import { select, useDispatch, useSelect } from '@wordpress/data';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { moreVertical } from '@wordpress/icons';
import { dependentsMessage } from '../../draft/dependents';
import { store } from '../../store';
import { publishing, workingText } from '../../draft';
import { ask } from '../../ui/ask';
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
	const hasDraft = useSelect( ( from ) => from( store ).hasDraft(), [] );
	const { setIncoming } = useDispatch( store );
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
				return void setIncoming( { css, notice } );
			}
			editor.setText( css );
			return notice ? { status: 'warning', text: notice } : undefined;
		} );

	async function discard(): Promise< void > {
		const confirmLabel = __( 'Discard draft', 'kntnt-global-styles' );
		const loss = dependentsMessage( select );
		if ( ! loss || ( await ask( { text: loss, confirmLabel } ) ) ) {
			workingText.discard();
			await publishing.load();
		}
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
					workingText.css || '\n',
					'text/css'
				),
		],
		[
			__( 'Append the site’s Additional CSS', 'kntnt-global-styles' ),
			() => run( () => appendAdditionalCss( editor ) ),
		],
		[
			__( 'Discard draft', 'kntnt-global-styles' ),
			() => run( discard ),
			! hasDraft,
		],
	];

	return (
		<>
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
