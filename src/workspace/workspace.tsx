import { useDispatch } from '@wordpress/data';
import {
	createPortal,
	useEffect,
	useLayoutEffect,
	useRef,
} from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { SelectedBlockClasses } from '../class-selector/selected-block-classes';
import { useCssEditor } from '../code-editor/use-css-editor';
import { startDrafting } from '../draft/start-drafting';
import { publishing } from '../draft';
import { store } from '../store';
import { lazyPart } from '../ui/lazy-part';
import { rowOf } from '../wordpress/editor-frame';
import { isSiteOverview } from '../wordpress/screen';
import { Contents } from './contents';
import { Dock } from './dock';
import { FrameButtons } from './frame-buttons';
import { fenceOffKeys } from './keys';
import { WorkspaceModal } from './modal';
import { useTabChoice } from './tabs';
import { useDocking } from './use-dock';
import { endReview } from './reviewing';

const CHECK_MS = 100;

const BlockTab = lazyPart(
	() =>
		import(
			/* webpackChunkName: "lazy-block-rules" */ '../block-rules/block-tab'
		)
);

/** The stylesheet must have come before the workspace is shown. */
export const load = (): Promise< void > => publishing.load();

/** The workspace in a block editor. Its view and its tab outlive a move between the modal and the dock. */
export default function Workspace(): JSX.Element | null {
	const { close, setDocked } = useDispatch( store );
	const editor = useCssEditor();
	const docking = useDocking();
	const { edge, skeleton } = docking;
	const choice = useTabChoice( !! edge );
	const wasDocked = useRef( false );
	// The site editor takes its frame down on the way to another document, and to leave its edit mode.
	const hasLostDock = wasDocked.current && ! skeleton;

	useEffect( startDrafting, [] );

	useEffect( fenceOffKeys, [] );
	useEffect( () => endReview, [] );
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

	const blockTab = {
		title: __( 'Block', 'kntnt-global-styles' ),
		content: (
			<BlockTab
				editor={ editor }
				classField={ <SelectedBlockClasses /> }
				onShowText={ () => choice.show( 'code' ) }
			/>
		),
	};
	const content = (
		<Contents editor={ editor } choice={ choice } rulesTab={ blockTab } />
	);
	if ( hasLostDock ) {
		return null;
	}
	if ( ! edge || ! skeleton ) {
		return (
			<WorkspaceModal
				choice={ choice }
				docking={ docking }
				editor={ editor }
			>
				{ content }
			</WorkspaceModal>
		);
	}
	// Inside the editor's frame it takes room of its own, and is among the regions that Ctrl+` visits.
	const row = rowOf( skeleton );
	return createPortal(
		<Dock
			edge={ edge }
			host="editor"
			room={ edge === 'side' ? docking.sideRoom : undefined }
			editor={ editor }
			choice={ choice }
			frameButtons={
				<FrameButtons docking={ docking } onClose={ () => close() } />
			}
		>
			{ content }
		</Dock>,
		( edge === 'side' && row ) || skeleton
	);
}
