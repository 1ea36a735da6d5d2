<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

use Kntnt\Global_Styles\Integrations\Caches;
use Kntnt\Global_Styles\Optimize\Watch;

/**
 * The two small scripts for visitors' pages: the guard, and classNames() for code that asks for it.
 *
 * @internal
 */
final class Browser_Scripts {

	public const CLASS_NAMES = 'kntnt-global-styles-class-names';

	public function __construct( private readonly string $plugin_file ) {}

	public function is_built(): bool {
		return is_file( plugin_dir_path( $this->plugin_file ) . 'js/guard.js' );
	}

	/**
	 * Registered whatever the settings, since other scripts may depend on it.
	 */
	public function register_class_names(): void {
		wp_register_script( self::CLASS_NAMES, plugin_dir_url( $this->plugin_file ) . 'js/class-names.js', [], '1', false );
	}

	/**
	 * The guard, after an element that tells it what to do. Other plugins move a script and drop its attributes, and leave that alone.
	 *
	 * @param string           $link_url The URL that the page had for the full stylesheet. Our other files lie beside it.
	 * @param string           $rescue   The URL to switch to.
	 * @param array<array-key> $classes  The classes of the HTML that is sent.
	 */
	public function guard( Watch $watch, string $link_url, string $rescue, array $classes ): string {
		// No word may be empty or have a space. No element has the tag _.
		$words = [ $rescue, $watch->classes, $watch->elements ?: '_' ];
		if ( '' !== $watch->file ) {
			array_push( $words, self::beside( $link_url, $watch->file ), (string) $watch->checksum( $classes ) );
		}
		$settings   = sprintf( '<meta name="kntnt-global-styles" content="%s">', htmlspecialchars( implode( ' ', str_replace( ' ', '%20', $words ) ) ) );
		$attributes = [ 'id' => 'kntnt-global-styles-guard' ] + Caches::RUN_AT_ONCE;
		return $settings . wp_get_inline_script_tag( (string) file_get_contents( plugin_dir_path( $this->plugin_file ) . 'js/guard.js' ), $attributes ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
	}

	/**
	 * Whether a finished page was given the guard. Its settings tell, since the script may have been combined with others.
	 */
	public static function is_guarded( string $html ): bool {
		return 1 === preg_match( '~<meta\s[^>]*name=["\']?kntnt-global-styles["\'\s>]~', $html );
	}

	/**
	 * The map for classNames(), on a page that has that script.
	 *
	 * @param array<array-key, string> $names
	 */
	public function name_map( array $names ): string {
		$attributes = [
			'id'   => self::CLASS_NAMES . '-map',
			'type' => 'application/json',
		];
		return $names && wp_script_is( self::CLASS_NAMES, 'done' ) ? wp_get_inline_script_tag( (string) wp_json_encode( (object) $names, JSON_HEX_TAG ), $attributes ) : '';
	}

	/**
	 * The URL of a file in the same folder as another.
	 */
	public static function beside( string $url, string $file ): string {
		return substr( $url, 0, (int) strrpos( explode( '?', $url )[0], '/' ) + 1 ) . $file;
	}
}
