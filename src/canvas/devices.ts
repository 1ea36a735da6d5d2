import { widthsOf } from '../css/widths';

export type Device = 'Desktop' | 'Tablet' | 'Mobile';

/** The widths of the editor's device previews. From WordPress 7.1 they lie just below the theme's breakpoints. */
export function deviceWidths(
	theme: Record< string, string >
): Record< Device, number > {
	function below( prelude = '' ): number | undefined {
		const { max } = widthsOf( [ prelude ] );
		return max < Infinity ? max - 1 : undefined;
	}
	return {
		Desktop: 1440,
		Tablet: below( theme.tablet ) ?? 780,
		Mobile: below( theme.mobile ) ?? 360,
	};
}

/** The widest device at which a media query holds, or else the one that is nearest to it. */
export function deviceFor(
	prelude: string,
	widths: Record< Device, number >
): Device {
	const frame = document.body.appendChild(
		document.createElement( 'iframe' )
	);
	function holdsAt( width: number ): boolean {
		frame.style.cssText = `position:fixed;visibility:hidden;border:0;max-width:none;width:${ width }px`;
		// Measuring lays the frame out at its new width.
		frame.getBoundingClientRect();
		return frame.contentWindow!.matchMedia(
			prelude.slice( '@media'.length )
		).matches;
	}
	const devices = Object.keys( widths ) as Device[];
	const device =
		devices.find( ( each ) => holdsAt( widths[ each ] ) ) ??
		( holdsAt( 1 ) ? 'Mobile' : 'Desktop' );
	frame.remove();
	return device;
}
