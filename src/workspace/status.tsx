import { useSelect } from '@wordpress/data';
import { __, _x } from '@wordpress/i18n';
import { ProblemCount } from '../code-editor/problems/problem-list';
import type { CssEditor } from '../code-editor/use-css-editor';
import { store } from '../store';
import type { TabChoice } from './tabs';

/** Whether visitors have the text that the workspace shows. */
function useStateOfText(): string {
	return useSelect( ( select ) => {
		const own = select( store );
		if ( own.isSaving() ) {
			return __( 'Publishing…', 'kntnt-global-styles' );
		}
		if ( own.getConflict() ) {
			return __( 'Clash', 'kntnt-global-styles' );
		}
		if ( own.getSaving().isUnsure && ! own.hasDraft() ) {
			return __( 'Not confirmed', 'kntnt-global-styles' );
		}
		return own.hasDraft()
			? _x( 'Draft', 'the state of the CSS', 'kntnt-global-styles' )
			: __( 'Published', 'kntnt-global-styles' );
	}, [] );
}

/** The text's state and its count of problems, which every tab shows. */
export function Status( {
	editor,
	choice,
}: {
	editor: CssEditor;
	choice: TabChoice;
} ): JSX.Element {
	const hasConflict = useSelect(
		( select ) => !! select( store ).getConflict(),
		[]
	);
	const isListed = choice.name === 'code' && choice.listsProblems;

	function toggleList(): void {
		choice.setListsProblems( ! isListed );
		if ( choice.name !== 'code' ) {
			choice.show( 'code' );
		}
	}

	return (
		<div className="kntnt-global-styles-status">
			<span role="status" className="kntnt-global-styles-modal__status">
				{ useStateOfText() }
			</span>
			<ProblemCount
				editor={ editor }
				isOpen={ isListed }
				onToggle={ hasConflict ? undefined : toggleList }
			/>
		</div>
	);
}
