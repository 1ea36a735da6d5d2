<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Integrations\Caches;

defined( 'ABSPATH' ) || exit;

/**
 * Purges the caching plugins that are present and tells all other caches, once a request for each site.
 *
 * It waits for the end of the request, so that no page is cached again between two of its changes.
 *
 * @internal
 */
final class Page_Caches {

	/** @var array<int, true> The sites to purge. */
	private array $due = [];

	public function is_wanted(): bool {
		return (bool) apply_filters( 'kntnt-global-styles-purge-caches', true );
	}

	public function purge_soon(): void {
		$this->due[ get_current_blog_id() ] = true;
		if ( did_action( 'shutdown' ) ) {
			$this->purge();
			return;
		}
		// A cache may purge by a header, so this runs before a REST answer is sent and before that cache's own shutdown.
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
			foreach ( self::safely( $this->is_wanted( ... ) ) ? Caches::present() : [] as $cache ) {
				self::safely( $cache->purge( ... ) );
			}
			// Last, since a CDN must not fetch a page that the site's own cache still holds.
			self::safely( static fn () => do_action( 'kntnt-global-styles-purge' ) );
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
}
