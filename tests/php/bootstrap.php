<?php
/**
 * `npm test -- php` installs a site and names it in WP_TEST_SITE. The unit tests need none.
 */

require dirname( __DIR__, 2 ) . '/vendor/autoload.php';
require_once dirname( __DIR__, 2 ) . '/autoload.php';

if ( getenv( 'WP_TEST_SITE' ) ) {
	$_SERVER['HTTP_HOST']   = '127.0.0.1';
	$_SERVER['SERVER_NAME'] = '127.0.0.1';
	$_SERVER['REQUEST_URI'] = '/';
	define( 'WP_DISABLE_FATAL_ERROR_HANDLER', true );
	require getenv( 'WP_TEST_SITE' ) . '/wp-load.php';
	require_once ABSPATH . 'wp-admin/includes/admin.php';
	WP_Filesystem();
}
