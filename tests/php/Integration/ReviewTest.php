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
		$this->assertSame( [ 23, 12 ], [ $batch['total'], count( $titles ) ] );
		$this->assertSame( [], array_diff( [ 'Rare', 'Page', 'Wide', 'Front page', 'Search results', 'Page not found', 'Uncategorized' ], $titles ) );

		for ( $pages = $batch['pages']; $batch['next']; $pages = [ ...$pages, ...$batch['pages'] ] ) {
			$batch = $this->batch( $batch['next'] );
		}
		$this->assertCount( 23, array_filter( array_column( $pages, 'is_using' ) ) );
		$this->assertCount( count( $pages ), array_unique( array_column( $pages, 'url' ) ) );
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
