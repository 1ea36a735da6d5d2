<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

/**
 * The caching plugins that we know, for code that names none of them.
 *
 * @internal
 */
final class Caches {

	/** The constants that have caches and optimisers leave the current page alone. All of them heed the first. */
	private const HANDS_OFF = [ 'DONOTCACHEPAGE', ...W3_Total_Cache::HANDS_OFF, ...WP_Rocket::HANDS_OFF, ...LiteSpeed_Cache::HANDS_OFF ];

	/** The attributes that keep them from delaying a script until the visitor moves. */
	public const RUN_AT_ONCE = WP_Rocket::RUN_AT_ONCE + LiteSpeed_Cache::RUN_AT_ONCE;

	/**
	 * @param string $handle Our stylesheet's.
	 */
	public static function add_hooks( string $handle ): void {
		W3_Total_Cache::add_hooks();
		SiteGround::add_hooks( $handle );
	}

	/**
	 * @return list<Cache> In the order to purge them: combined CSS goes before the pages that link it.
	 */
	public static function present(): array {
		$is_present  = static fn ( Cache $cache ): bool => $cache->is_present();
		$known       = [ new WP_Super_Cache(), new W3_Total_Cache(), new WP_Rocket(), new LiteSpeed_Cache(), new WP_Fastest_Cache(), new Cache_Enabler(), new SiteGround() ];
		$page_caches = array_filter( $known, $is_present );
		$autoptimize = new Autoptimize( passes_on: ! $page_caches );
		return [ ...( $autoptimize->is_present() ? [ $autoptimize ] : [] ), ...$page_caches ];
	}

	/**
	 * Has caches and optimisers leave the current page alone.
	 */
	public static function keep_off(): void {
		foreach ( self::HANDS_OFF as $constant ) {
			defined( $constant ) || define( $constant, true );
		}
	}
}
