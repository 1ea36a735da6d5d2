<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Storage\Database;

/**
 * Posts of every type, which takes in synced patterns, navigation and edited templates.
 *
 * @internal
 */
final class Posts implements Source {

	public const PREFIX = 'post:';

	public static function counts( \WP_Post $post ): bool {
		return 'revision' !== $post->post_type && 'trash' !== $post->post_status && 'auto-draft' !== $post->post_status;
	}

	public function total(): int {
		global $wpdb;
		return (int) Database::rows( "SELECT COUNT(*) FROM $wpdb->posts WHERE post_type <> 'revision' AND post_status NOT IN ('trash', 'auto-draft')" )[0][0];
	}

	/**
	 * Reads past the object cache, which would otherwise grow with every post.
	 *
	 * @return array<int, string> Id => content.
	 */
	public function batch( int $after, int $limit ): array {
		global $wpdb;
		$rows = Database::rows( $wpdb->prepare( "SELECT ID, post_content FROM $wpdb->posts WHERE ID > %d AND post_type <> 'revision' AND post_status NOT IN ('trash', 'auto-draft') ORDER BY ID LIMIT %d", $after, $limit ) );
		return array_combine( array_map( intval( ... ), array_column( $rows, 0 ) ), array_column( $rows, 1 ) );
	}

	public function describe( string $id ): ?array {
		$post = \WP_Post::get_instance( (int) $id );
		if ( ! $post || ! self::may( 'read_post', $post ) ) {
			return null;
		}
		// Without a user, as in WP-CLI, core gives no edit link.
		$edit_url = is_user_logged_in() ? get_edit_post_link( $post, 'raw' ) : admin_url( "post.php?post=$post->ID&action=edit" );
		return [
			'id'       => $post->ID,
			'type'     => $post->post_type,
			'label'    => get_post_type_object( $post->post_type )->labels->singular_name ?? $post->post_type,
			'title'    => html_entity_decode( wp_strip_all_tags( $post->post_title ) ) ?: __( '(no title)', 'kntnt-global-styles' ),
			'edit_url' => (string) $edit_url,
		];
	}

	public function obstacle( string $id ): ?string {
		require_once ABSPATH . 'wp-admin/includes/post.php'; // @phpstan-ignore requireOnce.fileNotFound (WordPress is not there when PHPStan runs.)
		$post = \WP_Post::get_instance( (int) $id );
		if ( ! $post ) {
			return null;
		}
		if ( ! self::may( 'edit_post', $post ) ) {
			return __( 'You may not edit it.', 'kntnt-global-styles' );
		}
		$editor = get_userdata( (int) wp_check_post_lock( $post->ID ) );
		/* translators: %s: a user's name. */
		return $editor ? sprintf( __( '%s has it open.', 'kntnt-global-styles' ), $editor->display_name ) : null;
	}

	public function rewrite( string $id, callable $change ): ?string {
		clean_post_cache( (int) $id );
		$post    = \WP_Post::get_instance( (int) $id );
		$content = $post ? $change( $post->post_content ) : '';
		if ( ! $post || $content === $post->post_content ) {
			return null;
		}
		// A post that has no revision yet gets one to go back to.
		self::unfiltered( $post, $post->post_content, static fn (): mixed => wp_save_post_revision( $post->ID ) );
		$fields = [
			'ID'            => $post->ID,
			'post_content'  => addslashes( $content ),
			// Or core would refuse a page whose template is gone.
			'page_template' => '',
		];
		$result = self::unfiltered( $post, $content, static fn (): mixed => wp_update_post( $fields, true ) );
		return $result instanceof \WP_Error ? $result->get_error_message() : null;
	}

	/**
	 * Saves with all the usual hooks, but keeps kses and other filters from changing the post or its revision.
	 *
	 * @param callable(): mixed $save
	 */
	private static function unfiltered( \WP_Post $post, string $content, callable $save ): mixed {
		$keep = static function ( array $data, array $given ) use ( $post, $content ): array {
			$is_revision = 'revision' === $data['post_type'] && $post->ID === (int) $data['post_parent'];
			if ( ! $is_revision && (int) ( $given['ID'] ?? 0 ) !== $post->ID ) {
				return $data;
			}
			$own = wp_array_slice_assoc( get_object_vars( $post ), $is_revision ? [ 'post_title', 'post_excerpt' ] : array_diff( array_keys( $data ), [ 'post_modified', 'post_modified_gmt' ] ) );
			return wp_slash( [ 'post_content' => $content ] + $own ) + $data;
		};
		add_filter( 'wp_insert_post_data', $keep, PHP_INT_MAX, 2 );
		add_filter( 'wp_insert_attachment_data', $keep, PHP_INT_MAX, 2 );
		try {
			return $save();
		} finally {
			remove_filter( 'wp_insert_post_data', $keep, PHP_INT_MAX );
			remove_filter( 'wp_insert_attachment_data', $keep, PHP_INT_MAX );
		}
	}

	/**
	 * Core cannot map a capability for a post whose type or status is no longer registered.
	 */
	private static function may( string $capability, \WP_Post $post ): bool {
		$is_known = post_type_exists( $post->post_type ) && get_post_status_object( $post->post_status );
		return $is_known ? Capability::allows( $capability, $post->ID ) : Capability::allows( 'manage_options' );
	}
}
