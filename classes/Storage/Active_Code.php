<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Storage;

/**
 * Where the code of the active theme and plugins lies, ours excepted.
 *
 * @internal
 */
final class Active_Code {

	public function __construct( private readonly string $own_plugin_file ) {}

	/**
	 * @return non-empty-list<string> Folders, and the files of plugins that have none.
	 */
	public function roots(): array {
		$roots   = [ get_stylesheet_directory(), get_template_directory(), WPMU_PLUGIN_DIR ];
		$plugins = [ ...wp_get_active_and_valid_plugins(), ...( is_multisite() ? wp_get_active_network_plugins() : [] ) ];
		foreach ( $plugins as $file ) {
			if ( realpath( $file ) !== realpath( $this->own_plugin_file ) ) {
				$roots[] = WP_PLUGIN_DIR === dirname( $file ) ? $file : dirname( $file );
			}
		}
		return array_values( array_unique( $roots ) );
	}

	/**
	 * A file's path as admins know it.
	 */
	public static function name_of( string $path ): string {
		return str_replace( [ wp_normalize_path( WP_CONTENT_DIR ) . '/', wp_normalize_path( ABSPATH ) ], '', wp_normalize_path( $path ) );
	}
}
