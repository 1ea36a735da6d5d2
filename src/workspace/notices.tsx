import { Notice } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { LostStylesNotice } from '../draft/lost-styles-notice';
import { backupActions, backupMessage } from '../draft/offer-backup';
import { PreviewNotice } from '../canvas/preview-notice';
import { store } from '../store';
import type { CssEditor } from '../code-editor/use-css-editor';
import { HeldNotice } from '../draft/held-notice';
import { showText, type TabChoice } from './tabs';
import { mayHaveTokens } from '../store/may-have-tokens';
import { ErrorBoundary } from '../ui/error-boundary';
import { Loaded } from '../ui/loaded';

const lostTokens = () =>
	import(
		/* webpackChunkName: "lazy-token-tools" */ '../tokens/lost-tokens'
	);

/** The editor's own notices may lie behind the modal, so what matters is said here. */
export function Notices( {
	editor,
	choice,
}: {
	editor: CssEditor;
	choice: TabChoice;
} ): JSX.Element {
	const { error, warning, backup } = useSelect( ( select ) => {
		const own = select( store );
		return {
			error: own.getSaving().error,
			warning: own.getSaving().warning,
			backup: own.getConflict() ? null : own.getBackup(),
		};
	}, [] );
	const hasTokens = useSelect( mayHaveTokens, [] );
	const [ hasHadTokens, setHasHadTokens ] = useState( false );
	if ( hasTokens && ! hasHadTokens ) {
		setHasHadTokens( true );
	}

	const [ refusal, setRefusal ] = useState< string >();
	useEffect( () => editor.onRefusal( setRefusal ), [ editor ] );
	function showLine( line: number ): void {
		const { doc } = editor.view.state;
		showText(
			editor,
			choice,
			doc.line( Math.min( line, doc.lines ) ).from
		);
	}
	const focusCode = (): void => editor.view.focus();
	return (
		<>
			{ error && (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			<HeldNotice onShowLine={ showLine } />
			{ refusal && (
				<Notice
					status="error"
					onRemove={ () => setRefusal( undefined ) }
				>
					{ refusal }
				</Notice>
			) }
			<PreviewNotice isInWorkspace />
			<LostStylesNotice getSheet={ editor.getSheet } />
			{ hasHadTokens && (
				<ErrorBoundary>
					<Loaded chunk={ lostTokens } editor={ editor } />
				</ErrorBoundary>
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
					actions={ backupActions( backup, focusCode, focusCode ) }
				>
					{ backupMessage( backup ) }
				</Notice>
			) }
		</>
	);
}
