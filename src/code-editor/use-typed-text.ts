import { StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { debounce } from '@wordpress/compose';
import { useDispatch } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { store } from '../store';
import type { CssEditor } from './use-css-editor';

const LARGE = 200_000;

/** Tells the store what is typed, at each pause, and has the browser ask before the page is left with it. */
export function useTypedText( editor: CssEditor ): void {
	const { setTyped } = useDispatch( store );
	useEffect( () => {
		const report = (): void =>
			void setTyped( editor.isChanged() ? editor.getText() : null );
		// Restyling the canvas with a large stylesheet would be felt between keys.
		const [ soon, later ] = [
			debounce( report, 200, { maxWait: 1000 } ),
			debounce( report, 1200 ),
		];
		const onLeave = ( event: BeforeUnloadEvent ): void => {
			report();
			if ( editor.isChanged() ) {
				event.preventDefault();
			}
		};
		const listener = EditorView.updateListener.of(
			( { docChanged, state } ) =>
				docChanged && ( state.doc.length > LARGE ? later() : soon() )
		);
		editor.view.dispatch( {
			effects: StateEffect.appendConfig.of( listener ),
		} );
		window.addEventListener( 'beforeunload', onLeave );
		return () => {
			soon.cancel();
			later.cancel();
			window.removeEventListener( 'beforeunload', onLeave );
		};
	}, [ editor, setTyped ] );
}
