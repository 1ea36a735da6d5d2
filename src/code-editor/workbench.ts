import { Facet } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Edit } from '../css/edits/gate';
import type { Steps } from '../css/scan';
import type { Sheet } from '../css/sheet';
import type { Theme } from './site-theme';
import type { Variables } from './variables/variables';
import type { Direction } from '../draft/undo-history';

/** What an extension asks React to show. Positions are the main view's. */
export type Tool =
	| {
			kind: 'colour';
			from: number;
			to: number;
			view: EditorView;
			anchor: DOMRect;
	  }
	| { kind: 'rename'; name: string; view: EditorView; anchor: DOMRect }
	| { kind: 'reveal'; position: number };

interface EditOptions {
	/** The sheet that the edit was made for, if that is not the text as it stands. It has the same positions. */
	sheet?: Sheet;
	/** Edits with the same one are one undo step. */
	gesture?: object;
}

/** What all views of the working text share. */
export interface Workbench {
	theme: Promise< Theme | null >;
	variables: Variables;
	/** The main view's text as it is now. */
	getSheet: () => Sheet;
	/** The same, for who can wait. A lost brace has all that follows it read anew. */
	readSheet: () => Steps< Sheet >;
	/** Makes a tool's edit, if it passes the gate, and tells whether it did. */
	apply: ( edit: Edit, options?: EditOptions ) => boolean;
	/** Undoes or redoes a step. */
	travel: ( direction: Direction ) => void;
	openTool: ( tool: Tool ) => void;
}

/** Tells where a view of an excerpt starts in the main view. */
export const excerptStart = Facet.define< () => number >();

export const inMain = ( { state }: EditorView, position: number ): number =>
	position + ( state.facet( excerptStart )[ 0 ]?.() ?? 0 );

export function anchorAt( view: EditorView, position: number ): DOMRect {
	const { left, top, bottom } =
		view.coordsAtPos( position ) ?? view.dom.getBoundingClientRect();
	return new window.DOMRect( left, top, 0, bottom - top );
}
