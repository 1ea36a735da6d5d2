<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Storage\Database;
use Kntnt\Global_Styles\Usage\Catalogue;
use Kntnt\Global_Styles\Usage\Posts;
use Kntnt\Global_Styles\Usage\Table;

/**
 * Finds the content that a change may reach: directly, or through a synced pattern, a menu or a chosen template.
 *
 * @internal
 */
final class Review_Content {

	/** A query with more conditions is slow, so a change that wide counts as reaching every post. */
	private const MOST_TEXTS = 60;

	private const MOST_HOLDERS = 30;

	/** When this many posts are reached already, they are not searched again only to tell their sorts apart. */
	private const MANY_POSTS = 1000;

	/** @var array<int, string> Id => its sort, for each post that is reached and has a page that the user may read. Posts of one sort have the same type, template and clues. */
	public array $posts = [];

	/** @var array<string, array{string, string}> The type and id of each template, part and widget that is reached. */
	public array $holders = [];

	/** @var array<int, true> The synced patterns and menus that are reached. */
	private array $referred = [];

	public function __construct( Review_Clues $clues, Table $table, Catalogue $catalogue ) {
		$ids = [];
		foreach ( $table->items_using( $clues->classes ) as $key ) {
			if ( str_starts_with( $key, Posts::PREFIX ) ) {
				$ids[] = (int) substr( $key, strlen( Posts::PREFIX ) );
			} elseif ( count( $this->holders ) < self::MOST_HOLDERS ) {
				$item = $catalogue->item( $key )->describe();
				$this->hold( $item['type'] ?? '', (string) ( $item['id'] ?? '' ) );
			}
		}
		foreach ( array_chunk( $ids, 5000 ) as $chunk ) {
			$this->add( 'ID IN (' . implode( ',', $chunk ) . ')' );
		}
		// A pattern may be in another pattern, so the search goes on until it finds no more of them.
		$searched = [];
		for ( $texts = [ ...$clues->texts, ...$this->references() ]; $texts; $texts = array_diff( $this->references(), $searched ) ) {
			$this->search( array_values( $texts ) );
			$searched = [ ...$searched, ...$texts ];
		}
		$this->add_posts_of_templates();
		krsort( $this->posts );
	}

	/**
	 * @return list<int> Every post with a page that the user may read, the newest first.
	 */
	public static function all_posts(): array {
		$ids = array_map( intval( ... ), array_column( array_filter( self::rows( '1 = 1' ), self::page_test() ), 0 ) );
		rsort( $ids );
		return array_values( array_unique( $ids ) );
	}

	/**
	 * @return list<string>
	 */
	private function references(): array {
		return array_merge( ...array_map( static fn ( int $id ): array => [ "\"ref\":$id,", "\"ref\":$id}" ], array_keys( $this->referred ) ) );
	}

	/**
	 * @param list<string> $texts
	 */
	private function search( array $texts ): void {
		global $wpdb;
		// Databases disagree on a backslash in a pattern, so `_`, which stands for any character, takes its place.
		$tests = array_map( static fn ( string $text ): string => $wpdb->prepare( 'post_content LIKE %s', '%' . strtr( $text, '\\%', '__' ) . '%' ), $texts );
		if ( count( $tests ) > self::MOST_TEXTS ) {
			$this->add( '1 = 1' );
		} else {
			$rest = count( $this->posts ) > self::MANY_POSTS ? 'ID NOT IN (' . implode( ',', array_keys( $this->posts ) ) . ') AND ' : '';
			$this->add( $rest . '( ' . implode( ' OR ', $tests ) . ' )', $tests );
		}
		foreach ( [ ...get_block_templates(), ...get_block_templates( [], 'wp_template_part' ) ] as $template ) {
			if ( Review_Clues::has_any( $template->content, $texts ) ) {
				$this->hold( $template->type, $template->slug );
			}
		}
		if ( Review_Clues::has_any( implode( array_column( (array) get_option( 'widget_block' ), 'content' ) ), $texts ) ) {
			$this->hold( Trial::SIDEBAR, '' );
		}
	}

	private function add_posts_of_templates(): void {
		global $wpdb;
		$templates = array_filter( $this->holders, static fn ( array $holder ): bool => 'wp_template' === $holder[0] );
		if ( $templates ) {
			$this->add( implode( ' OR ', array_map( static fn ( array $holder ): string => $wpdb->prepare( 'meta_value = %s', Page_Finder::slug_in( $holder[1] ) ), $templates ) ) );
		}
	}

	/**
	 * @param string       $condition Prepared SQL.
	 * @param list<string> $tests     Prepared SQL, whose results tell sorts of posts apart.
	 */
	private function add( string $condition, array $tests = [] ): void {
		$has_page = self::page_test();
		foreach ( self::rows( $condition, $tests ) as $row ) {
			[ $id, $type, , $slug ] = $row;
			if ( $has_page( $row ) ) {
				$this->posts[ (int) $id ] = ( $this->posts[ (int) $id ] ?? $type ) . ' ' . implode( ' ', array_slice( $row, 4 ) );
			} elseif ( in_array( $type, Page_Finder::REFERRED_TO, true ) ) {
				$this->referred[ (int) $id ] = true;
			} elseif ( in_array( $type, Trial::TEMPLATE_TYPES, true ) ) {
				$this->hold( $type, $slug );
			}
		}
	}

	private function hold( string $type, string $id ): void {
		if ( count( $this->holders ) < self::MOST_HOLDERS ) {
			$this->holders[ $type . ' ' . Page_Finder::slug_in( $id ) ] = [ $type, $id ];
		}
	}

	/**
	 * @param list<string> $tests
	 * @return list<list<string>> The id, type, status, slug and template of each post, and then the tests' results.
	 */
	private static function rows( string $condition, array $tests = [] ): array {
		global $wpdb;
		$columns = implode( array_map( static fn ( string $test, int $index ): string => ", ( $test ) AS test_$index", $tests, array_keys( $tests ) ) );
		return Database::rows(
			"SELECT ID, post_type, post_status, post_name, meta_value $columns FROM $wpdb->posts LEFT JOIN $wpdb->postmeta ON post_id = ID AND meta_key = '_wp_page_template'"
			. " WHERE post_status IN ('publish', 'private') AND post_password = '' AND ( $condition )"
		);
	}

	/**
	 * @return \Closure(list<string>): bool Whether a row's post has a page that the user may read.
	 */
	private static function page_test(): \Closure {
		$types   = Sample_Pages::post_types();
		$private = array_filter( $types, static fn ( string $type ): bool => current_user_can( get_post_type_object( $type )->cap->read_private_posts ?? 'do_not_allow' ) );
		return static fn ( array $row ): bool => in_array( $row[1], 'private' === $row[2] ? $private : $types, true );
	}
}
