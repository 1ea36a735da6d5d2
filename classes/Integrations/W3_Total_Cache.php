<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

defined( 'ABSPATH' ) || exit;

/**
 * W3 Total Cache, which keeps pages and combines stylesheets.
 *
 * @internal
 */
final class W3_Total_Cache extends Cache {

	public const HANDS_OFF = [ 'DONOTMINIFY' ];

	private const OUR_FILES = '/kntnt-global-styles/kntnt-global-styles';

	/** The setting that lists the URLs which Browser Cache leaves as they are. */
	private const LEFT_ALONE = 'browsercache.replace.exceptions';

	/**
	 * It names a combined file after the paths of its parts, without our version, so browsers would keep
	 * the old CSS for a year. Our file is therefore left where it is, with its version.
	 */
	public static function add_hooks(): void {
		add_filter( 'w3tc_minify_css_do_tag_minification', static fn ( mixed $combines, mixed $tag ): mixed => str_contains( (string) $tag, self::OUR_FILES ) ? false : $combines, 10, 2 );
		add_action( 'wp_enqueue_scripts', self::keep_our_version( ... ) );
	}

	public function name(): string {
		return 'W3 Total Cache';
	}

	public function is_present(): bool {
		return function_exists( 'w3tc_flush_posts' );
	}

	public function purge(): void {
		// A group of files that someone has put together by hand may still hold ours.
		self::call( 'w3tc_minify_flush' );
		self::call( 'w3tc_flush_posts' );
	}

	/**
	 * Its option to remove query strings has no filter. The setting is changed for this page view, and is not saved.
	 */
	private static function keep_our_version(): void {
		$settings = self::call( 'w3tc_config' );
		if ( self::call( [ $settings, 'get_boolean' ], 'browsercache.cssjs.querystring' ) ) {
			self::call( [ $settings, 'set' ], self::LEFT_ALONE, [ ...self::call( [ $settings, 'get_array' ], self::LEFT_ALONE ), self::OUR_FILES ] );
		}
	}
}
