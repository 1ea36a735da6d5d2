import { openSearchPanel } from '@codemirror/search';
import { EditorView } from '@codemirror/view';
import { Button, Notice } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useDispatch } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { displayShortcut, isAppleOS } from '@wordpress/keycodes';
import { request } from '../wordpress/api';
import { store } from '../store';
import { FileMenu } from './tools/file-menu';
import { FirstSteps } from './tools/first-steps';
import { GoTo } from './tools/go-to';
import { ProblemList, useMarks } from './problems/problem-list';
import { HELP_ID } from './setup';
import { useTarget } from './tools/use-target';
import type { CssEditor } from './use-css-editor';
import { takeFocus } from '../ui/take-focus';
import { useTask } from '../ui/use-task';
import { isShortcut } from '../wordpress/keys';
import { sprintf } from '../wordpress/sprintf';
import { workingText } from '../draft';

interface Props {
	editor: CssEditor;
	listsProblems: boolean;
	setListsProblems: ( isListed: boolean ) => void;
}

export function CodeTab( {
	editor,
	listsProblems,
	setListsProblems,
}: Props ): JSX.Element {
	const { run, isBusy, notice } = useTask();
	const { open } = useDispatch( store );
	const missing = useTarget( editor );
	const marks = useMarks( editor );

	const [ isGoingTo, setIsGoingTo ] = useState( false );
	useEffect( () => {
		if ( listsProblems && ! marks.length ) {
			setListsProblems( false );
		}
	} );
	const host = useRefEffect(
		( element: HTMLElement ) => {
			element.append( editor.view.dom );
			editor.view.dispatch( {
				effects: EditorView.scrollIntoView(
					editor.view.state.selection.main.head,
					{ y: 'center' }
				),
			} );
			// The list of problems has taken it, if the tab was shown for that.
			if ( ! listsProblems ) {
				takeFocus( element, () => editor.view.focus() );
			}
		},
		[ editor ]
	);

	async function format(): Promise< void > {
		const sent = workingText.css;
		const { css } = await request< { css: string } >( '/format', {
			css: sent,
		} );
		// What was typed meanwhile must not be overwritten.
		if ( workingText.css === sent ) {
			editor.setText( css );
		}
	}

	function onKeyDown( event: React.KeyboardEvent< HTMLElement > ): void {
		if ( isShortcut( event, 'primaryShift', 'm' ) ) {
			event.preventDefault();
			setListsProblems( ! listsProblems );
		} else if ( isShortcut( event, 'primaryShift', 'o' ) ) {
			event.preventDefault();
			setIsGoingTo( true );
		}
	}

	return (
		<>
			<div className="kntnt-global-styles-row kntnt-global-styles-code-bar">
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
					showTooltip
					label={ __( 'Go to', 'kntnt-global-styles' ) }
					shortcut={ displayShortcut.primaryShift( 'o' ) }
					onClick={ () => setIsGoingTo( true ) }
				>
					{ __( 'Go to', 'kntnt-global-styles' ) }
				</Button>
				<Button
					size="compact"
					variant="tertiary"
					onClick={ () => run( format ) }
				>
					{ __( 'Format', 'kntnt-global-styles' ) }
				</Button>
				<FileMenu editor={ editor } run={ run } />
			</div>
			{ isGoingTo && (
				<GoTo
					editor={ editor }
					onClose={ () => setIsGoingTo( false ) }
				/>
			) }
			{ listsProblems && marks.length > 0 && (
				<ProblemList
					editor={ editor }
					marks={ marks }
					onClose={ () => setListsProblems( false ) }
				/>
			) }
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
				onKeyDownCapture={ onKeyDown }
				dir="ltr"
				className="kntnt-global-styles-code"
			/>
			<FirstSteps editor={ editor } run={ run } isBusy={ isBusy } />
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
