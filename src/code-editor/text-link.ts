/**
 * Ties the main view to the working text: what is changed in either is changed in the other.
 */
import { Annotation, Transaction, type Text } from '@codemirror/state';
import type { EditorView, ViewUpdate } from '@codemirror/view';
import { difference, growthOf, type Change } from '../css/changes';
import { differences } from '../css/differences';
import { lineEndOf, withLf } from '../css/lines';
import type { TextUpdate, WorkingText } from '../draft/working-text';
import { changesInText } from './line-ends';

/** Marks a tool's edit. Those with the same object are one undo step. */
export const toolGesture = Annotation.define< object >();

/** Keys that come within this time, each beside the last, are one undo step. */
const RUN_MS = 500;

/** CodeMirror takes long over more changes at once, so they are shown as one. */
const MOST_CHANGES = 2000;

/** The changes in a view's positions, where each line end is one character. */
function changesInView( { before, after, changes }: TextUpdate ): Change[] {
	const hasCr = before.includes( '\r' ) || after.includes( '\r' );
	const texts = (): [ string, string ] => [
		withLf( before ),
		withLf( after ),
	];
	if ( changes.length > MOST_CHANGES ) {
		return [ difference( ...texts() ) ];
	}
	return hasCr ? differences( ...texts() ) : changes;
}

/** Where the change that is nearest to a position ends, once all are made. */
function endOfNearest(
	changes: Change[],
	position: number
): number | undefined {
	let growth = 0;
	let nearest: { distance: number; end: number } | undefined;
	for ( const change of changes ) {
		const distance = Math.max(
			0,
			change.from - position,
			position - change.to
		);
		growth += growthOf( change );
		if ( ! nearest || distance < nearest.distance ) {
			nearest = { distance, end: change.to + growth };
		}
	}
	return nearest?.end;
}

export class TextLink {
	/** Stops following the text. */
	readonly stop: () => void;
	/** The text as it last came from outside the view, and the lines that CodeMirror made of it. */
	private given!: { text: string; doc: Text; lineEnd: string };
	private run?: { time: number; cursor: number };
	private isSending = false;

	constructor(
		private readonly view: EditorView,
		private readonly text: WorkingText
	) {
		this.remember();
		this.stop = text.updates.listen( ( update ) => this.show( update ) );
	}

	/** The line end that new lines get. */
	get lineEnd(): string {
		return this.given.lineEnd;
	}

	/** Passes on what was changed in the view. */
	send( update: ViewUpdate ): void {
		const { text, given } = this;
		const [ made ] = update.transactions as [ Transaction ];
		if ( made.annotation( Transaction.remote ) ) {
			return;
		}
		const { doc } = update.state;
		// Once the lines are the original ones again, so is the text, byte for byte.
		const changes = doc.eq( given.doc )
			? [ difference( text.css, given.text ) ]
			: changesInText( text.css, update.changes, doc, given.lineEnd );
		const tool = made.annotation( toolGesture );
		this.isSending = true;
		text.change(
			changes,
			tool ? 'tool' : 'typing',
			tool ?? this.runOf( made )
		);
		this.isSending = false;
	}

	/** The run of keys that a change belongs to, if it is typed. */
	private runOf( made: Transaction ): object | undefined {
		const time = made.annotation( Transaction.time )!;
		const isKey =
			made.isUserEvent( 'input.type' ) || made.isUserEvent( 'delete' );
		const isComposing =
			made.isUserEvent( 'input.type.compose' ) &&
			! made.isUserEvent( 'input.type.compose.start' );
		const { empty, head } = made.startState.selection.main;
		const { run } = this;
		const goesOn =
			run &&
			( isComposing ||
				( empty && head === run.cursor && time - run.time < RUN_MS ) );
		const now = { time, cursor: made.newSelection.main.head };
		this.run = isKey && goesOn ? Object.assign( run, now ) : now;
		return this.run;
	}

	private show( update: TextUpdate ): void {
		const { view } = this;
		// Only the first update is the view's own. Others' changes may follow from it.
		if ( this.isSending ) {
			this.isSending = false;
			return;
		}
		const changes = changesInView( update );
		// After Undo the cursor is where the change was.
		const anchor =
			update.origin === 'history'
				? endOfNearest( changes, view.state.selection.main.head )
				: undefined;
		view.dispatch( {
			changes,
			annotations: Transaction.remote.of( true ),
			...( anchor !== undefined && {
				selection: { anchor },
				scrollIntoView: true,
			} ),
		} );
		this.remember();
	}

	private remember(): void {
		const text = this.text.css;
		this.given = {
			text,
			doc: this.view.state.doc,
			lineEnd: lineEndOf( text ),
		};
	}
}
