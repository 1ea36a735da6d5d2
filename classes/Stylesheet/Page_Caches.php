<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

/**
 * Purges the caching plugins that are present, once a request for each site.
 *
 * It waits for the end of the request, so that no page is cached again between two of its changes.
 *
 * @internal
 */
final class Page_Caches {

	/** @var array<int, true> The sites to purge. */
	private array $due = [];

	/**
	 * @return array<string, callable(): mixed> The name of each that is present => how it is purged. Combined CSS goes before the pages that link it.
	 */
	public function found(): array {
		$pages = array_filter(
			[
				'WP Super Cache'             => self::calls( [ 'wp_cache_clear_cache' => [ is_multisite() ? get_current_blog_id() : 0 ] ] ),
				'W3 Total Cache'             => self::calls(
					[
						'w3tc_minify_flush' => [],
						'w3tc_flush_posts'  => [],
					]
				),
				'WP Rocket'                  => self::calls(
					[
						'rocket_clean_minify' => [ 'css' ],
						'rocket_clean_domain' => [],
					]
				),
				'LiteSpeed Cache'            => has_action( 'litespeed_purge_all' ) ? static fn () => do_action( 'litespeed_purge_all' ) : null,
				'WP Fastest Cache'           => has_action( 'wpfc_clear_all_cache' ) ? static fn () => do_action( 'wpfc_clear_all_cache', true ) : self::calls( [ 'wpfc_clear_all_cache' => [ true ] ] ),
				'Cache Enabler'              => has_action( 'cache_enabler_clear_site_cache' ) ? static fn () => do_action( 'cache_enabler_clear_site_cache' ) : null,
				'SiteGround Speed Optimizer' => self::calls( [ 'sg_cachepress_purge_cache' => [] ] ),
			]
		);
		// Its argument has it purge page caches in turn, which is only wanted for those that we do not know.
		return array_filter( [ 'Autoptimize' => self::calls( [ 'autoptimizeCache::clearall' => [ ! $pages ] ] ) ] ) + $pages;
	}

	public function is_wanted(): bool {
		return (bool) apply_filters( 'kntnt-global-styles-purge-caches', true );
	}

	public function purge_soon(): void {
		$this->due[ get_current_blog_id() ] = true;
		if ( did_action( 'shutdown' ) ) {
			$this->purge();
			return;
		}
		// LiteSpeed purges by a header, so before a REST answer is sent and before its own shutdown.
		add_filter( 'rest_pre_serve_request', [ $this, 'purge' ] );
		add_action( 'shutdown', [ $this, 'purge' ], -10 );
	}

	/**
	 * @param mixed $value What a filter passes through.
	 */
	public function purge( mixed $value = null ): mixed {
		[ $due, $this->due ] = [ $this->due, [] ];
		foreach ( array_keys( $due ) as $site_id ) {
			$is_other = get_current_blog_id() !== $site_id;
			if ( $is_other ) {
				switch_to_blog( $site_id );
			}
			foreach ( self::safely( $this->is_wanted( ... ) ) ? $this->found() : [] as $purge ) {
				self::safely( $purge );
			}
			if ( $is_other ) {
				restore_current_blog();
			}
		}
		return $value;
	}

	/**
	 * The CSS is live by now, so neither an error nor stray output may spoil the answer.
	 */
	private static function safely( callable $task ): mixed {
		ob_start();
		try {
			return $task();
		} catch ( \Throwable $error ) {
			Filters::log( 'purge', $error );
			return null;
		} finally {
			ob_end_clean();
		}
	}

	/**
	 * @param array<string, list<mixed>> $calls A function => its arguments.
	 * @return \Closure|null Null if none of them exists.
	 */
	private static function calls( array $calls ): ?\Closure {
		$calls = array_filter( $calls, is_callable( ... ), ARRAY_FILTER_USE_KEY );
		return $calls ? static fn (): array => array_map( call_user_func_array( ... ), array_keys( $calls ), $calls ) : null;
	}
}
