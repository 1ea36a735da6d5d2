<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;

final class HistoryTest extends Site_Case {

	protected function setUp(): void {
		parent::setUp();
		$this->log_in( 'administrator' );
	}

	private function texts() {
		return array_map( fn ( $revision ) => $this->rest( 'GET', "/revisions/$revision[id]" )[1]['css'], $this->rest( 'GET', '/revisions' )[1] );
	}

	public function test_keeps_the_last_25_versions_out_of_autoload() {
		$start = time();
		$texts = array_map( fn ( $n ) => ".kept-$n{}", range( 1, 28 ) );
		array_map( Plugin::set_css( ... ), $texts );

		$this->assertSame( array_slice( array_reverse( $texts ), 0, 25 ), $this->texts() );
		$this->assertSame( 404, $this->rest( 'GET', '/revisions/3' )[0] );
		$this->assertCount( 25, $this->services->options()->names( 'kntnt_global_styles_revision' ) );
		$newest = $this->rest( 'GET', '/revisions' )[1][0];
		$this->assertSame( 'administrator', $newest['author'] );
		$this->assertGreaterThanOrEqual( $start, strtotime( $newest['date'] ) );
		$this->new_request();
		$this->assertStringNotContainsString( '.kept', implode( '', wp_load_alloptions() ) );
	}

	public function test_saving_unchanged_css_succeeds_and_adds_nothing() {
		Plugin::set_css( 'a{}' );
		$this->assertTrue( Plugin::set_css( 'a{}' ) );
		$this->assertSame( 200, $this->rest_save( 'a{}' )[0] );
		$this->assertSame( [ 'a{}' ], $this->texts() );
	}

	public function test_text_that_was_written_directly_is_kept_too() {
		Plugin::set_css( 'a{}' );
		update_option( 'kntnt_global_styles', [ 'css' => 'direct{}' ] + get_option( 'kntnt_global_styles' ) );
		Plugin::set_css( 'b{}' );
		$this->assertSame( [ 'b{}', 'direct{}', 'a{}' ], $this->texts() );
	}

	public function test_a_save_between_the_check_and_the_write_wins() {
		Plugin::set_css( 'a{}' );
		$sneak = function ( $query ) use ( &$sneak ) {
			if ( str_starts_with( $query, 'UPDATE' ) && remove_filter( 'query', $sneak ) ) {
				Plugin::set_css( 'theirs{top:0}' );
			}
			return $query;
		};
		add_filter( 'query', $sneak );
		$this->assertSame( 409, $this->rest_save( 'mine{top:0}' )[0] );
		$this->assertSame( [ 'theirs{top:0}', 'a{}' ], $this->texts() );
		$this->assertSame( 'theirs{top:0}', $this->published() );
	}
}
