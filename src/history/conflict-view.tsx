import { Button, Notice } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { CssEditor } from '../code-editor/use-css-editor';
import { dependentsMessage } from '../draft/dependents';
import { Comparison } from './comparison';

interface Props {
	theirs: string;
	/** Holds the user's text, and follows the merging, so that it is backed up and can be undone. */
	editor: CssEditor;
	onResolve: ( css: string ) => void;
}

export default function ConflictView( {
	theirs,
	editor,
	onResolve,
}: Props ): JSX.Element {
	const [ mine ] = useState( editor.getText );
	const [ follow ] = useState( () => editor.setText );
	const dependents = useSelect( dependentsMessage, [] );
	const focusHere = useRefEffect(
		( element: HTMLElement ) => element.focus(),
		[]
	);

	return (
		<div
			ref={ focusHere }
			tabIndex={ -1 }
			className="kntnt-global-styles-stack"
		>
			<Notice status="warning" isDismissible={ false }>
				{ __(
					'Someone else published the stylesheet while you were editing, so your text is not published yet. Copy their changes into it with the arrows, or choose one side. Their version stays in the history, and Undo brings yours back.',
					'kntnt-global-styles'
				) }{ ' ' }
				{ dependents }
			</Notice>
			<Comparison
				left={ {
					css: theirs,
					label: __( 'Their version', 'kntnt-global-styles' ),
				} }
				right={ {
					css: mine,
					label: __( 'Your text', 'kntnt-global-styles' ),
				} }
				editor={ editor }
				onEdit={ follow }
			/>
			<div className="kntnt-global-styles-modal__footer">
				<Button
					__next40pxDefaultSize
					variant="secondary"
					onClick={ () => onResolve( theirs ) }
				>
					{ __( 'Use their version', 'kntnt-global-styles' ) }
				</Button>
				<Button
					__next40pxDefaultSize
					variant="primary"
					onClick={ () => onResolve( editor.getText() ) }
				>
					{ __( 'Use my text', 'kntnt-global-styles' ) }
				</Button>
			</div>
		</div>
	);
}
