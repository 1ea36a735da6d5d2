<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;

final class FrontEndTest extends Site_Case {

	public function test_links_the_file_with_a_hash_of_its_content() {
		Plugin::set_css( 'a { top: 0 }' );
		$first = $this->printed_style();
		$this->assertMatchesRegularExpression( '~<link .*id=.kntnt-global-styles-global-styles-css.*' . preg_quote( Plugin::get_css_url(), '~' ) . '\?ver=[0-9a-f]{16}~', $first );
		Plugin::set_css( 'b { top: 0 }' );
		$this->assertNotSame( $first, $this->printed_style() );
		Plugin::set_css( 'a { top: 0; } /* again */' );
		$this->assertSame( $first, $this->printed_style() );
	}

	public function test_comes_after_the_theme() {
		Plugin::set_css( 'a { top: 0 }' );
		add_action( 'wp_enqueue_scripts', fn () => wp_enqueue_style( 'late-theme', '/theme.css', [], '1' ), 9998 );
		$this->printed_style();
		$this->assertSame( [ 'late-theme', 'kntnt-global-styles-global-styles' ], array_slice( wp_styles()->queue, -2 ) );
	}

	public function test_an_empty_stylesheet_links_nothing() {
		$this->assertSame( '', $this->printed_style() );
		Plugin::set_css( 'a { top: 0 }' );
		Plugin::set_css( "/* @hint a */\n" );
		$this->assertSame( '', $this->printed_style() );
	}

	public function test_a_page_view_runs_no_query_and_autoloads_no_css() {
		foreach ( [ '', '.secret { top: 0 }' ] as $css ) {
			Plugin::set_css( $css );
			$this->new_request();
			$view = function () {
				$this->services->lifecycle()->set_up_if_needed();
				$this->services->front_end()->enqueue();
			};
			$this->assertSame( [], $this->queries_of( $view ) );
			$this->assertStringNotContainsString( '.secret', implode( '', wp_load_alloptions() ) );
		}
		$this->assertTrue( wp_style_is( 'kntnt-global-styles-global-styles' ) );
	}
}
