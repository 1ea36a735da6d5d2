<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Storage;

/**
 * Our entries in the editor's preferences, which WordPress keeps in one row for each user and site.
 *
 * @internal
 */
final class Preferences {

	/** Our scope has this name. Core's own lists, such as that of open panels, have names that start with it. */
	private const NAME = 'kntnt-global-styles';

	/**
	 * Removes them for the current site, also from users who have left it.
	 */
	public static function delete_all(): void {
		global $wpdb;
		$key   = $wpdb->get_blog_prefix() . 'persisted_preferences';
		$users = Database::rows( $wpdb->prepare( "SELECT user_id FROM $wpdb->usermeta WHERE meta_key = %s AND meta_value LIKE %s", $key, '%' . self::NAME . '%' ) );
		foreach ( $users as [ $user ] ) {
			update_user_meta( (int) $user, $key, wp_slash( self::without_ours( get_user_meta( (int) $user, $key, true ) ) ) );
		}
	}

	private static function without_ours( mixed $preferences ): mixed {
		if ( ! is_array( $preferences ) ) {
			return $preferences;
		}
		$is_list = array_is_list( $preferences );
		$kept    = array_filter( $preferences, static fn ( mixed $value, int|string $key ): bool => ! self::is_ours( $is_list ? $value : $key ), ARRAY_FILTER_USE_BOTH );
		return array_map( self::without_ours( ... ), $is_list ? array_values( $kept ) : $kept );
	}

	private static function is_ours( mixed $name ): bool {
		return is_string( $name ) && str_starts_with( "$name/", self::NAME . '/' );
	}
}
