<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

defined( 'ABSPATH' ) || exit;

/**
 * A post's saved page with a mark where its content starts.
 *
 * From it the canvas learns which elements and rules surround the content on the site. It
 * takes no content, so it is for all who edit the post, also those who may not edit the CSS.
 *
 * @internal
 */
final class Content_Mark {

	/** The query argument, whose value is the post's ID, and the id of the mark. */
	private const NAME = 'kntnt-global-styles-content';

	public static function url_for( \WP_Post $post ): string {
		return add_query_arg( self::NAME, $post->ID, Site_Preview::url_of( (string) get_permalink( $post ) ) );
	}

	/**
	 * The right to the very post is checked later, once its type is registered.
	 */
	public static function is_requested(): bool {
		return self::post_id() > 0 && ! is_admin() && current_user_can( 'edit_posts' );
	}

	public static function set_up_if_requested(): void {
		$post = self::is_requested() ? get_post( self::post_id() ) : null;
		if ( ! $post instanceof \WP_Post || ! current_user_can( 'edit_post', $post->ID ) ) {
			return;
		}
		Read_Only::start();
		// It would end the preview of a published post.
		remove_action( 'template_redirect', 'redirect_canonical' );
		// Themes leave out the wrappers of a post that has no content.
		( new Unsaved_Post( $post, '' === $post->post_content ? [ 'content' => '<!-- wp:paragraph --><p></p><!-- /wp:paragraph -->' ] : [] ) )->show();
		$mark = sprintf( '<template id="%s"></template>', self::NAME );
		// After wpautop, and before plugins wrap the content in elements of their own.
		add_filter( 'the_content', static fn ( mixed $content ): mixed => get_the_ID() === $post->ID ? $mark . $content : $content, 10 );
	}

	private static function post_id(): int {
		// phpcs:ignore WordPress.Security.NonceVerification -- It changes nothing.
		return absint( $_GET[ self::NAME ] ?? 0 );
	}
}
