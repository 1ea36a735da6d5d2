<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Storage\Database;

defined( 'ABSPATH' ) || exit;

/**
 * Posts of every type, which takes in synced patterns, menus, edited templates and Additional CSS.
 *
 * @internal
 */
final class Posts implements Source {

	public const PREFIX = 'post:';

	public function total(): int {
		global $wpdb;
		return (int) Database::rows( "SELECT COUNT(*) FROM $wpdb->posts WHERE " . Post_Fields::COUNTS )[0][0];
	}

	/**
	 * @return array<int, array<string, Field>> Id => its fields.
	 */
	public function batch( int $after, int $limit ): array {
		return Post_Fields::read( $after, PHP_INT_MAX, $limit );
	}

	public function fields( string $id ): array {
		return Post_Fields::read( (int) $id - 1, (int) $id, 1 )[ (int) $id ] ?? [];
	}

	public function describe( string $id ): ?array {
		$post = \WP_Post::get_instance( (int) $id );
		if ( ! $post || ! ( self::may( 'read_post', $post ) || self::may_edit_only( $post ) ) ) {
			return null;
		}
		$label = get_post_type_object( $post->post_type )->labels->singular_name ?? $post->post_type;
		$title = 'nav_menu_item' === $post->post_type ? wp_setup_nav_menu_item( clone $post )->title ?? '' : $post->post_title;
		return [
			'id'       => $post->ID,
			'type'     => $post->post_type,
			/* translators: %s: a kind of content, such as Page. */
			'label'    => 'trash' === $post->post_status ? sprintf( __( '%s in the trash', 'kntnt-global-styles' ), $label ) : $label,
			'title'    => html_entity_decode( wp_strip_all_tags( $title ) ) ?: __( '(no title)', 'kntnt-global-styles' ),
			'edit_url' => self::edit_url( $post ),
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

	public function write( string $id, array $texts ): ?string {
		try {
			Post_Writer::write( (int) $id, $texts );
			return null;
		} catch ( Failure $failure ) {
			return $failure->getMessage();
		}
	}

	/**
	 * A type that maps its own capabilities may grant editing and know nothing of reading.
	 */
	private static function may_edit_only( \WP_Post $post ): bool {
		return false === get_post_type_object( $post->post_type )?->map_meta_cap && self::may( 'edit_post', $post );
	}

	private static function edit_url( \WP_Post $post ): string {
		return match ( true ) {
			'trash' === $post->post_status => admin_url( "edit.php?post_status=trash&post_type=$post->post_type" ),
			'nav_menu_item' === $post->post_type => admin_url( 'nav-menus.php' ),
			'custom_css' === $post->post_type => admin_url( 'customize.php?autofocus[section]=custom_css' ),
			// Without a user, as in WP-CLI, core gives no edit link.
			! is_user_logged_in() => admin_url( "post.php?post=$post->ID&action=edit" ),
			default => (string) get_edit_post_link( $post, 'raw' ),
		};
	}

	/**
	 * Core cannot map a capability for a post whose type or status is no longer registered.
	 */
	private static function may( string $capability, \WP_Post $post ): bool {
		// Core maps this type's capabilities to one that no role has.
		if ( 'custom_css' === $post->post_type ) {
			return Capability::allows( 'edit_theme_options' );
		}
		$is_known = post_type_exists( $post->post_type ) && get_post_status_object( $post->post_status );
		return $is_known ? Capability::allows( $capability, $post->ID ) : Capability::allows( 'manage_options' );
	}
}
