<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Admin;

use Kntnt\Global_Styles\Bundle;
use Kntnt\Global_Styles\Capability;

/**
 * The ways to the screen, for those who may use it.
 *
 * @internal
 */
final class Links {

	/**
	 * An HTML link, or '' for other users.
	 */
	public static function to_screen(): string {
		return Capability::granted() ? sprintf( '<a href="%s">%s</a>', esc_url( Screen::url() ), esc_html__( 'Edit Global Styles', 'kntnt-global-styles' ) ) : '';
	}

	public static function add_to_plugin_row( mixed $links ): mixed {
		return is_array( $links ) ? array_filter( [ Screen::SLUG => self::to_screen() ] ) + $links : $links;
	}

	/**
	 * On the front end, where it opens the screen on the current page.
	 */
	public static function add_to_toolbar( \WP_Admin_Bar $bar ): void {
		if ( is_admin() || ! Capability::granted() ) {
			return;
		}
		$bar->add_node(
			[
				'id'    => 'kntnt-global-styles-edit',
				'title' => '<span class="ab-icon dashicons-editor-code" style="top:2px" aria-hidden="true"></span>' . esc_html__( 'Edit Global Styles', 'kntnt-global-styles' ),
				'href'  => add_query_arg( 'url', rawurlencode( wp_unslash( $_SERVER['REQUEST_URI'] ?? '' ) ), Screen::url() ),
			]
		);
	}

	/**
	 * From WordPress 6.9 every admin screen has the palette. The block editors have a command of this name already.
	 */
	public static function add_command(): void {
		$screen = get_current_screen();
		if ( ! wp_script_is( 'wp-core-commands' ) || ! $screen || $screen->is_block_editor() || $screen->in_admin( 'network' ) || $screen->in_admin( 'user' ) || ! Capability::granted() ) {
			return;
		}
		// On the screen itself it goes to the text, since a reload would put the draft aside.
		$script = 'wp.data.dispatch( "core/commands" ).registerCommand( { name: "kntnt-global-styles/open", label: %s, callback( palette ) {
			palette.close();
			const own = wp.data.dispatch( "kntnt-global-styles" );
			own ? own.open() : location.assign( %s );
		} } );';
		wp_add_inline_script( 'wp-core-commands', sprintf( $script, Bundle::json( __( 'Open Global Style Editor', 'kntnt-global-styles' ) ), Bundle::json( Screen::url() ) ) );
	}
}
