<?php
/**
 * The constants of WordPress that its stubs leave out.
 */

declare( strict_types = 1 );

define( 'ABSPATH', '/' );
define( 'WP_DEBUG', false );
