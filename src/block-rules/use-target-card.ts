import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import type { CssEditor } from '../code-editor/use-css-editor';
import { outlineOf, rulesNaming } from '../css/outline';
import { store } from '../store';

interface Ways {
	/** Puts the cursor in a card, and tells whether one has the position. */
	goTo: ( position: number ) => boolean;
	/** The same, or else in the whole stylesheet. */
	show: ( position: number ) => void;
	startRule: ( name: string ) => void;
}

/** Leads to the rule of the class that the workspace was opened for. */
export function useTargetCard(
	editor: CssEditor,
	{ goTo, show, startRule }: Ways
): void {
	const target = useSelect( ( select ) => select( store ).getTarget(), [] );
	const { clearTarget } = useDispatch( store );
	useEffect( () => {
		if ( ! target ) {
			return;
		}
		clearTarget();
		const named = rulesNaming(
			outlineOf( editor.getSheet() ),
			target.name
		);
		if ( target.create && ! named.length ) {
			startRule( target.name );
		} else if (
			named[ 0 ] &&
			! named.some( ( { brace } ) => goTo( brace + 1 ) )
		) {
			show( named[ 0 ].from );
		}
	} );
}
