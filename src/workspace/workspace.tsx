import { useDispatch, useSelect } from '@wordpress/data';
import {
	createPortal,
	useEffect,
	useLayoutEffect,
	useRef,
} from '@wordpress/element';
import { CodeTools } from '../code-editor/code-tools';
import { useCssEditor } from '../code-editor/use-css-editor';
import { startDrafting } from '../draft/start-drafting';
import { showAtOnce } from '../preview/show-at-once';
import { store } from '../store';
import { lazyPart } from '../ui/lazy-part';
import { isSiteOverview } from '../wordpress/screen';
import { Dock } from './dock';
import { PublishBar } from './footer';
import { FrameButtons } from './frame-buttons';
import { WorkspaceModal } from './modal';
import { Notices } from './notices';
import { Tabs, useTabChoice } from './tabs';
import { useDocking } from './use-dock';
import '../ui/ui.css';
import './workspace.css';

const CHECK_MS = 100;

const ConflictView = lazyPart(
	() =>
		import(
			/* webpackChunkName: "lazy-history" */ '../history/conflict-view'
		)
);

/** The workspace in a block editor. Its text, undo history and tab outlive a move between the modal and the dock. */
export default function Workspace(): JSX.Element | null {
	const conflict = useSelect(
		( select ) => select( store ).getConflict(),
		[]
	);
	const { close, resolveConflict, setDocked } = useDispatch( store );
	const editor = useCssEditor();
	const docking = useDocking();
	const { edge, skeleton } = docking;
	const choice = useTabChoice( !! edge );
	const wasDocked = useRef( false );
	// The site editor takes its frame down on the way to another document, and to leave its edit mode.
	const hasLostDock = wasDocked.current && ! skeleton;

	useEffect( startDrafting, [] );
	useEffect( showAtOnce, [] );
	useLayoutEffect( () => {
		if ( hasLostDock ) {
			const timer = setInterval(
				() => isSiteOverview() && close(),
				CHECK_MS
			);
			return () => clearInterval( timer );
		}
		wasDocked.current = !! edge;
		setDocked( !! edge );
	}, [ edge, hasLostDock, close, setDocked ] );

	const content = (
		<>
			<Notices editor={ editor } />
			{ conflict ? (
				<ConflictView
					theirs={ conflict.css }
					editor={ editor }
					onResolve={ resolveConflict }
				/>
			) : (
				<Tabs editor={ editor } choice={ choice } />
			) }
			<CodeTools
				editor={ editor }
				onShowText={ () => choice.show( 'code' ) }
			/>
		</>
	);
	if ( hasLostDock ) {
		return null;
	}
	if ( ! edge || ! skeleton ) {
		return (
			<WorkspaceModal
				tab={ choice.name }
				docking={ docking }
				view={ editor.view }
			>
				{ content }
			</WorkspaceModal>
		);
	}
	const header = (
		<>
			<PublishBar tab={ choice.name } />
			<FrameButtons docking={ docking } onClose={ () => close() } />
		</>
	);
	// Inside the editor's frame it takes room of its own, and is among the regions that Ctrl+` visits.
	const row = skeleton.querySelector( '.interface-interface-skeleton__body' );
	return createPortal(
		<Dock edge={ edge } view={ editor.view } header={ header }>
			{ content }
		</Dock>,
		( edge === 'side' && row ) || skeleton
	);
}
