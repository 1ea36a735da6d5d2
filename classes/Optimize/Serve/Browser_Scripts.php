<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

use Kntnt\Global_Styles\Optimize\Variant;
use Kntnt\Global_Styles\Stylesheet\Front_End;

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
	 * The script tags that go before our link.
	 *
	 * @param string           $full_url The URL that the page had for the full stylesheet.
	 * @param array<array-key> $classes  The classes of the HTML that is sent.
	 */
	public function tags( Variant $variant, string $full_url, array $classes ): string {
		$folder = substr( $full_url, 0, (int) strrpos( explode( '?', $full_url )[0], '/' ) + 1 );
		$guard  = [
			'data-link' => Front_End::HANDLE . '-css',
			'data-full' => '' === $variant->bridge ? $full_url : $folder . $variant->bridge,
		] + ( $variant->watched_is_file ? [
			'data-list' => $folder . $variant->watched,
			'data-sum'  => (string) strlen( implode( '', $classes ) ),
		] : [ 'data-names' => $variant->watched ] );

		$code = (string) file_get_contents( plugin_dir_path( $this->plugin_file ) . 'js/guard.js' ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		$tag  = wp_get_inline_script_tag( $code, [ 'id' => 'kntnt-global-styles-guard' ] + $guard );
		if ( ! $variant->names || ! wp_script_is( self::CLASS_NAMES, 'done' ) ) {
			return $tag;
		}
		$attributes = [
			'id'   => self::CLASS_NAMES . '-map',
			'type' => 'application/json',
		];
		return $tag . wp_get_inline_script_tag( (string) wp_json_encode( (object) $variant->names, JSON_HEX_TAG ), $attributes );
	}
}
