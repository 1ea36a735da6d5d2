import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { hintLine } from '../../draft/hint-line';
import { store } from '../../store';
import { classesIn } from '../../css/classes';
import { ensuringRule } from '../../css/edits/add-rule';
import { reveal } from '../reveal';
import type { CssEditor } from '../use-css-editor';

/**
 * Leads to the rule that the workspace was opened for.
 *
 * @return The class that was asked for, if it has no rule.
 */
export function useTarget( editor: CssEditor ): string | undefined {
	const target = useSelect( ( select ) => select( store ).getTarget(), [] );
	const { clearTarget } = useDispatch( store );
	const [ missing, setMissing ] = useState< string >();

	useEffect( () => {
		if ( ! target ) {
			return;
		}
		const { name, create } = target;
		const anchor = classesIn( editor.getSheet() ).get( name );
		if ( anchor !== undefined ) {
			reveal( editor.view, anchor );
		} else if ( create ) {
			editor.apply(
				ensuringRule( editor.getSheet(), name, {}, hintLine( name ) )
			);
			editor.view.focus();
		}
		setMissing( anchor === undefined && ! create ? name : undefined );
		clearTarget();
	}, [ target, editor, clearTarget ] );

	return missing;
}
