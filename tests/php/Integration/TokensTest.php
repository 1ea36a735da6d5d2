<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;

final class TokensTest extends Site_Case {

	private const CSS = "/*\n@token color --brand | Brand\n@token spacing --gap\n*/\n.dark { --brand: white } :root { --base: teal; --brand: var(--base); --gap: 2rem }";

	protected function setUp(): void {
		parent::setUp();
		Plugin::set_css( self::CSS );
		$this->log_in( 'administrator' );
	}

	private function tokens() {
		return array_map( array_values( ... ), $this->rest( 'GET', '/tokens' )[1] );
	}

	public function test_the_route_gives_values_and_uses_to_those_who_may_edit() {
		$this->add_post( '<!-- wp:latest-posts {"textColor":"kgs-brand-token"} /-->' );
		$this->build_index();
		$this->assertSame( [ [ '--brand', 'color', 'Brand', 'teal', 'kgs-brand-token', 1 ], [ '--gap', 'spacing', 'gap', '2rem', 'kgs-gap-token', 0 ] ], $this->tokens() );
		$this->assertNotContains( 'kgs-brand-token', array_map( 'trim', array_column( $this->rest( 'GET', '/classes' )[1], 'name' ) ) );

		$this->log_in( 'editor' );
		$this->assertSame( 403, $this->rest( 'GET', '/tokens' )[0] );
	}

	public function test_wordpress_keeps_each_slug_as_it_is() {
		foreach ( json_decode( file_get_contents( dirname( __DIR__, 2 ) . '/fixtures/cases/tokens.json' ), true ) as $case ) {
			$slugs = array_column( $case['tokens'], 2 );
			$this->assertSame( $slugs, array_map( '_wp_to_kebab_case', $slugs ) );
		}
	}

	public function test_their_rules_stand_after_imports_and_before_what_is_broken() {
		Plugin::set_css( "@import 'a.css'; /* @token shadow --lift */ a { content: '" );
		$this->assertStringStartsWith( "@import 'a.css';*{--wp--preset--shadow--kgs-lift-token:var(--lift)}a{", str_replace( "@import'", "@import '", $this->published() ) );

		Plugin::set_css( ':root { --lift: none }' );
		$this->assertSame( ':root{--lift:none}', $this->published() );
		$this->assertArrayNotHasKey( 'tokens', $this->rest( 'POST', '/preview', [ 'css' => ':root { --lift: none }' ] )[1] );
	}

	public function test_a_visitor_pays_no_query_for_them() {
		$this->printed_style();
		$this->assertSame( [], preg_grep( '/kntnt/', $this->queries_of( $this->printed_style( ... ) ) ) );
	}

	public function test_the_filter_adds_and_removes_and_the_editor_publishes_what_it_adds() {
		add_filter(
			'kntnt-global-styles-tokens',
			fn ( $tokens ) => array_diff_key( $tokens, [ '--gap' => true ] ) + [
				'--wp--preset--color--black' => [
					'kind'  => 'color',
					'label' => 'Ink',
				],
				'--a}b{'                     => [ 'kind' => 'color' ],
				'--c'                        => 1,
			]
		);
		$this->assertSame( [ [ 'Brand', 'teal' ], [ 'Ink', '#000000' ] ], array_map( fn ( $row ) => [ $row[2], $row[3] ], $this->tokens() ) );

		$this->services->pickers()->prepare( [] );
		$this->assertStringContainsString( 'color:var(--wp--preset--color--black)!important', $this->published() );
	}

	public function test_a_renamed_token_keeps_its_content_from_a_new_one_of_its_old_name() {
		$css    = "/*\n@token color --main was --brand\n@token color --brand\n@token colour --x\n*/";
		$answer = $this->rest( 'POST', '/preview', [ 'css' => $css ] )[1];

		$this->assertSame( [ '--main' ], array_column( $answer['tokens'], 'variable' ) );
		$this->assertCount( 2, $answer['problems'] );
	}

	public function test_values_that_go_round_or_grow_do_no_harm() {
		Plugin::set_css( "/*\n@token color --a\n*/ :root { --a: var(--b) var(--b) var(--b); --b: var(--a) var(--a) var(--a) }" );
		$this->assertLessThanOrEqual( 2000, strlen( $this->tokens()[0][3] ) );
	}

	public function test_presets_bind_only_those_who_cannot_edit_the_stylesheet() {
		$this->assertFalse( $this->rest( 'GET', '/settings' )[1]['presets_only'] );
		$this->rest( 'POST', '/settings', [ 'presets_only' => true ] );
		$this->assertSame( [], $this->services->pickers()->prepare( [] ) );

		$this->log_in( 'editor' );
		$this->assertTrue( $this->services->pickers()->prepare( [ 'disableCustomColors' => false ] )['disableCustomColors'] );
	}
}
