import { Button } from '@wordpress/components';
import { __, isRTL } from '@wordpress/i18n';
import { close, drawerLeft, drawerRight, footer } from '@wordpress/icons';
import type { Docking } from './use-dock';
import type { Edge } from './use-resizing';

export function EdgeButtons( {
	edge,
	offered = [ 'side', 'bottom' ],
	onPress,
}: {
	edge: Edge | null;
	offered?: Edge[];
	onPress: ( edge: Edge ) => void;
} ): JSX.Element {
	const edges: [ Edge, JSX.Element, string ][] = [
		[
			'side',
			isRTL() ? drawerLeft : drawerRight,
			__( 'Dock to the side', 'kntnt-global-styles' ),
		],
		[ 'bottom', footer, __( 'Dock to the bottom', 'kntnt-global-styles' ) ],
	];
	return (
		<>
			{ edges
				.filter( ( [ name ] ) => offered.includes( name ) )
				.map( ( [ name, icon, label ] ) => (
					<Button
						key={ name }
						size="compact"
						icon={ icon }
						label={ label }
						isPressed={ name === edge }
						onClick={ () => onPress( name ) }
					/>
				) ) }
		</>
	);
}

/** Moves the workspace or closes it. A pressed button leads back to the modal. */
export function FrameButtons( {
	docking: { edges, edge, setEdge },
	onClose,
}: {
	docking: Docking;
	onClose: () => void;
} ): JSX.Element {
	return (
		<>
			<EdgeButtons
				edge={ edge }
				offered={ edges }
				onPress={ ( name ) => setEdge( name === edge ? null : name ) }
			/>
			<Button
				size="compact"
				icon={ close }
				label={ __( 'Close', 'kntnt-global-styles' ) }
				onClick={ onClose }
			/>
		</>
	);
}
