<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

/**
 * Pages that stand for each kind of page that the site has. They show only what is published.
 *
 * @internal
 */
final class Sample_Pages {

	/**
	 * The commonest kinds come first.
	 *
	 * @return list<Sample_Page>
	 */
	public static function all(): array {
		$posts = array_merge( ...array_map( static fn ( string $type ): array => self::posts( [ 'post_type' => $type ] ), self::post_types() ) );
		$first = $posts[0] ?? null;
		$pages = [
			...self::front_pages(),
			...array_map( Sample_Page::of_post( ... ), $posts ),
			...self::type_archives(),
			...array_map( Sample_Page::of_term( ... ), self::most_used_terms() ),
			...( $first ? self::archives_with( $first ) : [] ),
			...self::searches( $posts ),
			new Sample_Page( '404', add_query_arg( 'p', PHP_INT_MAX, home_url( '/' ) ), __( 'Page not found', 'kntnt-global-styles' ), [ '404' ] ),
		];
		return array_values( array_filter( $pages, static fn ( Sample_Page $page ): bool => '' !== $page->url ) );
	}

	/**
	 * The pages that a template may be made for: those that have chosen it, and those whose name or id ends its slug.
	 *
	 * @return list<Sample_Page>
	 */
	public static function named_by( string $template ): array {
		$words   = explode( '-', $template );
		$endings = array_map( static fn ( int $start ): string => implode( '-', array_slice( $words, $start ) ), array_keys( $words ) );
		$posts   = [
			...self::posts(
				[
					'meta_key'   => '_wp_page_template',
					'meta_value' => $template,
				]
			),
			...self::posts( [ 'post_name__in' => $endings ] ),
			...self::posts( [ 'post__in' => [ (int) end( $words ), (int) get_option( 'wp_page_for_privacy_policy' ) ] ] ),
		];
		$terms   = self::terms( self::taxonomies(), [ 'slug' => $endings ] );
		$authors = 'author' === $words[0] ? get_users( [ 'nicename__in' => $endings ] ) : [];
		return [ ...array_map( Sample_Page::of_post( ... ), $posts ), ...array_map( Sample_Page::of_term( ... ), $terms ), ...array_map( Sample_Page::of_author( ... ), array_values( $authors ) ) ];
	}

	/**
	 * A few published posts, since the first may have a template of its own.
	 * Those with comments come first, as they show the most of a template.
	 *
	 * @param array<string, mixed> $query
	 * @return list<\WP_Post>
	 */
	public static function posts( array $query ): array {
		$posts = get_posts(
			$query + [
				'post_type'              => self::post_types(),
				'numberposts'            => 4,
				'has_password'           => false,
				'orderby'                => 'comment_count date',
				'update_post_term_cache' => false,
			]
		);
		return array_values( array_filter( $posts, static fn ( mixed $post ): bool => $post instanceof \WP_Post ) );
	}

	/**
	 * @return list<string>
	 */
	public static function post_types(): array {
		return array_values( array_diff( array_filter( get_post_types( [ 'public' => true ] ), is_post_type_viewable( ... ) ), [ 'attachment' ] ) );
	}

	/**
	 * @return list<Sample_Page>
	 */
	private static function front_pages(): array {
		$ids   = 'page' === get_option( 'show_on_front' ) ? array_filter( [ (int) get_option( 'page_on_front' ), (int) get_option( 'page_for_posts' ) ] ) : [];
		$pages = $ids ? self::posts( [ 'post__in' => $ids ] ) : [];
		return array_map( Sample_Page::of_post( ... ), $pages ) ?: [ new Sample_Page( 'front-page', home_url( '/' ), __( 'Front page', 'kntnt-global-styles' ), [ 'front-page', 'home' ] ) ];
	}

	/**
	 * @return list<Sample_Page>
	 */
	private static function type_archives(): array {
		$pages = [];
		foreach ( array_filter( array_map( get_post_type_object( ... ), self::post_types() ) ) as $type ) {
			if ( $type->has_archive ) {
				$pages[] = new Sample_Page( "archive-$type->name", (string) get_post_type_archive_link( $type->name ), $type->label, [ "archive-$type->name", 'archive' ] );
			}
		}
		return $pages;
	}

	/**
	 * @return list<Sample_Page>
	 */
	private static function archives_with( \WP_Post $post ): array {
		$author = get_userdata( (int) $post->post_author );
		$year   = substr( $post->post_date, 0, 4 );
		return [ ...( $author ? [ Sample_Page::of_author( $author ) ] : [] ), new Sample_Page( 'date', get_year_link( (int) $year ), $year, [ 'date', 'archive' ] ) ];
	}

	/**
	 * A search of the whole site, and one of each type with an archive, as a shop has for its products.
	 *
	 * @param list<\WP_Post> $posts What the searches should find. One letter finds more, and a shop leads a search with one result on to that.
	 * @return list<Sample_Page>
	 */
	private static function searches( array $posts ): array {
		$pages = [];
		foreach ( $posts as $post ) {
			$type             = get_post_type_object( $post->post_type )?->has_archive ? $post->post_type : '';
			$arguments        = [ 's' => rawurlencode( mb_substr( $post->post_title, 0, 1 ) ) ] + array_filter( [ 'post_type' => $type ] );
			$pages[ $type ] ??= new Sample_Page( "search-$type", add_query_arg( $arguments, home_url( '/' ) ), __( 'Search results', 'kntnt-global-styles' ), [ ...( $type ? [ "search-$type" ] : [] ), 'search' ] );
		}
		return array_values( $pages );
	}

	/**
	 * @return list<\WP_Term> Every term whose archive has a post.
	 */
	public static function all_terms(): array {
		return self::terms( self::taxonomies(), [ 'update_term_meta_cache' => false ] );
	}

	/**
	 * @return list<\WP_Term>
	 */
	private static function most_used_terms(): array {
		$query = [
			'orderby' => 'count',
			'order'   => 'DESC',
			'number'  => 2,
		];
		return array_merge( ...array_map( static fn ( string $taxonomy ): array => self::terms( [ $taxonomy ], $query ), self::taxonomies() ) );
	}

	/**
	 * @param list<string>         $taxonomies
	 * @param array<string, mixed> $query
	 * @return list<\WP_Term>
	 */
	private static function terms( array $taxonomies, array $query ): array {
		$terms = get_terms( [ 'taxonomy' => $taxonomies ] + $query );
		return is_array( $terms ) ? array_values( array_filter( $terms, static fn ( mixed $term ): bool => $term instanceof \WP_Term ) ) : [];
	}

	/**
	 * @return list<string>
	 */
	private static function taxonomies(): array {
		return array_values( array_filter( get_taxonomies( [ 'public' => true ] ), is_taxonomy_viewable( ... ) ) );
	}
}
