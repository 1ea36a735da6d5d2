import { useDispatch, useSelect } from '@wordpress/data';
import { CodeTools } from '../code-editor/tools/code-tools';
import type { CssEditor } from '../code-editor/use-css-editor';
import { store } from '../store';
import { lazyPart } from '../ui/lazy-part';
import { Notices } from './notices';
import { Tabs, type RulesTab, type TabChoice } from './tabs';
import { ErrorBoundary } from '../ui/error-boundary';
import { Loaded } from '../ui/loaded';
import { Questions } from '../ui/ask';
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
		( select ) => select( store ).getIncoming(),
		[]
	);
	const { setIncoming } = useDispatch( store );
	const close = (): void => void setIncoming();
	return incoming ? (
		<ErrorBoundary onError={ close }>
			<Loaded chunk={ addDialog } { ...incoming } onClose={ close } />
		</ErrorBoundary>
	) : null;
}

interface Props {
	editor: CssEditor;
	choice: TabChoice;
	rulesTab?: RulesTab;
	/** Leads to the rules of an element in the site preview, where there is one. */
	onPick?: ( place: string ) => void;
}

/** What the workspace holds, be it a modal, a dock or the admin screen. */
export function Contents( props: Props ): JSX.Element {
	const { editor, choice } = props;
	const conflict = useSelect(
		( select ) => select( store ).getConflict(),
		[]
	);
	return (
		<>
			<Notices editor={ editor } choice={ choice } />
			{ conflict ? (
				<ConflictView
					key={ conflict.theirs.version }
					conflict={ conflict }
				/>
			) : (
				<Tabs { ...props } />
			) }
			<ImportDialog />
			<Questions />
			<CodeTools
				editor={ editor }
				onShowText={ () => choice.show( 'code' ) }
			/>
		</>
	);
}
