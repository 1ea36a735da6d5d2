<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;
use PHPUnit\Framework\Attributes\TestWith;

final class DamageTest extends Site_Case {

	private const CSS = 'a { background: url(//old.test/a.png) }';

	protected function setUp(): void {
		parent::setUp();
		$this->log_in( 'administrator' );
		Plugin::set_css( 'first { top: 0 }' );
		Plugin::set_css( self::CSS );
	}

	private function damage( $value, $names = 'kntnt_global_styles' ) {
		global $wpdb;
		$wpdb->query( "UPDATE wp_options SET option_value = $value WHERE option_name LIKE '$names'" ); // phpcs:ignore WordPress.DB.PreparedSQL
		$this->new_request();
	}

	private function texts() {
		return array_map( fn ( $revision ) => $this->rest( 'GET', "/revisions/$revision[id]" )[1]['css'], $this->rest( 'GET', '/revisions' )[1] );
	}

	#[TestWith( [ 'SUBSTR(option_value, 1, LENGTH(option_value) - 10)' ] )]
	#[TestWith( [ 'SUBSTR(option_value, 1, 70)' ] )]
	#[TestWith( [ "''" ] )]
	#[TestWith( [ "REPLACE(option_value, 'old.test', 'longer.test')" ] )]
	#[TestWith( [ "REPLACE(option_value, 'old.test', 'longer.test')", 'kntnt%', 'longer.test' ] )]
	public function test_a_row_that_cannot_be_read_is_never_taken_for_empty( $value, $names = 'kntnt_global_styles', $host = 'old.test' ) {
		[ $file, $link ] = [ $this->published(), $this->printed_style() ];
		$offered         = str_replace( 'old.test', $host, self::CSS );
		$this->damage( $value, $names );

		$this->services->publisher()->forget();
		$this->services->lifecycle()->set_up_if_needed();
		apply_filters( 'block_editor_settings_all', [], new \WP_Block_Editor_Context() );
		$this->assertSame( 'kntnt_global_styles_damaged', $this->rest_save( ' /* nothing */' )[1]['code'] );
		$this->assertSame( [ $file, $link, $offered ], [ $this->published(), $this->printed_style(), Plugin::get_css() ] );

		$answer = $this->rest( 'GET', '/stylesheet' )[1];
		$this->assertSame( $offered, $answer['css'] );
		$this->assertMatchesRegularExpression( '/damaged.*revision \d/', $answer['warning'] );
		$this->assertSame( 'critical', apply_filters( 'site_status_tests', [] )['direct']['kntnt_global_styles']['test']()['status'] );

		$this->assertArrayNotHasKey( 'warning', $this->rest_save( $offered )[1] );
		$this->assertSame( [ $offered, 'first { top: 0 }' ], array_values( array_unique( $this->texts() ) ) );
		$this->assertStringContainsString( $host, $this->published() );
	}

	public function test_with_no_revision_the_published_css_is_offered() {
		array_map( delete_option( ... ), $this->services->options()->names( 'kntnt_global_styles_revision' ) );
		$this->damage( 'SUBSTR(option_value, 1, 70)' );
		$this->assertSame( $this->published(), Plugin::get_css() );
	}

	#[TestWith( [ 'DROP TABLE' ] )]
	#[TestWith( [ 'DELETE FROM' ] )]
	public function test_a_lost_index_is_built_again( $loss ) {
		$this->add_post( '<p class="a">' );
		$this->build_index();
		$GLOBALS['wpdb']->query( "$loss wp_kntnt_global_styles_usage" );
		$progress = $this->rest( 'GET', '/index' )[1];
		$this->assertLessThan( $progress['total'], $progress['done'] );
		do_action( 'kntnt_global_styles_index' );
		$this->assertSame( 1, array_column( $this->rest( 'GET', '/classes' )[1], 'uses', 'name' )['a'] );
	}

	public function test_saving_a_post_notices_a_lost_index() {
		$this->build_index();
		$GLOBALS['wpdb']->query( 'DROP TABLE wp_kntnt_global_styles_usage' );
		$this->add_post( '<p class="a">' );
		$this->assertFalse( $this->services->index()->is_complete() );
	}
}
