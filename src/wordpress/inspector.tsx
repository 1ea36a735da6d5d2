/**
 * Where in the block inspector our panels go.
 *
 * The group `bindings` is the one that is among the settings and never gives a block tabs. But core
 * does not document it. If a panel fails to show there, all go to the default group from then on.
 */
import { InspectorControls } from '@wordpress/block-editor';
import { Fill } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { HideCoreField } from './hide-core-field';
import './inspector.css';

const CHECK_MS = 250;

/** Core shows this whenever it shows a block's settings. */
const ADVANCED_PANEL = '.block-editor-block-inspector__advanced';

let bindingsShow: boolean | undefined;

function Witness(): null {
	useEffect( () => void ( bindingsShow ??= true ), [] );
	return null;
}

function useHasBindings(): boolean {
	const [ hasBindings, setHasBindings ] = useState( bindingsShow ?? true );
	useEffect( () => {
		let misses = 0;
		const timer = setInterval( () => {
			misses = document.querySelector( ADVANCED_PANEL ) ? misses + 1 : 0;
			// The first time, the panel may only be a render behind.
			if ( misses > 1 || bindingsShow !== undefined ) {
				setHasBindings( ( bindingsShow ??= false ) );
				clearInterval( timer );
			}
		}, CHECK_MS );
		return () => clearInterval( timer );
	}, [] );
	return hasBindings;
}

interface Props {
	children: React.ReactNode;
}

/** A panel among the settings of the block that renders it. */
export function AmongSettings( { children }: Props ): JSX.Element {
	return (
		<InspectorControls group={ useHasBindings() ? 'bindings' : 'default' }>
			<Witness />
			{ children }
		</InspectorControls>
	);
}

/** A panel for several blocks. It fills the slots by name, as InspectorControls shows nothing for blocks of mixed types. */
export function AmongSharedSettings( { children }: Props ): JSX.Element {
	// The first shows in a Settings tab, and the second where there is none.
	const slots =
		bindingsShow === false
			? [ 'InspectorControls' ]
			: [ 'InspectorControlsBindings', 'InspectorControlsStyles' ];
	return (
		<>
			{ slots.map( ( name ) => (
				<Fill key={ name } name={ name }>
					{ children }
				</Fill>
			) ) }
			<Fill name="InspectorAdvancedControls">
				<HideCoreField />
			</Fill>
		</>
	);
}
