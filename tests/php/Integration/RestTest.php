<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;
use PHPUnit\Framework\Attributes\TestWith;

final class RestTest extends Site_Case {

	protected function setUp(): void {
		parent::setUp();
		$this->log_in( 'administrator' );
	}

	public function test_post_answers_as_get() {
		$answer = $this->rest_save( "/* @hint 0 | Zero */\n/* @hint 1 */" );
		$this->assertSame( $this->rest( 'GET', '/stylesheet' ), $answer );
		$this->assertSame( [ 'css', 'version', 'hints' ], array_keys( $answer[1] ) );
		$this->assertSame( '{"0":"Zero","1":""}', wp_json_encode( rest_do_request( '/kntnt-global-styles/v1/stylesheet' )->get_data()['hints'] ) );
	}

	public function test_the_hints_filter_runs_on_an_empty_stylesheet() {
		$this->assertSame( '{}', wp_json_encode( rest_do_request( '/kntnt-global-styles/v1/stylesheet' )->get_data()['hints'] ) );
		add_filter(
			'kntnt-global-styles-hints',
			fn ( $hints ) => $hints + [
				'themed' => 'Mine',
				'bare'   => null,
			]
		);
		$this->assertSame(
			[
				'themed' => 'Mine',
				'bare'   => '',
			],
			$this->rest( 'GET', '/stylesheet' )[1]['hints']
		);
	}

	public function test_a_stale_version_is_refused() {
		$version = $this->rest( 'GET', '/stylesheet' )[1]['version'];
		Plugin::set_css( 'theirs{top:0}' );
		$this->assertSame(
			409,
			$this->rest(
				'POST',
				'/stylesheet',
				[
					'css'     => 'mine{top:0}',
					'version' => $version,
				]
			)[0]
		);
		$this->assertSame( 'theirs{top:0}', Plugin::get_css() );
	}

	#[TestWith( [ '{"css":"a{}"}' ] )]
	#[TestWith( [ '{"version":"x"}' ] )]
	#[TestWith( [ '{"css":null,"version":"x"}' ] )]
	#[TestWith( [ '{"css":["a{}"],"version":"x"}' ] )]
	#[TestWith( [ '{"css":7,"version":"x"}' ] )]
	#[TestWith( [ '{"css":"a{}","version":null}' ] )]
	#[TestWith( [ '{"css":' ] )]
	public function test_a_malformed_request_is_refused( $body ) {
		$this->assertSame( 400, $this->rest( 'POST', '/stylesheet', $body )[0] );
	}

	public function test_a_preview_stores_nothing() {
		add_filter( 'kntnt-global-styles-pre-save', fn () => $this->fail( 'A preview is no save.' ) );
		$expected = [
			'problems'    => [],
			'css'         => 'a{top:0;& b,&:hover{top:1px}}',
			'suggestions' => [
				[
					'name'        => 'b',
					'description' => '',
				],
				[
					'name'        => '7',
					'description' => 'Seven',
				],
			],
		];
		$this->assertEquals( [ 200, $expected ], $this->rest( 'POST', '/preview', [ 'css' => "/* @hint b\n@hint 7 | Seven */ [class=\"b 7\"] {} a { top: 0; b, &:hover { top: 1px } }" ] ) );
		$this->assertSame( '', Plugin::get_css() );
	}

	public function test_positions_are_counted_as_the_editor_counts() {
		$preview = $this->rest( 'POST', '/preview', [ 'css' => "/*é🌿*/\r\n.b .a{}\r\n.a{--x: 1px 2px; --x: 0" ] )[1];
		$this->assertSame(
			[
				[
					'from'    => 18,
					'to'      => 19,
					'message' => 'This brace is never closed.',
				],
			],
			$preview['problems']
		);
	}

	public function test_a_setting_suggests_unhinted_classes_after_the_hints() {
		$names = fn () => array_column( $this->rest( 'POST', '/preview', [ 'css' => '.b {} .a {} /* @hint a */' ] )[1]['suggestions'], 'name' );
		$this->assertSame( [ 'a' ], $names() );
		$this->assertTrue( $this->rest( 'POST', '/settings', [ 'suggest_unhinted' => true ] )[1]['suggest_unhinted'] );
		$this->rest( 'POST', '/settings', '{}' );
		$this->assertSame( [ 'a', 'b' ], $names() );
	}

	public function test_every_route_has_a_schema() {
		$routes = array_diff( array_keys( rest_get_server()->get_routes( 'kntnt-global-styles/v1' ) ), [ '/kntnt-global-styles/v1' ] );
		$this->assertNotEmpty( $routes );
		foreach ( $routes as $route ) {
			$this->assertArrayHasKey( 'type', rest_get_server()->get_route_options( $route )['schema'](), $route );
		}
	}

	public function test_the_capability_needs_both_theme_options_and_css() {
		$user = get_userdata( $this->log_in( 'editor' ) );
		$this->assertFalse( $user->has_cap( 'kntnt_edit_global_styles' ) );
		$user->add_cap( 'edit_theme_options' );
		$this->assertTrue( $user->has_cap( 'kntnt_edit_global_styles' ) );
		$user->add_cap( 'unfiltered_html', false );
		$this->assertFalse( $user->has_cap( 'kntnt_edit_global_styles' ) );
	}
}
