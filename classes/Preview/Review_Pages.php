<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Storage\Database;
use Kntnt\Global_Styles\Usage\Catalogue;
use Kntnt\Global_Styles\Usage\Posts;
use Kntnt\Global_Styles\Usage\Table;

/**
 * Chooses the pages on which a change to some classes is reviewed. Each is one that the current user may read.
 *
 * @internal
 */
final class Review_Pages {

	private const BATCH = 12;

	/** However many kinds of page a site has, the first batch has room for this many pages that use the classes. */
	private const LEAST_USING = 5;

	/** Each of this many classes, and of this many templates and patterns, gets a page of its own. */
	private const MOST_COVERED = 30;
	private const MOST_HOLDERS = 3;

	/** @var array<int, string> Id => its type and template, for each post that has a page and uses a class. */
	private array $posts = [];

	/** @var list<array{string, string}> The type and id of each template, pattern and the like that uses one. */
	private array $holders = [];

	/**
	 * @param list<string> $classes
	 */
	public function __construct( private readonly array $classes, private readonly Table $table, Catalogue $catalogue ) {
		$ids = [];
		foreach ( $table->items_using( $classes ) as $key ) {
			if ( str_starts_with( $key, Posts::PREFIX ) ) {
				$ids[] = (int) substr( $key, strlen( Posts::PREFIX ) );
			} elseif ( count( $this->holders ) < self::MOST_HOLDERS ) {
				$item            = $catalogue->item( $key )->describe();
				$this->holders[] = [ $item['type'] ?? '', (string) ( $item['id'] ?? '' ) ];
			}
		}
		array_map( $this->sort_out( ... ), array_chunk( $ids, 5000 ) );
		krsort( $this->posts );
	}

	/**
	 * How many pages have the classes in their own content.
	 */
	public function total(): int {
		return count( $this->posts );
	}

	/**
	 * Whether templates, patterns or widgets bring the classes to more pages than those.
	 */
	public function has_holders(): bool {
		return [] !== $this->holders;
	}

	/**
	 * @return array{pages: list<array{Sample_Page, bool}>, next: int|null} Each page comes with whether it is among the total.
	 */
	public function batch( int $offset ): array {
		$finder = new Page_Finder();
		$kinds  = self::by_address( $finder->one_of_each_kind() );
		$main   = array_filter( $kinds, self::is_main_kind( ... ) );
		$using  = $this->varied_posts();
		$room   = max( self::LEAST_USING, self::BATCH - count( $main ) );
		$first  = self::by_address( [ ...$this->pages_of_holders( $finder ), ...self::pages_of( array_slice( $using, 0, $room ) ) ] );
		$first  = array_slice( $first, 0, $room ) + $main + $first;
		$size   = $offset ? self::BATCH : max( self::BATCH, min( count( $first ), $room + count( $main ) ) );

		// Only those that are asked for get an address, which takes a query each.
		$known = $first + $kinds;
		$rest  = array_values( array_diff( $using, array_column( $known, 'post_id' ) ) );
		$all   = [ ...array_values( $known ), ...$rest ];
		$pages = array_map( static fn ( Sample_Page|int $page ): ?Sample_Page => is_int( $page ) ? self::pages_of( [ $page ] )[0] ?? null : $page, array_slice( $all, $offset, $size ) );
		return [
			'pages' => array_map( fn ( Sample_Page $page ): array => [ $page, isset( $this->posts[ $page->post_id ] ) ], array_values( array_filter( $pages ) ) ),
			'next'  => $offset + $size < count( $all ) ? $offset + $size : null,
		];
	}

	/**
	 * @param list<int> $ids
	 */
	private function sort_out( array $ids ): void {
		global $wpdb;
		$types   = Sample_Pages::post_types();
		$private = array_filter( $types, static fn ( string $type ): bool => current_user_can( get_post_type_object( $type )->cap->read_private_posts ?? 'do_not_allow' ) );
		$query   = "SELECT ID, post_type, post_status, post_name, meta_value FROM $wpdb->posts LEFT JOIN $wpdb->postmeta ON post_id = ID AND meta_key = '_wp_page_template'"
			. " WHERE post_status IN ('publish', 'private') AND post_password = '' AND ID IN (" . implode( ',', $ids ) . ')';
		foreach ( Database::rows( $query ) as [ $id, $type, $status, $slug, $template ] ) {
			if ( in_array( $type, 'private' === $status ? $private : $types, true ) ) {
				$this->posts[ (int) $id ] = "$type $template";
			} elseif ( ! in_array( $type, $types, true ) && Page_Finder::reaches_pages( $type ) ) {
				$this->holders[] = [ $type, in_array( $type, Trial::TEMPLATE_TYPES, true ) ? $slug : (string) $id ];
			}
		}
	}

	/**
	 * @return list<int> One post of each type and template and one for each class, then the newest.
	 */
	private function varied_posts(): array {
		$of_each_sort  = array_keys( array_unique( $this->posts ) );
		$of_each_class = [];
		foreach ( count( $this->classes ) > 1 ? array_slice( $this->classes, 0, self::MOST_COVERED ) : [] as $name ) {
			$ids   = array_map( static fn ( string $key ): int => (int) substr( $key, strlen( Posts::PREFIX ) ), $this->table->items( $name, Posts::PREFIX, 50 ) );
			$using = array_keys( array_intersect_key( array_flip( $ids ), $this->posts ) );
			if ( $using && ! array_intersect( $using, [ ...$of_each_sort, ...$of_each_class ] ) ) {
				$of_each_class[] = $using[0];
			}
		}
		$in_turn = array_filter( array_merge( ...array_map( null, $of_each_sort, $of_each_class, [] ) ) );
		return array_keys( array_flip( $in_turn ) + $this->posts );
	}

	/**
	 * @return list<Sample_Page>
	 */
	private function pages_of_holders( Page_Finder $finder ): array {
		$pages = [];
		foreach ( array_slice( $this->holders, 0, self::MOST_HOLDERS ) as [ $type, $id ] ) {
			$page = in_array( $type, [ 'wp_block', ...Trial::TEMPLATE_TYPES ], true ) ? $finder->pages_for( $type, $id )[0] ?? null : null;
			// A page that would have to be changed to show it is no real page.
			$pages = $page && ! $page->edit && ( ! $page->post_id || is_post_publicly_viewable( $page->post_id ) ) ? [ ...$pages, $page ] : $pages;
		}
		return $pages;
	}

	/**
	 * @param list<int> $ids
	 * @return list<Sample_Page>
	 */
	private static function pages_of( array $ids ): array {
		$posts = array_filter( array_map( \WP_Post::get_instance( ... ), $ids ) );
		return array_values( array_map( Sample_Page::of_post( ... ), array_filter( $posts, static fn ( \WP_Post $post ): bool => current_user_can( 'read_post', $post->ID ) ) ) );
	}

	/**
	 * Archives by tag, author and date are mostly built as those by category are.
	 */
	private static function is_main_kind( Sample_Page $page ): bool {
		return 1 === preg_match( '/^(?:front-page|home|single-.*|archive-.*|category|search-|404)$/D', $page->kind );
	}

	/**
	 * @param list<Sample_Page> $pages
	 * @return array<string, Sample_Page>
	 */
	private static function by_address( array $pages ): array {
		return array_column( $pages, null, 'url' );
	}
}
