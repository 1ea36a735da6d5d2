<?php
/**
 * Loads the plugin's classes. The shipped plugin has no Composer autoloader.
 */

declare( strict_types = 1 );

spl_autoload_register(
	static function ( string $name ): void {
		$prefix = 'Kntnt\\Global_Styles\\';
		if ( str_starts_with( $name, $prefix ) ) {
			$file = __DIR__ . '/classes/' . strtr( substr( $name, strlen( $prefix ) ), '\\', '/' ) . '.php';
			if ( is_file( $file ) ) {
				require $file;
			}
		}
	}
);
