<?php
/**
 * The file that WordPress includes in place of the theme's template.
 */

declare( strict_types = 1 );

defined( 'ABSPATH' ) || exit;

Kntnt\Global_Styles\Guide\Page::print();
