import { __ } from '@wordpress/i18n';
import { isGenerated } from './core-classes';

/** A name as people type it, which may be with a selector's dot. */
export const tidyName = ( typed: string ): string =>
	typed.trim().replace( /^\./, '' );

/** Why a class cannot get this name. */
export function objectionTo( name: string ): string | undefined {
	if ( ! name ) {
		return __( 'The class needs a name.', 'kntnt-global-styles' );
	}
	if ( /[\s"'<>&=|\\]|\*\//.test( name ) ) {
		return __(
			'A class name may not hold spaces, quotes or < > & = | \\.',
			'kntnt-global-styles'
		);
	}
	return isGenerated( name )
		? __(
				'WordPress makes classes with such names itself.',
				'kntnt-global-styles'
			)
		: undefined;
}
