<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

/**
 * Renders blocks with the styles that visitors get, so that the editor can try a change on them.
 *
 * The canvas cannot tell: it has other elements, other rules, and none of what the server computes.
 * As in core's preview of widgets, the head and the footer are printed in a REST request.
 *
 * @internal
 */
final class Trial_Page {

	/**
	 * Each content is in an element with `data-trial`, and an empty style element stands in for our stylesheet.
	 *
	 * @param list<string> $contents Serialized blocks.
	 * @param int          $post_id  The post that blocks such as Title show.
	 */
	public static function render( array $contents, int $post_id ): string {
		self::set_up_post( $post_id );
		add_action( 'wp_enqueue_scripts', self::hold_our_place( ... ), Front_End::PRIORITY + 1 );

		// Rendering tells which styles are needed, so it comes first, as in a block theme.
		$trials = array_map( static fn ( string $content ): string => '<div data-trial class="entry-content wp-block-post-content has-global-padding is-layout-constrained">' . do_blocks( $content ) . '</div>', $contents );
		$body   = '<div class="wp-site-blocks">' . implode( '', $trials ) . '</div>';

		ob_start();
		try {
			printf( '<!DOCTYPE html><html %s><head>', get_language_attributes() ); // phpcs:ignore WordPress.Security.EscapeOutput -- Core escapes them.
			wp_head();
			printf( '</head><body class="%s">%s', esc_attr( implode( ' ', get_body_class() ) ), $body ); // phpcs:ignore WordPress.Security.EscapeOutput -- It goes into a frame that runs no script.
			wp_footer();
			return ob_get_contents() . '</body></html>';
		} finally {
			ob_end_clean();
		}
	}

	/**
	 * A template has no post of its own, so it gets the newest.
	 */
	private static function set_up_post( int $id ): void {
		$is_usable = $id > 0 && current_user_can( 'edit_post', $id );
		$post      = $is_usable ? get_post( $id ) : get_posts( [ 'numberposts' => 1 ] )[0] ?? null;
		if ( $post instanceof \WP_Post ) {
			$GLOBALS['post'] = $post; // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- As core's block renderer does.
			setup_postdata( $post );
		}
	}

	private static function hold_our_place(): void {
		wp_deregister_style( Front_End::HANDLE );
		wp_register_style( Front_End::HANDLE, false, [], '1' );
		wp_add_inline_style( Front_End::HANDLE, '/**/' );
		wp_enqueue_style( Front_End::HANDLE );
	}
}
