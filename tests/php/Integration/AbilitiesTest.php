<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;

final class AbilitiesTest extends Site_Case {

	private const READ_ONLY = [
		'get-stylesheet'  => true,
		'save-stylesheet' => false,
		'list-classes'    => true,
		'get-class-usage' => true,
	];

	protected function setUp(): void {
		parent::setUp();
		if ( ! function_exists( 'wp_get_ability' ) ) {
			$this->markTestSkipped( 'WordPress has abilities from 6.9.' );
		}
		$this->log_in( 'administrator' );
	}

	/**
	 * Runs an ability as a tool does, by core's REST route.
	 */
	private function call( $name, $input = null ) {
		$request = new \WP_REST_Request( self::READ_ONLY[ $name ] ? 'GET' : 'POST', "/wp-abilities/v1/abilities/kntnt-global-styles/$name/run" );
		if ( self::READ_ONLY[ $name ] ) {
			$request->set_query_params( null === $input ? [] : compact( 'input' ) );
		} else {
			$request->set_header( 'Content-Type', 'application/json' );
			$request->set_body( wp_json_encode( compact( 'input' ) ) );
		}
		$response = rest_do_request( $request );
		return [ $response->get_status(), $response->get_data() ];
	}

	private function save( $css, $version ) {
		return $this->call( 'save-stylesheet', compact( 'css', 'version' ) );
	}

	public function test_each_says_whether_it_only_reads() {
		foreach ( self::READ_ONLY as $name => $is_read_only ) {
			$this->assertSame( $is_read_only, wp_get_ability( "kntnt-global-styles/$name" )->get_meta()['annotations']['readonly'] );
		}
	}

	public function test_saving_takes_the_one_save_path() {
		add_filter( 'kntnt-global-styles-pre-save', fn ( $css ) => "$css\r\n" );
		$css   = ' a::after { content: "\\201C </style> %20 å" }';
		$first = $this->call( 'get-stylesheet' )[1]['version'];

		[ $status, $saved ] = $this->save( $css, $first );
		$this->assertSame( [ 200, "$css\r\n", null ], [ $status, $saved['css'], $saved['warning'] ] );
		$this->assertSame( $saved, $this->call( 'get-stylesheet', [] )[1] );
		$this->assertStringEndsWith( 'a:after{content:"\\201C </style> %20 å"}', $this->published() );
		$this->assertSame( $saved['version'], $this->rest( 'GET', '/revisions' )[1][0]['version'] );

		$this->assertSame( 409, $this->save( 'a{top:0}', $first )[0] );
		$this->assertSame( 413, $this->save( str_repeat( ' ', 5 << 20 ), $saved['version'] )[0] );
		$this->assertSame( 400, $this->save( str_repeat( 'a{', 100 ), $saved['version'] )[0] );
		$this->assertSame( 400, $this->call( 'save-stylesheet', [ 'css' => '' ] )[0] );
		$this->assertSame( 400, $this->call( 'save-stylesheet' )[0] );
		$this->assertSame( "$css\r\n", Plugin::get_css() );
		$this->assertSame( '', trim( $this->save( '', $saved['version'] )[1]['css'] ) );
	}

	public function test_classes_are_listed_with_their_uses() {
		Plugin::set_css( "/* @hint card | A box */\n.card, .\\34 04 { top: 0 }" );
		$id = $this->add_post( '<p class="card 404">One</p>' );
		$this->services->index()->restart();
		$this->assertFalse( $this->call( 'list-classes' )[1]['complete'] );
		$this->build_index();

		$listed = $this->call( 'list-classes' )[1];
		$this->assertTrue( $listed['complete'] );
		$this->assertSame( [ 'card', 'A box', true, 1, false ], array_values( $listed['classes'][0] ) );
		foreach ( [ 'card', '404' ] as $name ) {
			$usage = $this->call( 'get-class-usage', compact( 'name' ) )[1];
			$this->assertSame( [ [ $id ], null, true ], [ array_column( $usage['items'], 'id' ), $usage['next'], $usage['complete'] ] );
		}
		// A class of the theme's files, whose items are of another kind.
		$this->assertNotEmpty( $this->call( 'get-class-usage', [ 'name' => 'wp-block-group' ] )[1]['items'] );
		$this->assertSame( 400, $this->call( 'get-class-usage' )[0] );
	}

	public function test_each_needs_the_capability() {
		$inputs = [
			'save-stylesheet' => [
				'css'     => 'a{top:0}',
				'version' => $this->call( 'get-stylesheet' )[1]['version'],
			],
			'get-class-usage' => [ 'name' => 'card' ],
		];
		$this->log_in( 'editor' );
		foreach ( array_keys( self::READ_ONLY ) as $name ) {
			$this->assertSame( 403, $this->call( $name, $inputs[ $name ] ?? null )[0] );
			$this->assertSame( 'ability_invalid_permissions', wp_get_ability( "kntnt-global-styles/$name" )->execute( $inputs[ $name ] ?? null )->get_error_code() );
		}
		$this->assertSame( '', Plugin::get_css() );
	}
}
