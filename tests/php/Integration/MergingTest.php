<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Stylesheet\Snapshot;
use Kntnt\Global_Styles\Tests\Site_Case;

final class MergingTest extends Site_Case {

	private const BASE = '.a{top:0}.b{top:0}';

	protected function setUp(): void {
		parent::setUp();
		$this->log_in( 'administrator' );
		Plugin::set_css( self::BASE );
	}

	private function save( $css, $fields = [ 'base' => self::BASE ] ) {
		return $this->rest( 'POST', '/stylesheet', compact( 'css' ) + [ 'version' => Snapshot::hash( self::BASE ) ] + $fields );
	}

	public function test_a_stale_save_is_merged_only_if_it_gives_its_base() {
		Plugin::set_css( '.a{top:1px}.b{top:0}' );
		$this->assertSame( 'kntnt_global_styles_stale', $this->save( '.a{top:0}.b{top:2px}', [] )[1]['code'] );

		[ $status, $answer ] = $this->save( '.a{top:0}.b{top:2px}' );
		$this->assertSame( [ 200, '.a{top:1px}.b{top:2px}' ], [ $status, $answer['css'] ] );
		$this->assertSame( [ wp_get_current_user()->display_name ], $answer['merged']['authors'] );
		$this->assertSame( $answer['css'], $this->published() );
	}

	public function test_a_clash_saves_nothing() {
		Plugin::set_css( '.a{top:1px}.b{top:0}' );
		[ $status, $answer ] = $this->save( '.a{top:2px}.b{top:2px}' );
		$this->assertSame( 409, $status );
		$this->assertSame( [ [ '.a', 'top:0', 'top:2px', 'top:1px' ] ], array_map( array_values( ... ), $answer['data']['clashes'] ) );
		$this->assertSame( '.a{top:1px}.b{top:0}', Plugin::get_css() );
	}

	public function test_a_third_writer_during_the_merge_loses_nothing() {
		Plugin::set_css( self::BASE . '.second{top:0}' );
		$intrude = function ( $css ) use ( &$intrude ) {
			remove_filter( 'kntnt-global-styles-pre-save', $intrude );
			Plugin::set_css( Plugin::get_css() . '.third{top:0}' );
			return $css;
		};
		add_filter( 'kntnt-global-styles-pre-save', $intrude );
		$this->save( self::BASE . '.first{top:0}' );
		$this->assertSame( self::BASE . '.second{top:0}.third{top:0}.first{top:0}', Plugin::get_css() );
	}

	public function test_an_edit_from_before_a_rename_gets_the_new_name() {
		$this->build_index();
		$this->services->rename()->step( 'a', 'card', false );
		$answer = $this->save( '.a{top:1px}.b{top:0}.a:hover{top:0}' )[1];
		$this->assertSame( '.card{top:1px}.b{top:0}.card:hover{top:0}', $answer['css'] );
		$this->assertSame( [ [ 'a', 'card' ] ], array_map( array_values( ... ), $answer['merged']['renamed'] ) );
	}

	public function test_a_kept_draft_finds_its_base_in_the_history_or_is_one_clash() {
		Plugin::set_css( '.b{top:0}' );
		$draft = [
			'css'    => self::BASE . '.c{}',
			'theirs' => '.b{top:0}',
		];
		$this->assertSame( '.b{top:0}.c{}', $this->rest( 'POST', '/merge', $draft + [ 'version' => Snapshot::hash( self::BASE ) ] )[1]['css'] );
		$this->assertSame( [ $draft['css'] ], array_column( $this->rest( 'POST', '/merge', $draft + [ 'version' => 'forgotten' ] )[1]['clashes'], 'mine' ) );
	}
}
