import { Notice } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { backupActions, backupMessage } from '../draft/keep-backup';
import { store } from '../store';
import type { CssEditor } from '../code-editor/use-css-editor';

/** The editor's own notices lie behind the modal, so what matters is said here. */
export function ModalNotices( { editor }: { editor: CssEditor } ): JSX.Element {
	const { error, warning, backup } = useSelect( ( select ) => {
		const own = select( store );
		return {
			error: own.getError(),
			warning: own.getWarning(),
			backup: own.getConflict() ? null : own.getBackup(),
		};
	}, [] );
	const restore = (): void => {
		editor.setText( backup?.css ?? '' );
		editor.view.focus();
	};
	return (
		<>
			{ error && (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			{ warning && (
				<Notice status="warning" isDismissible={ false }>
					{ warning }
				</Notice>
			) }
			{ backup && (
				<Notice
					status="warning"
					isDismissible={ false }
					actions={ backupActions( backup, restore ) }
				>
					{ backupMessage( backup ) }
				</Notice>
			) }
		</>
	);
}
