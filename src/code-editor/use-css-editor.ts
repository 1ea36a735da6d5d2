import { isolateHistory } from '@codemirror/commands';
import {
	EditorState,
	Transaction,
	type Extension,
	type Text,
} from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { dispatch, select, subscribe } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { store } from '../store';
import { difference } from '../css/changes';
import { differences } from '../css/differences';
import { refusalOf, type Refusal } from '../css/edits/gate';
import { finished, type Steps } from '../css/scan';
import { readInSteps, type Sheet } from '../css/sheet';
import { lineEndOf } from '../css/lines';
import { changeText } from './line-ends';
import { Problems, setsMarks } from './problems/problems';
import { writingAids, writingEditor } from './setup';
import { Signal } from './signal';
import { requestTheme } from './site-theme';
import { Variables } from './variables/variables';
import type { Tool, Workbench } from './workbench';

export interface CssEditor extends Workbench {
	view: EditorView;
	problems: Problems;
	/** The extensions that other views of the text share with this one. */
	aids: Extension;
	/** The working text. */
	getText: () => string;
	/** Replaces the text, in one undo step and with the line ends that the stylesheet has. */
	setText: ( text: string ) => void;
	/** Tells of each update of the view, until the returned function is called. */
	listen: ( listener: ( update: ViewUpdate ) => void ) => () => void;
	/** The same for each new set of marks. */
	onMarks: ( listener: () => void ) => () => void;
	/** The same for each edit that is refused, and with nothing for each change that is made. */
	onRefusal: ( listener: ( refusal?: Refusal ) => void ) => () => void;
	/** The same for each tool that a view asks for. */
	onTool: ( listener: ( tool: Tool ) => void ) => () => void;
}

/** A text from the store, and the lines that CodeMirror made of it. */
class Baseline {
	private readonly lineEnd: string;

	constructor(
		private readonly text: string,
		private readonly doc: Text
	) {
		this.lineEnd = lineEndOf( text );
	}

	/** The text after an update. Once the lines are the original ones again, so is the text, byte for byte. */
	textAfter( before: string, { changes, state }: ViewUpdate ): string {
		return state.doc.eq( this.doc )
			? this.text
			: changeText( before, changes, state.doc, this.lineEnd );
	}
}

const getText = (): string => select( store ).getText() ?? '';

/** Undo passes over what others have published, or it would take that out unnoticed. */
function replaceAll( view: EditorView, doc: Text, isMerge = false ): void {
	if ( ! doc.eq( view.state.doc ) ) {
		const texts = [ view.state.doc.toString(), doc.toString() ] as const;
		view.dispatch(
			isMerge
				? {
						changes: differences( ...texts ),
						annotations: Transaction.addToHistory.of( false ),
					}
				: {
						changes: difference( ...texts ),
						annotations: isolateHistory.of( 'full' ),
					}
		);
	}
}

function createEditor(): CssEditor & { followStore: () => void } {
	const tools = new Signal< Tool >();
	const updates = new Signal< ViewUpdate >();
	const refusals = new Signal< Refusal | undefined >();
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
		const {
			sheet = getSheet(),
			annotations = isolateHistory.of( 'full' ),
		} = options;
		const refusal = refusalOf( sheet, edit );
		if ( ! refusal ) {
			const { changes, cursor } = edit;
			const selection =
				cursor === undefined ? undefined : { anchor: cursor };
			view.dispatch( {
				changes,
				selection,
				annotations,
				scrollIntoView: !! selection,
			} );
		}
		refusals.tell( refusal );
		return ! refusal;
	};

	const workbench: Workbench = {
		theme: requestTheme(),
		variables: new Variables( getSheet ),
		getSheet,
		readSheet,
		apply,
		openTool: tools.tell,
	};
	const aids = writingAids( workbench );
	const { lastEdit } = select( store ).getState();
	// Starting from the text before it makes that edit the first undo step.
	let shown = lastEdit?.after === getText() ? lastEdit.before : getText();
	let { news } = select( store ).getState();
	const tellOthers = EditorView.updateListener.of( ( update ) => {
		if ( update.docChanged ) {
			shown = baseline.textAfter( shown, update );
			// A text from the store is there already, with its version.
			if ( shown !== getText() ) {
				dispatch( store ).edit( shown );
			}
			problems.onChange();
			refusals.tell( undefined );
		}
		updates.tell( update );
	} );
	const view = new EditorView( {
		state: EditorState.create( {
			doc: shown,
			extensions: [ writingEditor( aids ), tellOthers ],
		} ),
	} );
	let baseline = new Baseline( shown, view.state.doc );
	const problems = new Problems( view, workbench );
	workbench.theme.then( ( loaded ) =>
		workbench.variables.addTheme( loaded?.properties ?? {} )
	);

	return {
		...workbench,
		view,
		problems,
		aids,
		getText,
		setText: ( text ) => replaceAll( view, view.state.toText( text ) ),
		listen: updates.listen,
		onMarks: ( listener ) =>
			updates.listen( ( update ) => setsMarks( update ) && listener() ),
		onRefusal: refusals.listen,
		onTool: tools.listen,
		followStore() {
			const isMerge = news !== select( store ).getState().news;
			news = select( store ).getState().news;
			if ( select( store ).isOpen() && getText() !== shown ) {
				shown = getText();
				const doc = view.state.toText( shown );
				baseline = new Baseline( shown, doc );
				replaceAll( view, doc, isMerge );
			}
		},
	};
}

/**
 * Owns a CodeMirror view of the working text. A change from elsewhere is one undo step in it.
 * The view outlives the element that shows it, so tabs can come and go.
 */
export function useCssEditor(): CssEditor {
	const [ editor ] = useState( createEditor );
	useEffect( () => {
		editor.followStore();
		const stops = [
			subscribe( editor.followStore, store ),
			editor.problems.start(),
		];
		return () => {
			stops.forEach( ( stop ) => stop() );
			editor.view.destroy();
		};
	}, [ editor ] );
	return editor;
}
