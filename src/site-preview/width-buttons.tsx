import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { desktop, fullscreen, mobile, tablet } from '@wordpress/icons';
import type { Device } from '../canvas/devices';

/** A device's width, whatever room there is, or so many pixels. */
export type Width = Device | 'Fit' | number;

export function WidthButtons( {
	width,
	onChange,
}: {
	width: Width;
	onChange: ( width: Width ) => void;
} ): JSX.Element {
	const choices: [ Width, JSX.Element, string ][] = [
		[ 'Fit', fullscreen, __( 'Fit the window', 'kntnt-global-styles' ) ],
		[ 'Desktop', desktop, __( 'Desktop', 'kntnt-global-styles' ) ],
		[ 'Tablet', tablet, __( 'Tablet', 'kntnt-global-styles' ) ],
		[ 'Mobile', mobile, __( 'Mobile', 'kntnt-global-styles' ) ],
	];
	return (
		<div
			role="group"
			aria-label={ __( 'Width of the preview', 'kntnt-global-styles' ) }
			className="kntnt-global-styles-site__widths"
		>
			{ choices.map( ( [ name, icon, label ] ) => (
				<Button
					key={ name }
					size="compact"
					icon={ icon }
					label={ label }
					isPressed={ name === width }
					onClick={ () => onChange( name ) }
				/>
			) ) }
		</div>
	);
}
