import { EditorState, Transaction } from '@codemirror/state';
import { createRegistry } from '@wordpress/data';
import { TextLink, toolGesture } from '../../src/code-editor/text-link';
import { refusalOf } from '../../src/css/edits/gate';
import { readSheet } from '../../src/css/sheet';
import { readBackups, writeBackup } from '../../src/draft/backups';
import { createDrafting } from '../../src/draft/drafting';
import { store } from '../../src/store';

/** A page of the admin, with the real store and the real parts of `draft/`. Its view is CodeMirror's state without a screen. */
export async function openTab() {
	const registry = createRegistry();
	registry.register( store );
	const [ read, act ] = [
		registry.select( store ),
		registry.dispatch( store ),
	];
	act.start( { site: {}, canEdit: true, suggestions: [] } );
	const drafting = createDrafting( registry );
	const { workingText, publishing } = drafting;
	await publishing.load();
	let link;
	let clock = 0;

	const tab = {
		...drafting,
		read,
		view: undefined,

		async open( isDocked = false ) {
			act.setDocked( isDocked );
			act.open();
			await publishing.load();
			const view = {
				state: EditorState.create( { doc: workingText.css } ),
				dispatch( spec ) {
					const made = view.state.update( spec );
					view.state = made.state;
					if ( made.docChanged ) {
						link.send( {
							transactions: [ made ],
							state: made.state,
							changes: made.changes,
						} );
					}
				},
			};
			link?.stop();
			link = new TextLink( view, workingText );
			tab.view = view;
		},

		close() {
			act.close();
			link?.stop();
			tab.view = undefined;
		},

		/** Selects a range, and types over it key by key. */
		type( from: number, to: number, keys: string ) {
			const { view } = tab;
			// Each bout of typing is an undo step, however fast the test runs.
			const annotations = Transaction.time.of( ( clock += 1000 ) );
			view.dispatch( { selection: { anchor: from, head: to } } );
			for ( const key of keys || [ '' ] ) {
				view.dispatch( {
					...view.state.replaceSelection( key ),
					userEvent: 'input.type',
					annotations,
				} );
			}
		},

		/** Makes a tool's edit of the view's text, if it passes the gate. */
		apply( tool ) {
			const sheet = readSheet( tab.view.state.doc.toString() );
			const edit = tool( sheet );
			if ( ! refusalOf( sheet, edit ) ) {
				tab.view.dispatch( {
					changes: edit.changes,
					annotations: toolGesture.of( {} ),
				} );
			}
		},

		/** What the browser would have kept for the next page. */
		backup() {
			const storage = Object.create( {
				setItem: ( key, value ) => ( storage[ key ] = value ),
				getItem: ( key ) => storage[ key ],
			} );
			if ( read.hasDraft() ) {
				writeBackup(
					storage,
					'key',
					workingText.draft,
					read.getMoved()
				);
			}
			return readBackups( storage, 'key' )[ 0 ];
		},
	};
	return tab;
}
