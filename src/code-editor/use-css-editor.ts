import { EditorState, type Extension, type Text } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { refusalOf } from '../css/edits/gate';
import { finished, type Steps } from '../css/scan';
import { readInSteps, type Sheet } from '../css/sheet';
import { workingText } from '../draft';
import { Signal } from '../draft/signal';
import { explain } from '../ui/refusal';
import { Problems, setsMarks } from './problems/problems';
import { writingAids, writingEditor } from './setup';
import { requestTheme } from './site-theme';
import { TextLink, toolGesture } from './text-link';
import { Variables } from './variables/variables';
import type { Tool, Workbench } from './workbench';
import { GuardedView } from './own-input';
import { keepEmojiAsText } from '../wordpress/emoji';

export interface CssEditor extends Workbench {
	view: EditorView;
	problems: Problems;
	/** The extensions that other views of the text share with this one. */
	aids: Extension;
	/** Replaces the text, in one undo step and with the line ends that the stylesheet has. */
	setText: ( text: string ) => void;
	/** Tells of each update of the view, until the returned function is called. */
	listen: ( listener: ( update: ViewUpdate ) => void ) => () => void;
	/** The same for each new set of marks. */
	onMarks: ( listener: () => void ) => () => void;
	/** The same for the reason of each edit that is refused, and with nothing for each change that is made. */
	onRefusal: ( listener: ( reason?: string ) => void ) => () => void;
	/** The same for each tool that a view asks for. */
	onTool: ( listener: ( tool: Tool ) => void ) => () => void;
}

function createEditor(): CssEditor & { unlink: () => void } {
	keepEmojiAsText();
	const tools = new Signal< Tool >();
	const updates = new Signal< ViewUpdate >();
	const refusals = new Signal< string | undefined >();
	let read: { doc: Text; sheet: Sheet } | undefined;

	function* readSheet(): Steps< Sheet > {
		const { doc } = view.state;
		if ( read?.doc !== doc ) {
			const sheet = yield* readInSteps( doc.toString(), read?.sheet );
			read = { doc, sheet };
		}
		return read.sheet;
	}
	const getSheet = (): Sheet => finished( readSheet() );

	const apply: Workbench[ 'apply' ] = ( edit, options = {} ) => {
		const { sheet = getSheet(), gesture = {} } = options;
		const refusal = refusalOf( sheet, edit );
		if ( ! refusal ) {
			const { changes, cursor } = edit;
			const selection =
				cursor === undefined ? undefined : { anchor: cursor };
			view.dispatch( {
				changes,
				selection,
				annotations: toolGesture.of( gesture ),
				scrollIntoView: !! selection,
			} );
		}
		refusals.tell( refusal && explain( refusal ) );
		return ! refusal;
	};

	const travel: Workbench[ 'travel' ] = ( direction ) => {
		if ( ! workingText.travel( direction ) ) {
			refusals.tell(
				__(
					'The undo history ends here. Going further would harm a rename or someone else’s changes.',
					'kntnt-global-styles'
				)
			);
		}
	};

	const workbench: Workbench = {
		theme: requestTheme(),
		variables: new Variables( getSheet ),
		getSheet,
		readSheet,
		apply,
		travel,
		openTool: tools.tell,
	};
	const aids = writingAids( workbench );
	// Each of these runs even if the other throws.
	const listeners = [
		EditorView.updateListener.of( updates.tell ),
		EditorView.updateListener.of( ( update ) => {
			if ( update.docChanged ) {
				link.send( update );
				problems.onChange();
				refusals.tell( undefined );
			}
		} ),
	];
	const view = new GuardedView( {
		state: EditorState.create( {
			doc: workingText.css,
			extensions: [ writingEditor( aids ), listeners ],
		} ),
	} );
	const link = new TextLink( view, workingText );
	const problems = new Problems( view, workbench );
	workbench.theme.then( ( loaded ) =>
		workbench.variables.addTheme( loaded?.properties ?? {} )
	);

	return {
		...workbench,
		view,
		problems,
		aids,
		setText: ( text ) =>
			workingText.replace( text.replace( /\r\n?|\n/g, link.lineEnd ) ),
		listen: updates.listen,
		onMarks: ( listener ) =>
			updates.listen( ( update ) => setsMarks( update ) && listener() ),
		onRefusal: refusals.listen,
		onTool: tools.listen,
		unlink: link.stop,
	};
}

/** Owns a CodeMirror view of the working text. The view outlives the element that shows it, so tabs can come and go. */
export function useCssEditor(): CssEditor {
	const [ editor ] = useState( createEditor );
	useEffect( () => {
		const stopMarking = editor.problems.start();
		return () => {
			stopMarking();
			editor.unlink();
			editor.view.destroy();
		};
	}, [ editor ] );
	return editor;
}
