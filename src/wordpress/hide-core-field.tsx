import { useRefEffect } from '@wordpress/compose';
import { __ } from '@wordpress/i18n';

/**
 * Hides core's "Additional CSS class(es)" when placed beside it in the Advanced panel.
 *
 * The control has no class of its own, so it is found by its label in core's translation.
 * If that ever fails, both fields show, and both edit the same attribute. Where ours does not show, core's stays.
 */
export function HideCoreField(): JSX.Element {
	const ref = useRefEffect( ( marker: HTMLElement ) => {
		const panel = marker.closest( '.components-panel__body' );
		if ( ! panel ) {
			return;
		}
		// eslint-disable-next-line @wordpress/i18n-text-domain -- The text is core's.
		const text = __( 'Additional CSS class(es)' );
		let field: HTMLElement | null | undefined;
		const hide = (): void => {
			field = [ ...panel.querySelectorAll( 'label' ) ]
				.find( ( label ) => label.textContent === text )
				?.closest< HTMLElement >( '.components-base-control' );
			field?.classList.add( 'kntnt-global-styles-replaced' );
		};
		const observer = new window.MutationObserver( hide );
		observer.observe( panel, { childList: true, subtree: true } );
		hide();
		return () => {
			observer.disconnect();
			field?.classList.remove( 'kntnt-global-styles-replaced' );
		};
	}, [] );
	return <span ref={ ref } hidden />;
}
