<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Storage\Database;

/**
 * Reads the texts in which WordPress keeps a post's classes.
 *
 * It reads past the object cache, which may be stale and would grow with every post.
 *
 * @internal
 */
final class Post_Fields {

	public const MENU_CLASSES = '_menu_item_classes';

	public const META = [
		self::MENU_CLASSES => Format::Plain_Names,
		Body_Classes::META => Format::Names,
		'footnotes'        => Format::Json,
	];

	/** SQL for the posts that count. The trash does, since a post can come back. */
	public const COUNTS = "post_type <> 'revision' AND post_status <> 'auto-draft'";

	/**
	 * @return array<int, array<string, Field>> Id => its fields, for the first posts with ids in a range.
	 */
	public static function read( int $after, int $last, int $limit ): array {
		global $wpdb;
		$posts = [];
		$query = "SELECT ID, post_type, post_content, post_excerpt, post_title, LENGTH(post_content_filtered) AS source_length FROM $wpdb->posts WHERE " . self::COUNTS;
		foreach ( Database::rows( $query . $wpdb->prepare( ' AND ID > %d AND ID <= %d ORDER BY ID LIMIT %d', $after, $last, $limit ) ) as [ $id, $type, $content, $excerpt, $title, $source_length ] ) {
			$posts[ (int) $id ] = [
				// Content that is generated from another text, such as Markdown or Sass, would get the old name back.
				'post_content' => $source_length ? new Field( Format::Unknown, $content ) : self::content( $type, $content ),
				'post_excerpt' => Field::html_or_data( $excerpt ),
				'post_title'   => Field::html_or_data( $title ),
			];
		}
		$query = $wpdb->prepare( "SELECT post_id, meta_key, meta_value FROM $wpdb->postmeta WHERE post_id > %d AND post_id <= %d AND meta_key IN (%s, %s, %s) ORDER BY meta_id", $after, (int) array_key_last( $posts ), self::MENU_CLASSES, Body_Classes::META, 'footnotes' );
		foreach ( $posts ? Database::rows( $query ) : [] as [ $id, $key, $value ] ) {
			if ( isset( $posts[ (int) $id ], self::META[ $key ] ) ) {
				$posts[ (int) $id ][ $key ] ??= new Field( self::META[ $key ], implode( ' ', array_filter( (array) maybe_unserialize( (string) $value ), is_string( ... ) ) ) );
			}
		}
		return $posts;
	}

	private static function content( string $type, string $content ): Field {
		return match ( true ) {
			'custom_css' === $type => new Field( Format::Css, $content ),
			'wp_global_styles' === $type => new Field( Format::Json, $content ),
			has_blocks( $content ), self::is_edited_as_html( $type ) => Field::html_or_data( $content ),
			default => new Field( Format::Unknown, $content ),
		};
	}

	/**
	 * Plugins keep forms and settings in types that have no editor, and often only a copy of the real data.
	 */
	private static function is_edited_as_html( string $type ): bool {
		$object = get_post_type_object( $type );
		return $object && ( $object->_builtin || ( post_type_supports( $type, 'editor' ) && ( $object->show_ui || $object->public || $object->show_in_rest ) ) );
	}
}
