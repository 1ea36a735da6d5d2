<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles;

/**
 * Who may edit the stylesheet.
 *
 * @internal
 */
final class Capability {

	public const NAME = 'kntnt_edit_global_styles';

	/**
	 * Maps the meta capability to what core asks for Additional CSS.
	 *
	 * @param mixed $required The primitive capabilities so far.
	 * @param mixed $capability The capability that is checked.
	 * @param mixed $user_id The user who is checked.
	 */
	public static function map( mixed $required, mixed $capability, mixed $user_id ): mixed {
		// A callback that ran earlier and replaced the name has decided already.
		if ( self::NAME !== $capability || [ self::NAME ] !== $required ) {
			return $required;
		}
		return [ ...map_meta_cap( 'edit_theme_options', (int) $user_id ), ...map_meta_cap( 'edit_css', (int) $user_id ) ];
	}

	/**
	 * For code that REST and WP-CLI share. REST lets no one in without a user, and
	 * WP-CLI acts as the site's owner unless --user names one.
	 */
	public static function allows( string $capability, int ...$post_id ): bool {
		return is_user_logged_in() ? current_user_can( $capability, ...$post_id ) : defined( 'WP_CLI' );
	}

	public static function granted(): bool {
		return current_user_can( self::NAME );
	}
}
