<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;
use PHPUnit\Framework\Attributes\TestWith;

final class SaveTest extends Site_Case {

	#[TestWith( [ 'a::before { content: "\201C"; quotes: \'\\\\\' }' ] )]
	#[TestWith( [ "@property --x { syntax: '<length>' } /* </style><script> &amp; %s %% ? */" ] )]
	#[TestWith( [ "\u{FEFF}  .größe\t{ content: '🌿' }\r\n\r \n" ] )]
	#[TestWith( [ 'a:1:{s:1:"a";i:1;}' ] )]
	#[TestWith( [ '0' ] )]
	#[TestWith( [ '' ] )]
	public function test_stores_the_css_byte_for_byte( $css ) {
		$this->log_in( 'administrator' );
		foreach ( [ Plugin::set_css( ... ), $this->rest_save( ... ) ] as $save ) {
			Plugin::set_css( 'b{top:0}' );
			$save( $css );
			$this->assertSame( $css, Plugin::get_css() );
			$this->new_request();
			$this->assertSame( $css, get_option( 'kntnt_global_styles' )['css'] );
			$this->assertSame( $css, $this->rest( 'GET', '/stylesheet' )[1]['css'] );
		}
	}

	public function test_publishes_a_minified_file_at_the_promised_place() {
		$this->assertSame( '', Plugin::get_css() );
		$this->assertTrue( Plugin::set_css( "/* note */\n.a {\n\tcolor: red;\n}\n" ) );
		$this->assertNull( Plugin::get_last_error() );
		$this->assertSame( WP_CONTENT_DIR . '/uploads/kntnt-global-styles/kntnt-global-styles.css', Plugin::get_css_path() );
		$this->assertSame( content_url( 'uploads/kntnt-global-styles/kntnt-global-styles.css' ), Plugin::get_css_url() );
		$this->assertSame( '.a{color:red}', $this->published() );
	}

	public function test_pre_save_runs_once_before_database_and_file() {
		$this->log_in( 'administrator' );
		add_filter( 'kntnt-global-styles-pre-save', fn ( $css ) => "$css b { top: 0 }" );
		$this->assertSame( 'a { top: 0 } b { top: 0 }', $this->rest_save( 'a { top: 0 }' )[1]['css'] );
		$this->assertSame( 'a { top: 0 } b { top: 0 }', Plugin::get_css() );
		$this->assertSame( 'a{top:0}b{top:0}', $this->published() );
	}

	public function test_minimize_replaces_the_minifier() {
		add_filter( 'kntnt-global-styles-minimize', fn ( $css ) => "/* mine */ $css" );
		Plugin::set_css( 'a { top: 0 }' );
		$this->assertSame( 'a { top: 0 }', Plugin::get_css() );
		$this->assertSame( '/* mine */ a { top: 0 }', $this->published() );
	}

	public function test_published_fires_after_the_file_changed_and_only_then() {
		$seen = [];
		add_action(
			'kntnt-global-styles-published',
			function ( $path, $url ) use ( &$seen ) {
				$seen[] = [ file_get_contents( $path ), $url ];
			},
			10,
			2
		);
		foreach ( [ 'a { top: 0 }', 'a { top: 0 } /* same file */', '' ] as $css ) {
			Plugin::set_css( $css );
		}
		$this->assertSame( [ [ 'a{top:0}', Plugin::get_css_url() ], [ '', Plugin::get_css_url() ] ], $seen );
	}

	public function test_writing_the_option_directly_publishes_too() {
		update_option( 'kntnt_global_styles', [ 'css' => 'a { top: 0 }' ] );
		$this->assertSame( 'a{top:0}', $this->published() );
		update_option( 'kntnt_global_styles', [ 'css' => 'b { top: 0 }' ] );
		$this->assertSame( 'b{top:0}', $this->published() );
		delete_option( 'kntnt_global_styles' );
		$this->assertSame( '', $this->printed_style() );
	}
}
