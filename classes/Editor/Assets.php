<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Editor;

use Kntnt\Global_Styles\Bundle;
use Kntnt\Global_Styles\Capability;

/**
 * Loads our script and styles in the block editors.
 *
 * @internal
 */
final class Assets {

	public function __construct( private readonly Bundle $bundle ) {}

	public function enqueue(): void {
		if ( $this->bundle->is_built() ) {
			// Core forbids wp-editor beside the widget editors, and our script does without it there.
			$edits_widgets = in_array( $GLOBALS['pagenow'] ?? '', [ 'widgets.php', 'customize.php' ], true );
			$this->bundle->enqueue( $edits_widgets ? [ 'wp-editor' ] : [] );
		} elseif ( Capability::granted() ) {
			// The block editor hides ordinary admin notices.
			wp_add_inline_script( 'wp-notices', sprintf( 'wp.data.dispatch( "core/notices" ).createWarningNotice( %s );', Bundle::json( Bundle::build_message() ) ) );
		}
	}

	public function print_build_notice(): void {
		if ( ! $this->bundle->is_built() && current_user_can( 'activate_plugins' ) ) {
			wp_admin_notice( esc_html( Bundle::build_message() ), [ 'type' => 'warning' ] );
		}
	}
}
