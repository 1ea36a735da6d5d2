import { useEffect } from '@wordpress/element';

/** Has the browser ask before the page is left. */
export function useLeaveWarning( isActive: boolean ): void {
	useEffect( () => {
		if ( ! isActive ) {
			return;
		}
		const warn = ( event: BeforeUnloadEvent ): void =>
			event.preventDefault();
		window.addEventListener( 'beforeunload', warn );
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ isActive ] );
}
