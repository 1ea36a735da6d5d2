import { __ } from '@wordpress/i18n';

/** A list of places that scrolls, also by keyboard when it has no links. */
export function Places( {
	children,
}: {
	children: React.ReactNode;
} ): JSX.Element {
	return (
		<div
			className="kntnt-global-styles-scroll kntnt-global-styles-class__places"
			role="group"
			aria-label={ __( 'Places', 'kntnt-global-styles' ) }
			tabIndex={ 0 }
		>
			{ children }
		</div>
	);
}
