<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Stylesheet\Decoder;
use Kntnt\Global_Styles\Tests\Site_Case;
use PHPUnit\Framework\Attributes\TestWith;

final class DecoderTest extends Site_Case {

	#[TestWith( [ 'UTF-8' ] )]
	#[TestWith( [ 'UTF-16LE' ] )]
	#[TestWith( [ 'UTF-16BE' ] )]
	#[TestWith( [ 'UTF-32LE' ] )]
	public function test_follows_a_byte_order_mark( $encoding ) {
		$this->assertSame(
			[
				'css'    => ".é🌿{}\r\n",
				'notice' => null,
			],
			Decoder::decode( mb_convert_encoding( "\u{FEFF}.é🌿{}\r\n", $encoding ) )
		);
	}

	#[TestWith( [ 'ISO-8859-1', 'Windows-1252', '.é€{}' ] )]
	#[TestWith( [ 'windows-1251', 'Windows-1251', '.лист{}' ] )]
	#[TestWith( [ 'Shift_JIS', 'CP932', '.表示{content:"\\201C"}' ] )]
	public function test_follows_and_corrects_a_charset_rule( $label, $encoding, $css ) {
		$this->assertSame(
			[
				'css'    => "@charset \"UTF-8\";$css",
				'notice' => null,
			],
			Decoder::decode( mb_convert_encoding( "@charset \"$label\";$css", $encoding ) )
		);
	}

	#[TestWith( [ '.%E9%93%20{}', '.é“ {}', 'Windows-1252' ] )]
	#[TestWith( [ '', '', 'empty' ] )]
	#[TestWith( [ '@charset "latin1";.é{}', '@charset "UTF-8";.é{}', 'it is UTF-8' ] )]
	public function test_says_when_it_guesses( $bytes, $css, $notice ) {
		$result = Decoder::decode( rawurldecode( $bytes ) );
		$this->assertSame( $css, $result['css'] );
		$this->assertStringContainsString( $notice, $result['notice'] );
	}

	#[TestWith( [ ".é{}\n.%E9{}", 'UTF-8 on line 2' ] )]
	#[TestWith( [ 'a%00{%00%E9%00', 'NUL byte on line 1' ] )]
	#[TestWith( [ '%FF%FEa', 'cannot be read as UTF-16LE' ] )]
	#[TestWith( [ '@charset "klingon";', 'cannot be read as klingon' ] )]
	public function test_refuses_what_fits_no_encoding( $bytes, $message ) {
		$this->expectExceptionMessage( $message );
		Decoder::decode( rawurldecode( $bytes ) );
	}
}
