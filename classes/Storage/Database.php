<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Storage;

use Kntnt\Global_Styles\Failure;

/**
 * Runs prepared SQL, and turns an error into a Failure where $wpdb would give an empty result.
 *
 * @internal
 */
final class Database {

	/**
	 * @return int The number of rows that changed.
	 */
	public static function query( string $prepared ): int {
		global $wpdb;
		$suppressed = $wpdb->suppress_errors();
		$result     = $wpdb->query( $prepared ); // phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- The callers prepare it.
		$wpdb->suppress_errors( $suppressed );
		return false === $result ? throw self::failure() : (int) $result;
	}

	/**
	 * @return list<list<string>>
	 */
	public static function rows( string $prepared ): array {
		global $wpdb;
		self::query( $prepared );
		$rows = array_map( static fn ( object $row ): array => array_values( get_object_vars( $row ) ), $wpdb->last_result ?? [] );
		// A row may be megabytes, which $wpdb would hold on to.
		$wpdb->flush();
		return array_values( $rows );
	}

	public static function failure(): Failure {
		global $wpdb;
		/* translators: %s: the database's error message. */
		return new Failure( 'database', sprintf( __( 'The database refused the request: %s', 'kntnt-global-styles' ), $wpdb->last_error ), 500 );
	}
}
