import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { store } from '../store';
import { append } from './append';
import { newRule } from './new-rule';
import { reveal } from './reveal';
import type { CssEditor } from './use-css-editor';

/**
 * Leads to the rule that the workspace was opened for.
 *
 * @return The class that was asked for, if it has no rule.
 */
export function useTarget( editor: CssEditor ): string | undefined {
	const { analysis, target } = useSelect(
		( select ) => ( {
			analysis: select( store ).getAnalysis(),
			target: select( store ).getTarget(),
		} ),
		[]
	);
	const { clearTarget } = useDispatch( store );
	const [ missing, setMissing ] = useState< string >();

	useEffect( () => {
		// Positions hold for the analysed text only.
		if ( ! target || analysis?.source !== editor.getText() ) {
			return;
		}
		const { view } = editor;
		const { name, create } = target;
		const anchor = analysis.classes.find(
			( entry ) => entry[ 0 ] === name
		)?.[ 1 ];
		if ( anchor !== undefined ) {
			reveal( view, anchor );
		} else if ( create ) {
			append( view, newRule( name ), 3 );
		}
		setMissing( anchor === undefined && ! create ? name : undefined );
		clearTarget();
	}, [ analysis, target, editor, clearTarget ] );

	return missing;
}
