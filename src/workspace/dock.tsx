import { useFocusReturn, useMergeRefs } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { REGION_CLASS } from '../wordpress/editor-frame';
import { handleKey } from './keys';
import { useFocusKeeper } from './use-focus-keeper';
import { useResizing, type Edge, type Host } from './use-resizing';
import type { CssEditor } from '../code-editor/use-css-editor';
import { PublishBar } from './footer';
import { Status } from './status';
import type { TabChoice } from './tabs';
import './dock.css';

interface Props {
	edge: Edge;
	host: Host;
	/** The most that it may take. */
	room?: number;
	editor: CssEditor;
	choice: TabChoice;
	/** They move the workspace or close it. */
	frameButtons: React.ReactNode;
	children: React.ReactNode;
}

/** The workspace as a region beside the others. */
export function Dock( {
	edge,
	host,
	room,
	editor,
	choice,
	frameButtons,
	children,
}: Props ): JSX.Element {
	const [ size, handle ] = useResizing( edge, host, room );
	const region = useRef< HTMLElement >( null );
	const openings = useSelect(
		( select ) => select( store ).getOpenings(),
		[]
	);

	// To ask for the workspace while it is open is to go there.
	useEffect( () => {
		const element = region.current!;
		if ( ! element.matches( ':focus-within' ) ) {
			(
				element.querySelector< HTMLElement >( '.cm-content' ) ?? element
			).focus();
		}
	}, [ openings ] );

	// At the side there is no room for it beside the buttons.
	const status = <Status editor={ editor } choice={ choice } />;
	return (
		// eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- The keys come from the controls inside.
		<div
			ref={ useMergeRefs( [
				region,
				useFocusReturn(),
				useFocusKeeper(),
			] ) }
			role="region"
			tabIndex={ -1 }
			aria-label={ __( 'Edit Global Styles', 'kntnt-global-styles' ) }
			className={ `${ REGION_CLASS } kntnt-global-styles-workspace kntnt-global-styles-dock is-${ edge }` }
			style={ { flexBasis: size } }
			onKeyDown={ ( event ) => handleKey( event, editor ) }
		>
			{ handle }
			<div className="kntnt-global-styles-dock__header">
				<PublishBar choice={ choice } />
				{ edge === 'bottom' && status }
				{ frameButtons }
			</div>
			<div className="kntnt-global-styles-dock__body">{ children }</div>
			{ edge === 'side' && status }
		</div>
	);
}
