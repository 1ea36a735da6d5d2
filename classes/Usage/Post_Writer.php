<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Storage\Database;

/**
 * Stores a renamed post without editing it.
 *
 * With wp_update_post() it would get a new date, which makes core delete newer autosaves,
 * and pings and other plugins' notifications would go out.
 *
 * @internal
 */
final class Post_Writer {

	/**
	 * @param array<string, string> $texts As Post_Fields names them.
	 * @throws Failure If the database refuses, or someone else saves the post first.
	 */
	public static function write( int $id, array $texts ): void {
		global $wpdb;
		$before  = self::save_revision( $id );
		$columns = array_diff_key( $texts, Post_Fields::META );
		// Someone may have saved the post while its revision was made.
		$same    = [
			'ID'            => $id,
			'post_modified' => $before?->post_modified,
		];
		$changed = $columns ? $wpdb->update( $wpdb->posts, $columns, $same ) : 1;
		if ( ! $changed ) {
			throw false === $changed ? Database::failure() : new Failure( 'stale', Item::overtaken(), 409 );
		}
		foreach ( array_intersect_key( $texts, Post_Fields::META ) as $key => $text ) {
			update_post_meta( $id, $key, wp_slash( Post_Fields::MENU_CLASSES === $key ? explode( ' ', $text ) : $text ) );
		}
		// Where only one revision is kept, it is the one to go back to.
		if ( $before && 1 !== wp_revisions_to_keep( $before ) ) {
			self::save_revision( $id );
		}
		clean_post_cache( $id );
		if ( 'wp_global_styles' === $before?->post_type ) {
			wp_clean_theme_json_cache();
		}
	}

	/**
	 * Saves a revision, if the last one differs, and keeps kses and other filters from changing it.
	 */
	private static function save_revision( int $id ): ?\WP_Post {
		wp_cache_delete( $id, 'posts' );
		$post = \WP_Post::get_instance( $id );
		if ( ! $post ) {
			return null;
		}
		$own  = wp_slash( wp_array_slice_assoc( get_object_vars( $post ), [ 'post_title', 'post_excerpt', 'post_content' ] ) );
		$keep = static fn ( array $data ): array => 'revision' === $data['post_type'] && $id === (int) $data['post_parent'] ? $own + $data : $data;
		add_filter( 'wp_insert_post_data', $keep, PHP_INT_MAX );
		try {
			wp_save_post_revision( $id );
		} finally {
			remove_filter( 'wp_insert_post_data', $keep, PHP_INT_MAX );
		}
		return $post;
	}
}
