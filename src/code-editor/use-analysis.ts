import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { useDispatch, useRegistry, useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { store } from '../store';
import { append } from './append';
import type { CssEditor } from './use-css-editor';

/**
 * Marks the problems that the server found, and leads to the rule that the modal was opened for.
 *
 * @return The class that was asked for, if it has no rule.
 */
export function useAnalysis( editor: CssEditor ): string | undefined {
	const { analysis, target } = useSelect(
		( select ) => ( {
			analysis: select( store ).getAnalysis(),
			target: select( store ).getTarget(),
		} ),
		[]
	);
	const { open } = useDispatch( store );
	const registry = useRegistry();
	const [ missing, setMissing ] = useState< string >();

	useEffect( () => {
		// Positions hold for the analysed text only. The marks that are there move along with edits.
		if ( analysis?.source !== editor.getText() ) {
			return;
		}
		const { view } = editor;
		view.dispatch(
			setDiagnostics(
				view.state,
				analysis.problems.map( ( problem ) => ( {
					...problem,
					severity: 'warning',
				} ) )
			)
		);
		if ( ! target ) {
			return;
		}
		const { name, create } = target;
		const anchor = analysis.classes.find(
			( entry ) => entry[ 0 ] === name
		)?.[ 1 ];
		if ( anchor !== undefined ) {
			view.dispatch( {
				selection: { anchor },
				effects: EditorView.scrollIntoView( anchor, {
					y: 'start',
					yMargin: 60,
				} ),
			} );
			view.focus();
		} else if ( create ) {
			// A second hint would replace the first one's description.
			const isHinted = registry
				.select( store )
				.getSuggestions()
				.some( ( suggestion ) => suggestion.name === name );
			const spelling = name.replace(
				/[|\\]|\*(?=\/)/g,
				( sign ) =>
					`\\${ sign.charCodeAt( 0 ).toString( 16 ).padStart( 6, '0' ) }`
			);
			append(
				view,
				`${ isHinted ? '' : `/* @hint ${ spelling } */\n` }.${ window.CSS.escape( name ) } {\n\t\n}\n`,
				3
			);
		}
		setMissing( anchor === undefined && ! create ? name : undefined );
		open();
	}, [ analysis, target, editor, open, registry ] );

	return missing;
}
