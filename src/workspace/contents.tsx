import { useDispatch, useSelect } from '@wordpress/data';
import { CodeTools } from '../code-editor/tools/code-tools';
import type { CssEditor } from '../code-editor/use-css-editor';
import { store } from '../store';
import { lazyPart } from '../ui/lazy-part';
import { Notices } from './notices';
import { Tabs, type RulesTab, type TabChoice } from './tabs';
import { ErrorBoundary } from '../ui/error-boundary';
import { Loaded } from '../ui/loaded';
import '../ui/ui.css';
import './workspace.css';

const ConflictView = lazyPart(
	() =>
		import(
			/* webpackChunkName: "lazy-history" */ '../history/conflict-view'
		)
);

const addDialog = () =>
	import( /* webpackChunkName: "lazy-transfer" */ '../transfer/add-dialog' );

/** It is in here, since a dialog that opens elsewhere would close the workspace's own. */
function ImportDialog(): JSX.Element | null {
	const incoming = useSelect(
		( select ) => select( store ).getState().incoming,
		[]
	);
	const { set } = useDispatch( store );
	const close = (): void => void set( { incoming: null } );
	return (
		incoming && (
			<ErrorBoundary onError={ close }>
				<Loaded chunk={ addDialog } { ...incoming } onClose={ close } />
			</ErrorBoundary>
		)
	);
}

interface Props {
	editor: CssEditor;
	choice: TabChoice;
	rulesTab?: RulesTab;
}

/** What the workspace holds, be it a modal, a dock or the admin screen. */
export function Contents( { editor, choice, rulesTab }: Props ): JSX.Element {
	const conflict = useSelect(
		( select ) => select( store ).getConflict(),
		[]
	);
	return (
		<>
			<Notices editor={ editor } />
			{ conflict ? (
				<ConflictView
					key={ conflict.theirs.version }
					conflict={ conflict }
				/>
			) : (
				<Tabs
					editor={ editor }
					choice={ choice }
					rulesTab={ rulesTab }
				/>
			) }
			<ImportDialog />
			<CodeTools
				editor={ editor }
				onShowText={ () => choice.show( 'code' ) }
			/>
		</>
	);
}
