<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;
use PHPUnit\Framework\Attributes\DataProvider;

final class LimitsTest extends Site_Case {

	public static function refused() {
		return [
			'too large'     => [ fn () => str_repeat( ' ', 4 * 1024 * 1024 + 1 ), 413, 'The limit is 4 MiB' ],
			'deep blocks'   => [ fn () => str_repeat( "a{\n", 65 ), 400, 'Line 65 is nested too deeply. The limit is 64 levels.' ],
			'deep brackets' => [ fn () => str_repeat( ':is(', 500000 ), 400, 'The limit is 64 levels.' ],
			'NUL'           => [ fn () => "a{}\r\n\rb\0", 400, 'NUL byte on line 3.' ],
			'Latin-1'       => [ fn () => "é{}\n.gr\xF6\xDFe{}", 400, 'not valid UTF-8 on line 2.' ],
			'cut character' => [ fn () => "\n\n\xF0\x9F", 400, 'not valid UTF-8 on line 3.' ],
		];
	}

	#[DataProvider( 'refused' )]
	public function test_a_refusal_names_its_cause_and_changes_nothing( $css, $status, $message ) {
		Plugin::set_css( 'a { top: 0 }' );
		$this->assertFalse( Plugin::set_css( $css() ) );
		$this->assertStringContainsString( $message, Plugin::get_last_error()->get_error_message() );
		$this->assertSame( $status, Plugin::get_last_error()->get_error_data()['status'] );
		$this->assertSame( [ 'a { top: 0 }', 'a{top:0}' ], [ Plugin::get_css(), $this->published() ] );
	}

	public function test_64_levels_are_allowed() {
		$this->assertTrue( Plugin::set_css( str_repeat( 'a { ', 64 ) . 'top: 0' . str_repeat( ' }', 64 ) ) );
		$this->assertSame( str_repeat( 'a{', 64 ) . 'top:0' . str_repeat( '}', 64 ), $this->published() );
	}

	public function test_invalid_utf8_in_a_request_names_the_line() {
		$this->log_in( 'administrator' );
		[ $status, $error ] = $this->rest( 'POST', '/stylesheet', "{\"css\":\"a{}\\n\xFF\",\"version\":\"x\"}" );
		$this->assertSame( [ 400, 'The text is not valid UTF-8 on line 2.' ], [ $status, $error['message'] ] );
	}

	public function test_pre_save_cannot_get_past_the_limits() {
		add_filter( 'kntnt-global-styles-pre-save', fn ( $css ) => "$css\0" );
		$this->assertFalse( Plugin::set_css( 'a{}' ) );
	}
}
