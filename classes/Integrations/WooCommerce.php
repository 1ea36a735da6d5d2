<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

/**
 * WooCommerce, whose Shop page is edited as a page and shown as the archive of products.
 *
 * @internal
 */
final class WooCommerce {

	/**
	 * @return int The ID of the page that stands for a post type's archive, or 0.
	 */
	public static function page_for( string $post_type ): int {
		return 'product' === $post_type && function_exists( 'wc_get_page_id' ) ? max( 0, (int) wc_get_page_id( 'shop' ) ) : 0;
	}
}
