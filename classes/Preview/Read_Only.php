<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

defined( 'ABSPATH' ) || exit;

/**
 * Keeps the rest of a request from storing anything in the database, in a transient or among the cached options.
 *
 * Rendering a page writes more than one would think: core stores embeds and creates a
 * missing menu, and plugins count views and keep the HTML or CSS that they made.
 *
 * @internal
 */
final class Read_Only {

	/** A statement that changes rows or tables, after any comments. */
	private const WRITE = '~^(?:\s++|/\*.*?\*/)*+(?:INSERT|UPDATE|REPLACE|DELETE|CREATE|ALTER|DROP|TRUNCATE)\b~is';

	/** With no answer to this, delete_option() stops. Otherwise it takes the option out of the cache even if the database keeps it. */
	private const BEFORE_DELETE = '~^SELECT autoload FROM \S+ WHERE option_name = \'.*\'$~sD';

	private const TRANSIENT = '_transient_';

	/** Whether wp_cache_set() reaches other requests. */
	private static bool $has_shared_cache = false;

	public static function start(): void {
		// WordPress takes an empty query for one that failed.
		add_filter( 'query', static fn ( mixed $sql ): mixed => preg_match( self::WRITE, (string) $sql ) || preg_match( self::BEFORE_DELETE, (string) $sql ) ? '' : $sql, PHP_INT_MAX );
		defined( 'DONOTCACHEDB' ) || define( 'DONOTCACHEDB', true );
		nocache_headers();

		self::$has_shared_cache = (bool) wp_using_ext_object_cache();
		if ( self::$has_shared_cache ) {
			// Whatever else is done to options stays in this request.
			wp_cache_add_non_persistent_groups( [ 'options', 'site-options' ] );
			// Transients now go to the database, which refuses them. Those that exist are still read.
			wp_using_ext_object_cache( false );
			add_filter( 'pre_option', self::read_transient( ... ), 10, 2 );
		}
	}

	public static function has_shared_cache(): bool {
		return self::$has_shared_cache;
	}

	private static function read_transient( mixed $value, mixed $option ): mixed {
		$is_transient = false === $value && str_starts_with( (string) $option, self::TRANSIENT );
		return $is_transient ? wp_cache_get( substr( (string) $option, strlen( self::TRANSIENT ) ), 'transient' ) : $value;
	}
}
