import { openLintPanel } from '@codemirror/lint';
import { openSearchPanel } from '@codemirror/search';
import { EditorView } from '@codemirror/view';
import { Button, Notice } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useDispatch, useSelect } from '@wordpress/data';
import { __, _n, sprintf } from '@wordpress/i18n';
import { isAppleOS } from '@wordpress/keycodes';
import { request } from '../wordpress/api';
import { store } from '../store';
import { FileMenu } from './file-menu';
import { HELP_ID } from './setup';
import { useTarget } from './use-target';
import type { CssEditor } from './use-css-editor';
import { useTask } from '../ui/use-task';

function ProblemCount( { editor }: { editor: CssEditor } ): JSX.Element {
	const count = useSelect(
		( select ) => select( store ).getAnalysis()?.problems.length,
		[]
	);
	return (
		<span role="status" className="kntnt-global-styles-problems">
			{ count === 0 && __( 'No problems', 'kntnt-global-styles' ) }
			{ !! count && (
				<Button
					size="compact"
					variant="tertiary"
					isDestructive
					onClick={ () => openLintPanel( editor.view ) }
				>
					{ sprintf(
						/* translators: %d: a number of problems. */
						_n(
							'%d problem',
							'%d problems',
							count,
							'kntnt-global-styles'
						),
						count
					) }
				</Button>
			) }
		</span>
	);
}

export function CodeTab( { editor }: { editor: CssEditor } ): JSX.Element {
	const { run, notice } = useTask();
	const { open } = useDispatch( store );
	const missing = useTarget( editor );
	const host = useRefEffect(
		( element: HTMLElement ) => {
			element.append( editor.view.dom );
			editor.view.dispatch( {
				effects: EditorView.scrollIntoView(
					editor.view.state.selection.main.head,
					{ y: 'center' }
				),
			} );
			// Someone who moves through the tabs by arrow keys keeps the focus there.
			if (
				! element.ownerDocument.activeElement?.matches(
					'.kntnt-global-styles-workspace [role="tab"]:focus-visible'
				)
			) {
				editor.view.focus();
			}
		},
		[ editor ]
	);

	async function format(): Promise< void > {
		const sent = editor.getText();
		const { css } = await request< { css: string } >( '/format', {
			css: sent,
		} );
		// What was typed meanwhile must not be overwritten.
		if ( editor.getText() === sent ) {
			editor.setText( css );
		}
	}

	return (
		<>
			<div className="kntnt-global-styles-row">
				<Button
					size="compact"
					variant="tertiary"
					onClick={ () => openSearchPanel( editor.view ) }
				>
					{ __( 'Search', 'kntnt-global-styles' ) }
				</Button>
				<Button
					size="compact"
					variant="tertiary"
					onClick={ () => run( format ) }
				>
					{ __( 'Format', 'kntnt-global-styles' ) }
				</Button>
				<ProblemCount editor={ editor } />
				<FileMenu editor={ editor } run={ run } />
			</div>
			{ notice }
			{ missing && (
				<Notice
					status="info"
					isDismissible={ false }
					actions={ [
						{
							label: __( 'Create rule', 'kntnt-global-styles' ),
							onClick: () =>
								open( { name: missing, create: true } ),
						},
					] }
				>
					{ sprintf(
						/* translators: %s: a class name. */
						__(
							'This stylesheet has no rule for “%s”.',
							'kntnt-global-styles'
						),
						missing
					) }
				</Notice>
			) }
			<div
				ref={ host }
				data-shows-text
				dir="ltr"
				className="kntnt-global-styles-code"
			/>
			<p id={ HELP_ID } className="kntnt-global-styles-help">
				{ sprintf(
					/* translators: %s: a keyboard shortcut. */
					__(
						'Tab indents. Press %s to have it move the focus instead.',
						'kntnt-global-styles'
					),
					isAppleOS() ? '⇧⌥M' : 'Ctrl+M'
				) }
			</p>
		</>
	);
}
