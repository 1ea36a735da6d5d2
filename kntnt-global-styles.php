<?php
/**
 * Plugin Name:       Kntnt Global Styles
 * Description:       One site-wide stylesheet, edited beside the block or the site, and a class selector on every block.
 * Version:           2.3.0
 * Requires at least: 6.8
 * Requires PHP:      8.2
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       kntnt-global-styles
 * Domain Path:       /languages
 * Update URI:        false
 */

declare( strict_types = 1 );

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/autoload.php';

Kntnt\Global_Styles\Plugin::boot( __FILE__ );
