import { useCommand } from '@wordpress/commands';
import { useDispatch, useSelect } from '@wordpress/data';
import { PluginMoreMenuItem } from '@wordpress/editor';
import { useCallback, useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { code } from '@wordpress/icons';
import { store as shortcuts } from '@wordpress/keyboard-shortcuts';
import { displayShortcut } from '@wordpress/keycodes';
import { ErrorBoundary } from '../ui/error-boundary';
import { store } from '../store';
import { selectCore } from '../wordpress/stores';
import { listenForOpenKey } from './open-key';
import { Loaded, type Chunk } from '../ui/loaded';

const OPEN = 'kntnt-global-styles/open';

function Workspace(): JSX.Element {
	// A chunk of its own for each opening, so that each fetches the stylesheet.
	const chunk: Chunk = async () => {
		const loaded = await import(
			/* webpackChunkName: "lazy-style-editor" */ './workspace'
		);
		await loaded.load();
		return loaded;
	};
	return <Loaded chunk={ chunk } />;
}

const moveDialog: Chunk = () =>
	import(
		/* webpackChunkName: "lazy-move-styles" */ '../move-styles/move-dialog'
	);

/** The shortcut and the command that open the workspace, and the workspace while it is open. */
export function Launcher(): JSX.Element {
	const isOpen = useSelect( ( select ) => select( store ).isOpen(), [] );
	const isMoving = useSelect(
		( select ) => !! select( store ).getMoving(),
		[]
	);
	const { open, close, setMoving } = useDispatch( store );
	const { registerShortcut } = useDispatch( shortcuts );
	const label = __( 'Open Global Style Editor', 'kntnt-global-styles' );

	useEffect( () => {
		registerShortcut( {
			name: OPEN,
			category: 'global',
			description: label,
			keyCombination: { modifier: 'primaryShift', character: 'g' },
		} );
	}, [ registerShortcut, label ] );
	useEffect( () => listenForOpenKey( document ), [] );
	useCommand( {
		name: OPEN,
		label,
		icon: code,
		callback: useCallback(
			( palette ) => {
				palette.close();
				open();
			},
			[ open ]
		),
	} );

	// If the workspace fails, what was typed in it stays as the draft.
	return (
		<>
			{ isOpen && (
				<ErrorBoundary onError={ close }>
					<Workspace />
				</ErrorBoundary>
			) }
			{ isMoving && (
				<ErrorBoundary onError={ () => setMoving( null ) }>
					<Loaded chunk={ moveDialog } />
				</ErrorBoundary>
			) }
		</>
	);
}

/** The item in the Options menu, in the editors that let plugins add one. */
export function MenuItem(): JSX.Element | null {
	const canEdit = useSelect( ( select ) => select( store ).canEdit(), [] );
	const { open } = useDispatch( store );
	if ( ! canEdit || ! selectCore( 'core/editor' ) ) {
		return null;
	}
	return (
		<PluginMoreMenuItem
			icon={ code }
			shortcut={ displayShortcut.primaryShift( 'g' ) }
			onClick={ () => open() }
		>
			{ __( 'Edit Global Styles', 'kntnt-global-styles' ) }
		</PluginMoreMenuItem>
	);
}
