<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Storage\Database;

defined( 'ABSPATH' ) || exit;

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
			self::write_meta( $id, $key, $text );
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
	 * Not through update_post_meta(), which strips footnotes unless the user may post any HTML, and overwrites a key's other rows.
	 *
	 * @throws Failure If the database refuses.
	 */
	private static function write_meta( int $id, string $key, string $text ): void {
		global $wpdb;
		$value = Post_Fields::MENU_CLASSES === $key ? maybe_serialize( explode( ' ', $text ) ) : $text;
		// The first row is the one that WordPress shows, and that Post_Fields has read.
		$row = Database::rows( $wpdb->prepare( "SELECT MIN(meta_id) FROM $wpdb->postmeta WHERE post_id = %d AND meta_key = %s", $id, $key ) )[0][0];
		Database::query( $wpdb->prepare( "UPDATE $wpdb->postmeta SET meta_value = %s WHERE meta_id = %d", $value, $row ) );
		wp_cache_delete( $id, 'post_meta' );
	}

	/**
	 * Saves a revision, if the post's type has them and the last one differs, and keeps kses and other filters from changing it.
	 */
	private static function save_revision( int $id ): ?\WP_Post {
		wp_cache_delete( $id, 'posts' );
		$post = \WP_Post::get_instance( $id );
		if ( ! $post ) {
			return null;
		}
		$own  = wp_slash( wp_array_slice_assoc( get_object_vars( $post ), [ 'post_title', 'post_excerpt', 'post_content' ] ) );
		$keep = static fn ( array $data ): array => 'revision' === $data['post_type'] && $id === (int) $data['post_parent'] ? $own + $data : $data;

		$filters = [ 'wp_insert_post_data' => $keep ];
		// A sanitiser for the type "revision" is used instead of the key's general one.
		foreach ( wp_post_revision_meta_keys( $post->post_type ) as $key ) {
			$filters[ "sanitize_post_meta_{$key}_for_revision" ] = static fn ( mixed $value ): mixed => $value;
		}
		foreach ( $filters as $hook => $filter ) {
			add_filter( $hook, $filter, PHP_INT_MAX );
		}
		try {
			wp_save_post_revision( $id );
		} finally {
			foreach ( $filters as $hook => $filter ) {
				remove_filter( $hook, $filter, PHP_INT_MAX );
			}
		}
		return $post;
	}
}
