<?php
/**
 * Runs when the plugin is deleted, not when it is deactivated.
 */

declare( strict_types = 1 );

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

require_once __DIR__ . '/autoload.php';

( new Kntnt\Global_Styles\Services( __DIR__ . '/kntnt-global-styles.php' ) )->lifecycle()->uninstall();
