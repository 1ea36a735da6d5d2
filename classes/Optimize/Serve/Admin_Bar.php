<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Settings;

/**
 * The toolbar's switch between real and short class names.
 *
 * @internal
 */
final class Admin_Bar {

	public function __construct( private readonly Settings $settings, private readonly Response $response ) {}

	public function add_switch( \WP_Admin_Bar $bar ): void {
		if ( is_admin() || ! $this->settings->cached()['shorten'] || ! Capability::granted() ) {
			return;
		}
		$is_real = $this->response->shows_real_names();
		$bar->add_node(
			[
				'id'    => 'kntnt-global-styles',
				'title' => $is_real ? esc_html__( 'View with short class names', 'kntnt-global-styles' ) : esc_html__( 'View with real class names', 'kntnt-global-styles' ),
				'href'  => esc_url_raw( add_query_arg( Response::AS_VISITOR, $is_real ? '1' : false ) ),
			]
		);
	}
}
