<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Guide;

use Kntnt\Global_Styles\Markup\Class_List;
use Kntnt\Global_Styles\Stylesheet\Filters;

/**
 * Finds the pattern that shows a class best: one whose outer block has it.
 *
 * The site's own patterns go before the theme's, and then the one with the fewest other classes and blocks.
 *
 * @internal
 */
final class Patterns {

	/** @var array<array-key, array{rank: list<int>, block: array<string, mixed>, title: string}> By class. */
	private array $best = [];

	/**
	 * @param array<array-key, mixed> $wanted Keyed by class.
	 */
	public function __construct( private readonly array $wanted ) {
		if ( ! $wanted ) {
			return;
		}

		$own = [
			'post_type'              => 'wp_block',
			'post_status'            => 'publish',
			'has_password'           => false,
			'nopaging'               => true, // phpcs:ignore WordPress.WP.PostsPerPage -- The editor loads them all too.
			'update_post_meta_cache' => false,
			'update_post_term_cache' => false,
		];
		foreach ( get_posts( $own ) as $post ) {
			if ( current_user_can( 'read_post', $post->ID ) ) {
				$this->consider( $post->post_content, $post->post_title, 0 );
			}
		}

		foreach ( \WP_Block_Patterns_Registry::get_instance()->get_all_registered() as $pattern ) {
			$this->consider( (string) ( $pattern['content'] ?? '' ), (string) ( $pattern['title'] ?? '' ), 1 );
		}
	}

	/**
	 * @return Example|null Null also if the pattern fails, or is rendered without the class.
	 */
	public function example_of( string $name ): ?Example {
		$best = $this->best[ $name ] ?? null;
		if ( ! $best ) {
			return null;
		}

		try {
			$html = wp_filter_content_tags( do_shortcode( render_block( $best['block'] ) ) );
		} catch ( \Throwable $error ) {
			Filters::log( 'style guide', $error );
			return null;
		}

		// A tag too many or too few would reach into the rest of the page.
		$whole   = \WP_HTML_Processor::normalize( $html ) ?? force_balance_tags( $html );
		$example = new Example( $whole, (string) $best['block']['blockName'], $best['title'] ?: __( '(no title)', 'kntnt-global-styles' ) );

		return $example->classes_beside( $name ) ? $example : null;
	}

	private function consider( string $content, string $title, int $source ): void {
		$blocks = $this->may_be_wanted( $content ) ? array_filter( parse_blocks( $content ), static fn ( array $block ): bool => null !== $block['blockName'] ) : [];

		foreach ( $blocks as $block ) {
			// A Button cannot stand alone, so it counts as outer too.
			$outer   = [ $block, ...( 'core/buttons' === $block['blockName'] ? $block['innerBlocks'] : [] ) ];
			$classes = Class_List::split( implode( ' ', array_filter( array_column( array_column( $outer, 'attrs' ), 'className' ), is_string( ... ) ) ) );
			$rank    = [ $source, count( $blocks ), count( $classes ) ];

			foreach ( array_keys( array_intersect_key( $classes, $this->wanted ) ) as $name ) {
				if ( ! isset( $this->best[ $name ] ) || $rank < $this->best[ $name ]['rank'] ) {
					$this->best[ $name ] = compact( 'rank', 'block', 'title' );
				}
			}
		}
	}

	/**
	 * Parsing each of a theme's patterns would take as long as a page view.
	 */
	private function may_be_wanted( string $content ): bool {
		preg_match_all( '/"className"\s*:\s*("(?:[^"\\\\]++|\\\\.)*+")/', $content, $lists );

		return [] !== array_intersect_key( Class_List::split( implode( ' ', array_map( json_decode( ... ), $lists[1] ) ) ), $this->wanted );
	}
}
