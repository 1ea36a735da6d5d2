/**
 * CodeMirror takes any change of its elements for typing, and other scripts change the text of a page:
 * they swap emoji for images, curl quotes or translate. So a change counts only if the browser has
 * announced it as the user's input. Any other is dropped, and the view is drawn anew from its text.
 */
import { Prec, type Extension, type Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** CodeMirror reads some keys of phones a little later. */
const LATEST_READ_MS = 250;

/** A view of CSS that only the user can change through the page. It needs the extension `ownInputOnly`. */
export class GuardedView extends EditorView {
	private announced?: InputEvent;
	private expiry?: number;
	private isTampered?: boolean;
	private hasJustRedrawn?: boolean;
	private skipsRedraw?: boolean;

	/** @return Whether the input has been made here. */
	announce( event: InputEvent ): boolean {
		// Left to the browser, the key would be read along with what the other script has changed.
		if ( this.isTampered && event.cancelable && isPlainTyping( event ) ) {
			return this.type( event.data ?? '' );
		}
		this.announced = event;
		clearTimeout( this.expiry );
		this.expiry = window.setTimeout(
			() => ( this.announced = undefined ),
			LATEST_READ_MS
		);
		return false;
	}

	/** @return Whether a change of the elements, which inserts `text`, is to be dropped. */
	intercept( text: string ): boolean {
		const event = this.announced;
		this.announced = undefined;
		// On Android the keyboard talks to an EditContext, and announces nothing.
		const hasKeyboard =
			this.hasFocus &&
			!! ( this.contentDOM as { editContext?: object } ).editContext;
		if ( this.compositionStarted || hasKeyboard ) {
			return false;
		}
		const typed = event && isPlainTyping( event ) ? event.data : null;
		if ( event && ( typed === null || typed.includes( text.trim() ) ) ) {
			return false;
		}
		this.isTampered = true;
		// A script that answers each redraw would hang the page, so its second change stays in sight until the next update.
		this.skipsRedraw = this.hasJustRedrawn;
		this.hasJustRedrawn = true;
		setTimeout( () => ( this.hasJustRedrawn = false ) );
		return typed === null || this.type( typed );
	}

	update( transactions: readonly Transaction[] ): void {
		const isSkipped = this.skipsRedraw && ! transactions.length;
		this.skipsRedraw = false;
		if ( ! isSkipped ) {
			super.update( transactions );
		}
	}

	/** The other handlers get their say, so that brackets are still closed. */
	private type( text: string ): true {
		const { state } = this;
		const { from, to } = state.selection.main;
		const insert = (): Transaction =>
			state.update( state.replaceSelection( text ), {
				userEvent: 'input.type',
				scrollIntoView: true,
			} );
		const isHandled = state
			.facet( EditorView.inputHandler )
			.filter( ( handle ) => handle !== onChange )
			.some( ( handle ) => handle( this, from, to, text, insert ) );
		if ( ! isHandled ) {
			this.dispatch( insert() );
		}
		return true;
	}
}

const isPlainTyping = ( { inputType }: InputEvent ): boolean =>
	inputType === 'insertText';

const onChange = (
	view: EditorView,
	_from: number,
	_to: number,
	text: string
): boolean => ( view as GuardedView ).intercept( text );

export const ownInputOnly: Extension = Prec.highest( [
	EditorView.domEventHandlers( {
		beforeinput: ( event, view ) =>
			( view as GuardedView ).announce( event ),
	} ),
	EditorView.inputHandler.of( onChange ),
] );
