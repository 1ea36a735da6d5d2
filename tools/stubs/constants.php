<?php
/**
 * The constants of WordPress that its stubs leave out.
 */

declare( strict_types = 1 );

define( 'ABSPATH', '/' );
define( 'WP_DEBUG', false );
define( 'WP_CONTENT_DIR', '/wp-content' );
define( 'WP_PLUGIN_DIR', '/wp-content/plugins' );
define( 'DAY_IN_SECONDS', 86400 );
define( 'WPMU_PLUGIN_DIR', '' );
define( 'HOUR_IN_SECONDS', 3600 );
