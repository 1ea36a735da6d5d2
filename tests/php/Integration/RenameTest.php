<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;
use PHPUnit\Framework\Attributes\TestWith;

final class RenameTest extends Site_Case {

	private const OLD = '<p class="card">';

	private const NEW = '<p class="tile">';

	protected function setUp(): void {
		parent::setUp();
		$this->log_in( 'administrator' );
		Plugin::set_css( '/* @hint card */ .card { top: 0 } .other { top: 1px }' );
		$this->build_index();
	}

	private function step( $to = 'tile', $more = [] ) {
		return $this->rest(
			'POST',
			'/rename',
			$more + [
				'from' => 'card',
				'to'   => $to,
			]
		);
	}

	public function test_changes_nothing_but_the_class_and_leaves_revisions() {
		$rest = "<script>a\\\\b</script> &#151; <a target=\"_blank\" href=\"x\">\r\n<b>";
		$id   = $this->add_post(
			self::OLD . $rest,
			[
				'post_type'   => 'page',
				'post_status' => 'draft',
				'post_title'  => '<script>\\',
				'post_date'   => '2020-01-01 00:00:00',
			]
		);
		update_post_meta( $id, '_wp_page_template', 'gone.php' );
		update_option( 'widget_block', [ 2 => [ 'content' => self::OLD ] ] );
		$before = get_post( $id, ARRAY_A );
		kses_init_filters();

		$this->assertSame(
			[
				200,
				[
					'selectors' => 1,
					'hint'      => true,
					'uses'      => 2,
					'exists'    => false,
				],
			],
			$this->rest(
				'GET',
				'/rename/plan',
				[
					'from' => 'card',
					'to'   => 'tile',
				]
			)
		);
		$this->assertSame(
			[
				'done'     => 2,
				'total'    => 2,
				'changed'  => 2,
				'skipped'  => 0,
				'finished' => true,
			],
			array_slice( $this->step()[1], 0, 5 )
		);

		$timeless = fn ( $post ) => array_diff_key(
			$post,
			[
				'post_modified'     => 1,
				'post_modified_gmt' => 1,
			]
		);
		$renamed  = str_replace( self::OLD, self::NEW, $before['post_content'] );
		$this->assertSame( $timeless( array_replace( $before, [ 'post_content' => $renamed ] ) ), $timeless( get_post( $id, ARRAY_A ) ) );
		$this->assertSame( [ $renamed, $before['post_content'] ], array_column( wp_get_post_revisions( $id, [ 'orderby' => 'ID' ] ), 'post_content' ) );
		$this->assertSame( self::NEW, get_option( 'widget_block' )[2]['content'] );
		$this->assertSame( [ '/* @hint tile */ .tile { top: 0 } .other { top: 1px }', '.tile{top:0}.other{top:1px}' ], [ Plugin::get_css(), $this->published() ] );
	}

	public function test_resumes_and_styles_both_names_meanwhile() {
		$ids = array_map( fn () => $this->add_post( self::OLD ), range( 1, 30 ) );
		$this->assertFalse( $this->step()[1]['finished'] );
		$this->assertSame( ':is(.tile,.card){top:0}.other{top:1px}', $this->published() );

		$this->new_request();
		$this->assertSame( 'tile', $this->rest( 'GET', '/rename' )[1]['pending']['to'] );
		$this->assertSame( 409, $this->step( 'else' )[0] );
		$this->assertSame( 30, $this->step()[1]['changed'] );
		$this->assertSame( array_fill( 0, 30, self::NEW ), array_map( fn ( $id ) => get_post( $id )->post_content, $ids ) );
		$this->assertSame( '.tile{top:0}.other{top:1px}', $this->published() );
		$this->assertNull( $this->rest( 'GET', '/rename' )[1]['pending'] );
	}

	public function test_reports_what_it_may_not_change_and_keeps_it_styled() {
		[ $open, $forbidden ] = [ $this->add_post( self::OLD ), $this->add_post( self::OLD, [ 'post_type' => 'page' ] ) ];
		update_post_meta( $open, '_edit_lock', time() . ':1' );
		wp_get_current_user()->add_cap( 'edit_others_pages', false );

		$this->assertEqualsCanonicalizing( [ 'admin has it open.', 'You may not edit it.' ], array_column( $this->step()[1]['items'], 'obstacle' ) );
		$this->assertSame( [ self::OLD, self::OLD ], [ get_post( $open )->post_content, get_post( $forbidden )->post_content ] );
		Plugin::set_css( '.tile { top: 2px }' );
		$this->assertSame( ':is(.tile,.card){top:2px}', $this->published() );

		delete_post_meta( $open, '_edit_lock' );
		$this->assertSame( 1, $this->step()[1]['changed'] );
		wp_delete_post( $forbidden, true );
		$this->assertSame( '.tile{top:2px}', $this->published() );
	}

	public function test_asks_before_merging() {
		$this->assertSame( 'kntnt_global_styles_name_exists', $this->step( 'other' )[1]['code'] );
		$this->assertSame( 200, $this->step( 'other', [ 'merge' => true ] )[0] );
		$this->assertSame( '.other{top:0}.other{top:1px}', $this->published() );
	}

	#[TestWith( [ '' ] )]
	#[TestWith( [ 'card' ] )]
	#[TestWith( [ 'a b' ] )]
	#[TestWith( [ "a\n" ] )]
	#[TestWith( [ '"><script>' ] )]
	#[TestWith( [ 'a*/b' ] )]
	#[TestWith( [ 'alignwide' ] )]
	public function test_refuses_a_bad_name( $to ) {
		$this->assertSame( 'kntnt_global_styles_bad_name', $this->step( $to )[1]['code'] );
	}

	public function test_a_failed_save_starts_nothing() {
		$id = $this->add_post( self::OLD );
		add_filter( 'kntnt-global-styles-pre-save', '__return_null' );
		$this->assertSame( 500, $this->step()[0] );
		$this->assertSame( [ self::OLD, null, [] ], [ get_post( $id )->post_content, $this->services->rename()->pending(), $this->services->aliases()->all() ] );
	}
}
