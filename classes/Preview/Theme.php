<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Css\Outline;
use Kntnt\Global_Styles\Storage\File_Tree;

/**
 * What the active theme brings to the stylesheet's surroundings.
 *
 * @internal
 */
final class Theme {

	/** Core sets these on the site, outside the theme's styles. */
	private const CORE_VARIABLES = [ '--wp-admin--admin-bar--height', '--wp-admin--admin-bar--position-offset' ];

	private const LARGEST_FILE = 4 * 1024 * 1024;

	/**
	 * @return array<string, string> The variables of theme.json => their values.
	 */
	public static function properties(): array {
		return Outline::custom_properties( wp_get_global_stylesheet( [ 'variables' ] ) );
	}

	/**
	 * Every variable that the theme's styles, its CSS files and Additional CSS define.
	 *
	 * @return list<string>
	 */
	public static function variable_names(): array {
		$names = [ self::CORE_VARIABLES ];
		foreach ( self::stylesheets() as $css ) {
			$names[] = self::names_in( $css );
		}
		return array_values( array_unique( array_merge( ...$names ) ) );
	}

	/**
	 * @return \Generator<string> The theme's styles with the Additional CSS, and then each of its CSS files.
	 */
	public static function stylesheets(): \Generator {
		yield wp_get_global_stylesheet() . wp_get_global_stylesheet( [ 'custom-css' ] ) . self::additional_css();
		foreach ( array_unique( [ get_stylesheet_directory(), get_template_directory() ] ) as $folder ) {
			foreach ( File_Tree::walk( $folder ) as $path ) {
				if ( str_ends_with( $path, '.css' ) && is_readable( $path ) && filesize( $path ) <= self::LARGEST_FILE ) {
					yield (string) file_get_contents( $path ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
				}
			}
		}
	}

	/**
	 * The colours that the editor offers.
	 *
	 * @return list<array{name: string, variable: string}>
	 */
	public static function palette(): array {
		$settings = wp_get_global_settings()['color'] ?? [];
		$origins  = $settings['palette'] ?? [];
		$defaults = ( $settings['defaultPalette'] ?? true ) ? $origins['default'] ?? [] : [];
		return array_values(
			array_map(
				static fn ( array $color ): array => [
					'name'     => (string) ( $color['name'] ?? $color['slug'] ),
					'variable' => '--wp--preset--color--' . _wp_to_kebab_case( $color['slug'] ),
				],
				array_column( [ ...$origins['theme'] ?? [], ...$origins['custom'] ?? [], ...$defaults ], null, 'slug' )
			)
		);
	}

	/**
	 * Classic themes keep it in the Customizer, and block themes in their styles.
	 */
	public static function additional_css(): string {
		$additional = [ wp_get_custom_css(), \WP_Theme_JSON_Resolver::get_user_data()->get_raw_data()['styles']['css'] ?? '' ];
		return implode( "\n\n", array_filter( array_map( trim( ... ), $additional ) ) );
	}

	/**
	 * @return array<string, string> Device => at-rule. WordPress has them from 7.1.
	 */
	public static function breakpoints(): array {
		if ( version_compare( wp_get_wp_version(), '7.1', '<' ) ) {
			return [];
		}
		$breakpoints = [];
		foreach ( \WP_Theme_JSON::get_viewport_media_queries( wp_get_global_settings()['viewport'] ?? null ) as $state => $query ) {
			$breakpoints[ ltrim( (string) $state, '@' ) ] = $query;
		}
		return $breakpoints;
	}

	/**
	 * @return list<string>
	 */
	private static function names_in( string $css ): array {
		preg_match_all( '/(?<![\w-])--[\w-]++(?=\s*+[:{])/', $css, $matches );
		return array_values( array_unique( $matches[0] ) );
	}

	/**
	 * @return list<string> The blocks that the server knows. Plugins may add more in the browser.
	 */
	public static function block_names(): array {
		return array_map( strval( ... ), array_keys( \WP_Block_Type_Registry::get_instance()->get_all_registered() ) );
	}
}
