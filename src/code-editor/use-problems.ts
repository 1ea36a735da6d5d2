import { setDiagnostics } from '@codemirror/lint';
import { useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { store } from '../store';
import type { CssEditor } from './use-css-editor';

/** Marks the problems that the server found. */
export function useProblems( editor: CssEditor ): void {
	const analysis = useSelect(
		( select ) => select( store ).getAnalysis(),
		[]
	);
	useEffect( () => {
		// Positions hold for the analysed text only. The marks that are there move along with edits.
		if ( analysis?.source === editor.getText() ) {
			const marks = analysis.problems.map( ( problem ) => ( {
				...problem,
				severity: 'warning' as const,
			} ) );
			editor.view.dispatch( setDiagnostics( editor.view.state, marks ) );
		}
	}, [ analysis, editor ] );
}
