<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;

final class IndexTest extends Site_Case {

	protected function setUp(): void {
		parent::setUp();
		$this->log_in( 'administrator' );
	}

	private function uses( $name ) {
		return array_column( $this->rest( 'GET', '/classes' )[1], 'uses', 'name' )[ $name ] ?? 0;
	}

	private function where( $name ) {
		return array_map( fn ( $item ) => "$item[type] $item[id]", $this->rest( 'GET', '/usage', compact( 'name' ) )[1]['items'] );
	}

	public function test_lists_hinted_defined_and_used_classes() {
		Plugin::set_css( '/* @hint 404 | Lost */ .card {}' );
		$this->add_post( '<p class="card Card 🌿"><b class="card">' );
		$rows = array_map( array_values( ... ), $this->rest( 'GET', '/classes' )[1] );
		$this->assertSame( [ [ '404', 'Lost', false, 0, false ], [ 'card', '', true, 1, false ], [ 'Card', '', false, 1, false ], [ '🌿', '', false, 1, false ] ], $rows );
	}

	public function test_follows_a_post_through_its_life() {
		$id = $this->add_post( '<p class="a">', [ 'post_type' => 'wp_block' ] );
		wp_update_post(
			[
				'ID'           => $id,
				'post_content' => '<p class="b">',
			]
		);
		$this->assertSame( [ 0, 1 ], [ $this->uses( 'a' ), $this->uses( 'b' ) ] );
		wp_trash_post( $id );
		$this->assertSame( [ "wp_block $id" ], $this->where( 'b' ) );
		wp_delete_post( $id, true );
		$this->assertSame( 0, $this->uses( 'b' ) );
	}

	public function test_an_index_of_format_1_keeps_its_rows_and_takes_in_the_trash() {
		global $wpdb;
		$this->add_post( '<p class="a">' );
		$wpdb->update(
			$wpdb->posts,
			[
				'post_content' => '<p class="a">',
				'post_status'  => 'trash',
			],
			[ 'ID' => 1 ]
		);
		update_option(
			'kntnt_global_styles_index',
			[
				'stamp'    => '0123456789abcdef',
				'complete' => true,
				'after'    => 9,
				'done'     => 9,
				'posts'    => 9,
			]
		);
		$this->services->lifecycle()->set_up_if_needed();
		$this->assertSame( 1, $this->uses( 'a' ) );
		$this->build_index();
		$this->assertSame( 2, $this->uses( 'a' ) );
	}

	public function test_follows_widgets() {
		update_option(
			'widget_block',
			[
				7              => [ 'content' => '<p class="a">' ],
				'_multiwidget' => 1,
			]
		);
		$this->assertSame( [ 'widget block-7' ], $this->where( 'a' ) );
		update_option( 'widget_block', [] );
		$this->assertSame( 0, $this->uses( 'a' ) );
	}

	public function test_builds_in_batches_that_resume() {
		global $wpdb;
		$statuses = [ ...array_fill( 0, 449, 'draft' ), 'trash', 'auto-draft' ];
		$wpdb->query( "INSERT INTO wp_posts (post_content, post_title, post_excerpt, to_ping, pinged, post_content_filtered, post_status) VALUES ('<p class=old>', '', '', '', '', '', '" . implode( "'), ('<p class=old>', '', '', '', '', '', '", $statuses ) . "')" ); // phpcs:ignore WordPress.DB.PreparedSQL
		$first = $this->rest( 'POST', '/index' )[1];
		$this->assertLessThan( $first['total'], $first['done'] );
		$this->assertSame(
			409,
			$this->rest(
				'GET',
				'/rename/plan',
				[
					'from' => 'old',
					'to'   => 'new',
				]
			)[0]
		);

		$this->new_request();
		$this->assertSame( $first, $this->rest( 'GET', '/index' )[1] );
		$this->assertNotFalse( wp_next_scheduled( 'kntnt_global_styles_index' ) );
		do_action( 'kntnt_global_styles_index' );
		$this->assertSame( array_fill_keys( [ 'done', 'total' ], $first['total'] ), $this->rest( 'GET', '/index' )[1] );
		$this->assertSame( 450, $this->uses( 'old' ) );
		$this->assertCount( 100, $this->where( 'old' ) );
	}

	public function test_a_save_during_a_batch_is_not_overwritten() {
		$id    = $this->add_post( '<p class="before">' );
		$sneak = function ( $query ) use ( &$sneak, $id ) {
			if ( str_starts_with( $query, 'SELECT item, name' ) && remove_filter( 'query', $sneak ) ) {
				wp_update_post(
					[
						'ID'           => $id,
						'post_content' => '<p class="after">',
					]
				);
			}
			return $query;
		};
		add_filter( 'query', $sneak );
		$this->build_index();
		$this->assertSame( [ 0, 1 ], [ $this->uses( 'before' ), $this->uses( 'after' ) ] );
	}

	public function test_shows_only_what_the_user_may_read() {
		$public = $this->add_post( '<p class="a">' );
		$this->add_post( '<p class="a">', [ 'post_status' => 'private' ] );
		wp_get_current_user()->add_cap( 'read_private_posts', false );
		$this->assertSame( [ "post $public" ], $this->where( 'a' ) );
		$this->assertSame( 1, $this->rest( 'GET', '/usage', [ 'name' => 'a' ] )[1]['hidden'] );
	}
}
