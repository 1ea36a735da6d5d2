import { __ } from '@wordpress/i18n';

export function messageOf( error: unknown ): string {
	return (
		( error as { message?: string } | null )?.message ||
		__( 'An unknown error occurred.', 'kntnt-global-styles' )
	);
}
