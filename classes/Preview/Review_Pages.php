<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Usage\Posts;
use Kntnt\Global_Styles\Usage\Table;

/**
 * Puts the site's pages in the order of a review, the likeliest to change first. Each is one that the current user may read.
 *
 * @internal
 */
final class Review_Pages {

	private const BATCH = 12;

	/** However many kinds of page a site has, the first batch has room for this many pages that the change reaches. */
	private const LEAST_USING = 5;

	/** Each of this many classes gets a page of its own. */
	private const MOST_COVERED = 30;

	/**
	 * @param list<string> $classes
	 */
	public function __construct( private readonly Review_Content $content, private readonly array $classes, private readonly Table $table ) {}

	/**
	 * @return array{pages: list<array{Sample_Page, bool}>, next: int|null} Each page comes with whether the change reaches its content.
	 */
	public function batch( int $offset ): array {
		$finder = new Page_Finder();
		$kinds  = self::by_address( $finder->one_of_each_kind() );
		$main   = array_filter( $kinds, self::is_main_kind( ... ) );
		$using  = $this->varied_posts();
		$room   = max( self::LEAST_USING, self::BATCH - count( $main ) );
		$first  = self::by_address( self::in_turn( $this->pages_of_holders( $finder ), self::pages_of( array_slice( $using, 0, $room ) ) ) );
		$first  = array_slice( $first, 0, $room ) + $main + $first;
		$size   = $offset ? self::BATCH : max( self::BATCH, min( count( $first ), $room + count( $main ) ) );

		$known = $first + $kinds;
		$all   = [ ...array_values( $known ), ...array_diff( $using, array_column( $known, 'post_id' ) ) ];
		if ( $offset + $size >= count( $all ) ) {
			$all = [ ...$all, ...array_diff( Review_Content::all_posts(), $using, array_column( $known, 'post_id' ) ), ...Sample_Pages::all_terms() ];
		}
		// Only those that are asked for get an address, which takes a query each.
		$pages = [];
		foreach ( array_slice( $all, $offset, $size ) as $each ) {
			$page = $each instanceof Sample_Page ? $each : self::pages_of( [ $each ] )[0] ?? null;
			if ( $page && ( $page === $each || ! isset( $known[ $page->url ] ) ) ) {
				$pages[] = [ $page, isset( $this->content->posts[ $page->post_id ] ) ];
				array_push( $pages, ...array_map( static fn ( Sample_Page $later ): array => [ $later, false ], $page->later_pages() ) );
			}
		}
		return [
			'pages' => $pages,
			'next'  => $offset + $size < count( $all ) ? $offset + $size : null,
		];
	}

	/**
	 * @return list<int> One post of each sort and one for each class, then the newest.
	 */
	private function varied_posts(): array {
		$of_each_sort  = array_keys( array_unique( $this->content->posts ) );
		$of_each_class = [];
		foreach ( count( $this->classes ) > 1 ? array_slice( $this->classes, 0, self::MOST_COVERED ) : [] as $name ) {
			$ids   = array_map( static fn ( string $key ): int => (int) substr( $key, strlen( Posts::PREFIX ) ), $this->table->items( $name, Posts::PREFIX, 50 ) );
			$using = array_keys( array_intersect_key( array_flip( $ids ), $this->content->posts ) );
			if ( $using && ! array_intersect( $using, [ ...$of_each_sort, ...$of_each_class ] ) ) {
				$of_each_class[] = $using[0];
			}
		}
		return array_keys( array_flip( self::in_turn( $of_each_sort, $of_each_class ) ) + $this->content->posts );
	}

	/**
	 * @template T of int|Sample_Page
	 * @param list<T> $some
	 * @param list<T> $others
	 * @return list<T>
	 */
	private static function in_turn( array $some, array $others ): array {
		return array_values( array_filter( array_merge( ...array_map( null, $some, $others ) ) ) );
	}

	/**
	 * @return list<Sample_Page>
	 */
	private function pages_of_holders( Page_Finder $finder ): array {
		$pages = [];
		foreach ( $this->content->holders as [ $type, $id ] ) {
			$page = in_array( $type, Trial::TEMPLATE_TYPES, true ) ? $finder->pages_for( $type, $id )[0] ?? null : null;
			// A page that would have to be changed to show it is no real page.
			$pages = $page && ! $page->edit && ( ! $page->post_id || is_post_publicly_viewable( $page->post_id ) ) ? [ ...$pages, $page ] : $pages;
		}
		return $pages;
	}

	/**
	 * @param list<int|\WP_Term> $items Terms, and the ids of posts.
	 * @return list<Sample_Page>
	 */
	private static function pages_of( array $items ): array {
		$pages = [];
		foreach ( $items as $item ) {
			$post = is_int( $item ) ? \WP_Post::get_instance( $item ) : null;
			if ( $item instanceof \WP_Term ) {
				$pages[] = Sample_Page::of_term( $item );
			} elseif ( $post && current_user_can( 'read_post', $post->ID ) ) {
				$pages[] = Sample_Page::of_post( $post );
			}
		}
		return $pages;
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
