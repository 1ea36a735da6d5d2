<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;
use Object_Store;

require_once __DIR__ . '/../../fixtures/Object_Store.php';

final class ObjectStoreTest extends Site_Case {

	protected function setUp(): void {
		parent::setUp();
		Object_Store::$objects = [];
		Object_Store::$is_full = false;
		stream_wrapper_register( 'store', Object_Store::class );
		add_filter( 'upload_dir', fn ( $dir ) => [ 'basedir' => 'store://bucket' ] + $dir );
		$this->log_in( 'administrator' );
		$this->build_index();
		Plugin::set_css( '.a { top: 0 } a { top: 0 }' );
	}

	protected function tearDown(): void {
		stream_wrapper_unregister( 'store' );
		parent::tearDown();
	}

	private function requests_of( callable $task ) {
		$this->new_request();
		Object_Store::$requests = 0;
		$task();
		return Object_Store::$requests;
	}

	public function test_every_object_has_its_type_and_a_page_view_asks_for_none() {
		$this->rest( 'POST', '/settings', [ 'prune' => true ] );
		$this->assertSame( [ 'text/css', 'text/css', 'application/json' ], array_column( Object_Store::$objects, 'type' ) );
		$view = function () {
			$this->services->lifecycle()->set_up_if_needed();
			$this->services->front_end()->enqueue();
			$this->assertSame( [ 'a' => true ], $this->services->variant_files()->current()->dropped );
		};
		$this->assertSame( 0, $this->requests_of( fn () => $this->assertSame( [], $this->queries_of( $view ) ) ) );
	}

	public function test_an_object_of_version_2_0_0_is_written_again() {
		Object_Store::$objects[ Plugin::get_css_path() ]['type'] = 'application/octet-stream';
		update_option( 'kntnt_global_styles_state', array_diff_key( get_option( 'kntnt_global_styles_state' ), [ 'typed' => 1 ] ) );
		$this->services->lifecycle()->set_up_if_needed();
		$this->assertSame( [ 'text/css' ], array_column( Object_Store::$objects, 'type' ) );
	}

	public function test_a_replaced_variant_stays_however_old_it_is() {
		$this->rest( 'POST', '/settings', [ 'prune' => true ] );
		$first                 = $this->services->variant_files()->current()->file;
		Object_Store::$objects = array_map( fn ( $stored ) => [ 'time' => 1 ] + $stored, Object_Store::$objects );
		Plugin::set_css( 'b { top: 0 }' );
		$this->assertSame( 'a{top:0}', $this->services->folder()->read( $first ) );
	}

	public function test_a_write_that_keeps_failing_costs_a_page_view_one_query_until_it_is_tried_again() {
		Object_Store::$is_full = true;
		$this->assertStringContainsString( 'cannot be written', $this->rest_save( 'b { top: 0 }' )[1]['warning'] );
		$view = fn () => $this->assertCount( 1, $this->queries_of( $this->services->front_end()->enqueue( ... ) ) );
		$this->assertSame( 0, $this->requests_of( $view ) );

		$let_time_pass = fn () => update_option( 'kntnt_global_styles_state', [ 'retry_at' => time() ] + get_option( 'kntnt_global_styles_state' ) );
		$let_time_pass();
		$writes        = preg_grep( '/^(INSERT|UPDATE).*kntnt/s', $this->queries_of( fn () => $this->assertStringStartsWith( '<style', $this->printed_style() ) ) );
		$this->assertSame( [ 1, [] ], [ count( $writes ), preg_grep( '/top:0/', $writes ) ] );

		Object_Store::$is_full = false;
		$let_time_pass();
		$this->assertStringStartsWith( '<link', $this->printed_style() );
	}
}
