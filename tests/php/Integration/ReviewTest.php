<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Tests\Site_Case;

final class ReviewTest extends Site_Case {

	private function add( $title, $classes, $fields = [] ) {
		return $this->add_post( "<p class=\"$classes\">Text</p>", $fields + [ 'post_title' => $title ] );
	}

	private function batch( $offset = 0 ) {
		return $this->rest( 'POST', '/review', compact( 'offset' ) + [ 'classes' => [ 'card', 'rare' ] ] )[1];
	}

	public function test_pages_of_each_sort_and_class_come_first_and_each_comes_once() {
		$this->log_in( 'administrator' );
		$this->add( 'Rare', 'rare' );
		$this->add( 'Page', 'card', [ 'post_type' => 'page' ] );
		update_post_meta( $this->add( 'Wide', 'card' ), '_wp_page_template', 'wide' );
		array_map( fn ( $number ) => $this->add( "Post $number", 'card' ), range( 1, 20 ) );

		$batch  = $this->batch();
		$titles = array_column( $batch['pages'], 'title' );
		$this->assertSame( [ 23, 13 ], [ $batch['total'], count( $titles ) ] );
		$this->assertSame( [], array_diff( [ 'Rare', 'Page', 'Wide', 'Front page', 'Search results', 'Page not found', 'Uncategorized', 'Style guide' ], $titles ) );

		for ( $pages = $batch['pages']; $batch['next']; $pages = [ ...$pages, ...$batch['pages'] ] ) {
			$batch = $this->batch( $batch['next'] );
		}
		$this->assertCount( 23, array_filter( array_column( $pages, 'is_using' ) ) );
		$this->assertCount( count( $pages ), array_unique( array_column( $pages, 'url' ) ) );
	}

	/** The titles of the pages whose content the change reaches, and of all pages, through the whole site. */
	private function titles( $asked ) {
		$pages = [];
		for ( $offset = 0; null !== $offset; $offset = $batch['next'] ) {
			$batch = $this->rest( 'POST', '/review', compact( 'offset' ) + $asked )[1];
			$pages = [ ...$pages, ...$batch['pages'] ];
		}
		$using = array_column( array_filter( $pages, fn ( $page ) => $page['is_using'] ), 'title' );
		sort( $using );
		return [ $using, array_column( $pages, 'title' ) ];
	}

	public function test_pages_are_chosen_by_all_that_a_rule_can_select_or_feed() {
		$this->log_in( 'administrator' );
		$palette = [
			[
				'slug'  => 'brand',
				'name'  => 'Brand',
				'color' => 'var(--tone)',
			],
		];
		$theme   = [
			'version'  => 3,
			'settings' => [ 'color' => compact( 'palette' ) ],
			'styles'   => [ 'blocks' => [ 'core/verse' => [ 'color' => [ 'text' => 'var(--poem)' ] ] ] ],
		];
		add_filter( 'wp_theme_json_data_theme', fn ( $data ) => $data->update_with( $theme ) );
		wp_clean_theme_json_cache();
		$contents = [
			'Table'    => '<table><tr><th>A</th></tr></table>',
			'Card'     => '<table class="card"><tr><td>A</td></tr></table>',
			'Anchor'   => '<p id="top" data-kind="note">A</p>',
			'Style'    => '<p style="color:var(--ink)">A</p>',
			'Escaped'  => '<!-- wp:site-title ' . serialize_block_attributes( [ 'style' => [ 'color' => [ 'text' => 'var(--ink)' ] ] ] ) . ' /-->',
			'Palette'  => '<p class="has-brand-background-color">A</p>',
			'Rendered' => '<!-- wp:site-tagline {"textColor":"brand"} /-->',
			'Spacing'  => '<!-- wp:search {"style":{"spacing":{"margin":{"top":"var:preset|spacing|50"}}}} /-->',
			'Verse'    => '<!-- wp:verse --><pre>A</pre><!-- /wp:verse -->',
		];
		foreach ( $contents as $title => $content ) {
			$this->add_post( $content, [ 'post_title' => $title ] );
		}
		$clue  = fn ( $classes, $texts = [] ) => [ 'clues' => [ compact( 'classes', 'texts' ) ] ];
		$cases = [
			[ $clue( [], [ '<th' ] ), [ 'Table' ] ],
			[ $clue( [ 'entry-content' ], [ '<th' ] ), [ 'Table' ] ],
			[ $clue( [ 'card' ], [ '<tr' ] ), [ 'Card' ] ],
			[ $clue( [], [ '"top"' ] ), [ 'Anchor', 'Spacing' ] ],
			[ $clue( [], [ ' data-kind' ] ), [ 'Anchor' ] ],
			[ $clue( [ 'wp-block-search__button' ] ), [ 'Spacing' ] ],
			[ [ 'variables' => [ '--ink' ] ], [ 'Escaped', 'Style' ] ],
			[ [ 'variables' => [ '--tone' ] ], [ 'Palette', 'Rendered' ] ],
			[ [ 'variables' => [ '--wp--preset--color--brand' ] ], [ 'Palette', 'Rendered' ] ],
			[ [ 'variables' => [ '--poem' ] ], [ 'Verse' ] ],
			[ [ 'variables' => [ '--nothing' ] ], [] ],
		];
		foreach ( $cases as [ $asked, $expected ] ) {
			$this->assertSame( $expected, $this->titles( $asked )[0], wp_json_encode( $asked ) );
		}
		$this->assertContains( 'Spacing', $this->titles( [ 'variables' => [ '--wp--preset--spacing--50' ] ] )[0] );
		$too_many = $clue( [], array_map( fn ( $number ) => "<x-$number", range( 1, 100 ) ) );
		$this->assertSame( [], array_diff( array_keys( $contents ), $this->titles( $too_many )[0] ) );
		wp_clean_theme_json_cache();
	}

	public function test_all_pages_that_hold_a_pattern_or_template_count_and_the_rest_of_the_site_follows() {
		$this->log_in( 'administrator' );
		$holding = fn ( $id, $fields ) => $this->add_post( "<!-- wp:block {\"ref\":$id} /-->", $fields );
		$inner   = $this->add( 'Inner', 'card', [ 'post_type' => 'wp_block' ] );
		$outer   = $holding( $inner, [ 'post_type' => 'wp_block' ] );
		$holding( $inner, [ 'post_title' => 'A' ] );
		$holding( $inner, [ 'post_title' => 'B' ] );
		$holding( $outer, [ 'post_title' => 'C' ] );
		$holding(
			$outer,
			[
				'post_type' => 'wp_template',
				'post_name' => 'wide',
			]
		);
		update_post_meta( $this->add( 'D', 'other' ), '_wp_page_template', 'wide' );
		$others = array_map( fn ( $number ) => "Other $number", range( 1, 30 ) );
		array_map( fn ( $title ) => wp_set_post_tags( $this->add( $title, 'other' ), [ "Tag of $title" ] ), $others );

		[ $using, $all ] = $this->titles( [ 'classes' => [ 'card' ] ] );
		$this->assertSame( [ 'A', 'B', 'C', 'D' ], $using );
		$this->assertSame( [], array_diff( $using, array_slice( $all, 0, 12 ) ) );
		$this->assertSame( [], array_diff( [ ...$others, ...array_map( fn ( $title ) => "Tag of $title", $others ) ], $all ) );
	}

	public function test_every_page_of_a_post_with_page_breaks_is_named() {
		$this->log_in( 'administrator' );
		$id    = $this->add_post( 'A<!--nextpage-->B<!--nextpage--><p class="card">C</p>', [ 'post_title' => 'Long' ] );
		$pages = array_column( $this->batch()['pages'], 'url', 'title' );
		$this->assertStringContainsString( "p=$id&page=3", $pages['Long, page 3'] );
		$this->assertArrayHasKey( 'Long, page 2', $pages );
		$this->assertArrayNotHasKey( 'Long, page 4', $pages );
	}

	public function test_the_empty_text_reaches_all_content() {
		$this->log_in( 'administrator' );
		$this->add_post( 'No markup', [ 'post_title' => 'Bare' ] );
		$this->assertContains( 'Bare', $this->titles( [ 'clues' => [ [ 'texts' => [ '' ] ] ] ] )[0] );
	}

	public function test_only_pages_that_the_user_may_read_are_named() {
		$this->log_in( 'administrator' );
		$this->add( 'Private', 'card', [ 'post_status' => 'private' ] );
		$this->add( 'Locked', 'card', [ 'post_password' => 'secret' ] );
		$this->assertContains( 'Private', array_column( $this->batch()['pages'], 'title' ) );

		$this->log_in( 'author' );
		add_filter( 'map_meta_cap', fn ( $required, $capability ) => 'kntnt_edit_global_styles' === $capability ? [ 'read' ] : $required, 20, 2 );
		$this->assertSame( 0, $this->batch()['total'] );
		$this->assertSame( [], array_intersect( [ 'Private', 'Locked' ], array_column( $this->batch()['pages'], 'title' ) ) );
	}
}
