import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { hintLine } from '../../draft/hint-line';
import { store } from '../../store';
import { selectorOf } from '../../css/spelling';
import { append } from '../append';
import { reveal } from '../reveal';
import type { CssEditor } from '../use-css-editor';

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
			append(
				view,
				`${ hintLine( name ) }${ selectorOf( name ) } {\n\t\n}\n`,
				3
			);
		}
		setMissing( anchor === undefined && ! create ? name : undefined );
		clearTarget();
	}, [ analysis, target, editor, clearTarget ] );

	return missing;
}
