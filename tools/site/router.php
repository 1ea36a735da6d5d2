<?php
/**
 * Does for `php -S` what WordPress's rewrite rules do for a web server.
 */

declare( strict_types = 1 );

// phpcs:disable WordPress.Security.ValidatedSanitizedInput -- WordPress is not loaded yet.
$site_root = $_SERVER['DOCUMENT_ROOT'];
$requested = rawurldecode( explode( '?', $_SERVER['REQUEST_URI'] )[0] );
if ( file_exists( $site_root . $requested ) ) {
	return false;
}

// A site in a network's subdirectory shares core's files.
$script = (string) preg_replace( [ '~^/[\w-]+(?=/wp-)~', '~/wp-admin/$~' ], [ '', '/wp-admin/index.php' ], $requested );
if ( str_contains( $script, '..' ) || ! is_file( $site_root . $script ) ) {
	if ( str_starts_with( $script, '/wp-content/' ) ) {
		http_response_code( 404 );
		return true;
	}
	$script = '/index.php';
}
if ( ! str_ends_with( $script, '.php' ) ) {
	header( "Location: $script" );
	return true;
}
$_SERVER['SCRIPT_NAME']     = $script;
$_SERVER['PHP_SELF']        = $script;
$_SERVER['SCRIPT_FILENAME'] = $site_root . $script;
unset( $_SERVER['PATH_INFO'] );
chdir( dirname( $site_root . $script ) );
require $site_root . $script;
