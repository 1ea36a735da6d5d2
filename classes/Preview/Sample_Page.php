<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

/**
 * A page of the site, with the templates that WordPress looks for when it is asked for.
 *
 * @internal
 */
final class Sample_Page {

	/**
	 * @param string                $kind      Such as `single-post` or `search`. Pages of one kind are built alike.
	 * @param list<string>          $templates Their slugs, the most specific first.
	 * @param array<string, string> $edit      What must change in a post for the page to show what is looked for, as Trial takes it.
	 */
	public function __construct(
		public readonly string $kind,
		public readonly string $url,
		public readonly string $title,
		public readonly array $templates,
		public readonly array $edit = [],
		public readonly int $post_id = 0,
	) {}

	/**
	 * @param array<string, string> $edit
	 */
	public static function of_post( \WP_Post $post, array $edit = [] ): self {
		$type      = $post->post_type;
		$own       = array_filter( [ (string) get_page_template_slug( $post ) ] );
		$by_type   = 'page' === $type ? [ "page-$post->post_name", "page-$post->ID", 'page' ] : [ "single-$type-$post->post_name", "single-$type", 'single' ];
		$special   = self::is_chosen_as( 'wp_page_for_privacy_policy', $post ) ? [ 'privacy-policy' ] : [];
		$templates = [ ...$special, ...$own, ...$by_type, 'singular' ];
		if ( 'page' === get_option( 'show_on_front' ) ) {
			$templates = match ( true ) {
				self::is_chosen_as( 'page_on_front', $post ) => [ 'front-page', ...$templates ],
				self::is_chosen_as( 'page_for_posts', $post ) => [ 'home' ],
				default => $templates,
			};
		}
		$identity = [
			'type' => $type,
			'id'   => (string) $post->ID,
		];
		$kind     = in_array( $templates[0], [ 'front-page', 'home' ], true ) ? $templates[0] : "single-$type";
		return new self( $kind, (string) get_permalink( $post ), $post->post_title, $templates, $edit ? $identity + $edit : [], $post->ID );
	}

	/**
	 * @return list<self> Those after the first, in a post with Page Break blocks.
	 */
	public function later_pages(): array {
		global $wp_rewrite;
		$count  = $this->post_id ? (int) ( generate_postdata( $this->post_id )['numpages'] ?? 1 ) : 1;
		$folder = 'front-page' === $this->kind ? "$wp_rewrite->pagination_base/" : '';
		$pages  = [];
		for ( $number = 2; $number <= $count; $number++ ) {
			$url = $wp_rewrite->using_permalinks() && ! str_contains( $this->url, '?' ) ? trailingslashit( $this->url ) . user_trailingslashit( $folder . $number, 'single_paged' ) : add_query_arg( 'page', $number, $this->url );
			/* translators: 1: a post's title, 2: the number of one of its pages. */
			$pages[] = new self( $this->kind, $url, sprintf( __( '%1$s, page %2$d', 'kntnt-global-styles' ), $this->name(), $number ), $this->templates, [], $this->post_id );
		}
		return $pages;
	}

	/**
	 * The title as plain text.
	 */
	public function name(): string {
		return html_entity_decode( wp_strip_all_tags( $this->title ), ENT_QUOTES ) ?: __( '(no title)', 'kntnt-global-styles' );
	}

	public static function of_term( \WP_Term $term ): self {
		$kind      = [
			'category' => 'category',
			'post_tag' => 'tag',
		][ $term->taxonomy ] ?? "taxonomy-$term->taxonomy";
		$general   = str_starts_with( $kind, 'taxonomy-' ) ? [ 'taxonomy' ] : [];
		$url       = get_term_link( $term );
		$templates = [ "$kind-$term->slug", "$kind-$term->term_id", $kind, ...$general, 'archive' ];
		return new self( $kind, is_string( $url ) ? $url : '', $term->name, $templates );
	}

	public static function of_author( \WP_User $user ): self {
		return new self( 'author', get_author_posts_url( $user->ID ), $user->display_name, [ "author-$user->user_nicename", "author-$user->ID", 'author', 'archive' ] );
	}

	/**
	 * The template that the page gets.
	 *
	 * @param list<string> $existing The slugs of the site's templates.
	 */
	public function template( array $existing ): string {
		return array_values( array_intersect( $this->templates, $existing ) )[0] ?? 'index';
	}

	private static function is_chosen_as( string $option, \WP_Post $post ): bool {
		return (int) get_option( $option ) === $post->ID;
	}
}
