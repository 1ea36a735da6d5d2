<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

/**
 * Names the pages that are likely to show a piece of content, the likeliest first.
 *
 * Only a page itself can tell, so the editor loads them in turn until one shows its block.
 *
 * @internal
 */
final class Page_Finder {

	/** These have no page of their own. Blocks in other content refer to them. */
	public const REFERRED_TO = [ 'wp_block', 'wp_navigation' ];

	public const MOST_PAGES = 6;

	/** How far a pattern in a part in a template is followed. */
	private const DEEPEST = 3;

	/** @var list<Sample_Page> */
	private array $samples;

	/** @var array<string, array<\WP_Block_Template>> By type. */
	private array $templates = [];

	/**
	 * Whether content of a type is for the site's pages at all. A mail is not, though it may have an address for its preview.
	 */
	public static function reaches_pages( string $post_type ): bool {
		return in_array( $post_type, [ ...Sample_Pages::post_types(), ...self::REFERRED_TO, ...Trial::TEMPLATE_TYPES ], true );
	}

	/**
	 * @param string $type A post type, or Trial::SIDEBAR.
	 * @return list<Sample_Page>
	 */
	public function pages_for( string $type, string $id ): array {
		$likely = Trial::SIDEBAR === $type ? [] : $this->showing( $type, $id, self::DEEPEST );
		$others = match ( $type ) {
			'wp_template' => $likely ? [] : $this->without_page( $id ),
			'wp_block' => $this->holding_only( $id ),
			// A theme's or plugin's code may show these.
			Trial::SIDEBAR, 'wp_template_part', 'wp_navigation' => $this->one_of_each_kind(),
			default => [],
		};
		$pages = [];
		foreach ( [ ...array_slice( $likely, 0, self::MOST_PAGES / 2 ), ...$others ] as $page ) {
			$pages[ $page->url . wp_json_encode( $page->edit ) ] ??= $page;
		}
		return array_slice( array_values( $pages ), 0, self::MOST_PAGES );
	}

	/**
	 * @return list<Sample_Page>
	 */
	private function showing( string $type, string $id, int $depth ): array {
		if ( 'wp_template' === $type ) {
			return $this->with_template( self::slug_in( $id ) );
		}
		if ( 'wp_template_part' === $type ) {
			return $this->showing_text( [ sprintf( '"slug":"%s"', self::slug_in( $id ) ) ], $depth );
		}
		if ( in_array( $type, self::REFERRED_TO, true ) ) {
			return $this->showing_text( [ "\"ref\":$id,", "\"ref\":$id}" ], $depth );
		}
		$post = get_post( (int) $id );
		return $post instanceof \WP_Post && self::reaches_pages( $type ) && current_user_can( 'read_post', $post->ID ) ? [ Sample_Page::of_post( $post ) ] : [];
	}

	/**
	 * The pages of the content that has one of some texts in its blocks' attributes.
	 *
	 * @param list<string> $texts
	 * @return list<Sample_Page>
	 */
	private function showing_text( array $texts, int $depth ): array {
		$has_text = static fn ( string $content ): bool => Review_Clues::has_any( $content, $texts );
		$holders  = [];
		foreach ( [ ...$this->templates( 'wp_template' ), ...$this->templates( 'wp_template_part' ) ] as $template ) {
			if ( $has_text( $template->content ) ) {
				$holders[] = [ $template->type, $template->id ];
			}
		}
		$pages = [];
		foreach ( $depth > 0 ? [ ...$holders, ...self::posts_with( $texts ) ] : [] as [ $type, $id ] ) {
			$pages = [ ...$pages, ...array_slice( $this->showing( $type, $id, $depth - 1 ), 0, 1 ) ];
			if ( count( $pages ) >= self::MOST_PAGES / 2 ) {
				break;
			}
		}
		$is_in_widget = $has_text( implode( array_column( (array) get_option( 'widget_block' ), 'content' ) ) );
		return $is_in_widget ? [ ...$pages, ...$this->one_of_each_kind() ] : $pages;
	}

	/**
	 * @param list<string> $texts
	 * @return list<array{string, string}> The type and id of each.
	 */
	private static function posts_with( array $texts ): array {
		$found = [];
		foreach ( $texts as $text ) {
			$query = [
				'post_type'      => [ ...Sample_Pages::post_types(), ...self::REFERRED_TO ],
				'post_status'    => [ 'publish', 'future', 'private', 'pending', 'draft' ],
				's'              => $text,
				'sentence'       => true,
				'search_columns' => [ 'post_content' ],
			];
			foreach ( Sample_Pages::posts( $query ) as $post ) {
				$found[] = [ $post->post_type, (string) $post->ID ];
			}
		}
		return $found;
	}

	/**
	 * @return list<Sample_Page>
	 */
	private function with_template( string $slug ): array {
		$existing = array_column( $this->templates( 'wp_template' ), 'slug' );
		$gets_it  = static fn ( Sample_Page $page ): bool => $page->template( $existing ) === $slug;
		return array_values( array_filter( $this->samples(), $gets_it ) ?: array_filter( Sample_Pages::named_by( $slug ), $gets_it ) );
	}

	/**
	 * Plugins give pages their templates by rules of their own, and name them after the kind of page.
	 * A template that posts may choose, and none has, is given to one for the trial.
	 *
	 * @return list<Sample_Page>
	 */
	private function without_page( string $id ): array {
		$slug     = self::slug_in( $id );
		$likeness = static fn ( Sample_Page $page ): int => count( array_intersect( explode( '-', $slug ), explode( '-', implode( '-', $page->templates ) ) ) );
		$template = get_block_template( $id );
		$borrowed = $template?->is_custom ? $this->borrowed_post( $template->post_types ?: [ 'page', 'post' ], [ 'template' => $slug ] ) : [];
		// One shared word, as in `page-wide`, says too little of a template that can be chosen.
		$alike = array_filter( $this->one_of_each_kind(), static fn ( Sample_Page $page ): bool => $likeness( $page ) > count( $borrowed ) );
		usort( $alike, static fn ( Sample_Page $a, Sample_Page $b ): int => $likeness( $b ) <=> $likeness( $a ) );
		return [ ...array_slice( $alike, 0, 2 ), ...$borrowed ];
	}

	/**
	 * A pattern that nothing refers to is tried as if it were inserted.
	 *
	 * @return list<Sample_Page>
	 */
	private function holding_only( string $pattern_id ): array {
		return $this->borrowed_post( [ 'post', 'page' ], [ 'content' => sprintf( '<!-- wp:block {"ref":%d} /-->', $pattern_id ) ] );
	}

	/**
	 * @param array<string>         $types The first that has a post is used.
	 * @param array<string, string> $edit
	 * @return list<Sample_Page>
	 */
	private function borrowed_post( array $types, array $edit ): array {
		$special = [ (int) get_option( 'page_on_front' ), (int) get_option( 'page_for_posts' ) ];
		foreach ( $types as $type ) {
			foreach ( Sample_Pages::posts( [ 'post_type' => $type ] ) as $post ) {
				if ( ! in_array( $post->ID, $special, true ) && current_user_can( 'edit_post', $post->ID ) ) {
					return [ Sample_Page::of_post( $post, $edit ) ];
				}
			}
		}
		return [];
	}

	/**
	 * @return list<Sample_Page>
	 */
	public function one_of_each_kind(): array {
		$pages = [];
		foreach ( $this->samples() as $page ) {
			$pages[ $page->kind ] ??= $page;
		}
		return array_values( $pages );
	}

	/**
	 * @return list<Sample_Page>
	 */
	private function samples(): array {
		return $this->samples ??= Sample_Pages::all();
	}

	/**
	 * @param 'wp_template'|'wp_template_part' $type
	 * @return array<\WP_Block_Template>
	 */
	private function templates( string $type ): array {
		return $this->templates[ $type ] ??= get_block_templates( [], $type );
	}

	/**
	 * A template's id is `theme//slug`.
	 */
	public static function slug_in( string $id ): string {
		return explode( '//', $id )[1] ?? $id;
	}
}
