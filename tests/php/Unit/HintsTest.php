<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Css\Hints;
use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\TestCase;

final class HintsTest extends TestCase {

	public static function cases() {
		return [
			[
				"/**\n * @hint card\n * @hint card--raised | Lifts a card\n */",
				[
					'card'         => '',
					'card--raised' => 'Lifts a card',
				],
			],
			[ '/*@hint a*/', [ 'a' => '' ] ],
			[ '/** @hint a | text **/', [ 'a' => 'text' ] ],
			[ '/*! @hint a * */', [ 'a' => '' ] ],
			[ '/* @hint a|text */', [ 'a' => 'text' ] ],
			[ '/* @hint .a | one | two */', [ 'a' => 'one | two' ] ],
			[
				"/*\r\n\t@hint\ta\t|\ttext\t\r\n@hint b\r@hint c |\n*/",
				[
					'a' => 'text',
					'b' => '',
					'c' => '',
				],
			],
			[ "/* @hint a\u{A0}|\u{A0}voilà\u{A0}*/", [ 'a' => 'voilà' ] ],
			[ "/* @hint größe\n@hint w-1/2\n@hint 2xl\n@hint 404\n@hint md:flex\n@hint .lg\\:flex\n@hint Å */", array_fill_keys( [ 'größe', 'w-1/2', '2xl', '404', 'md:flex', 'lg:flex', 'Å' ], '' ) ],
			[
				'/* @hint a | old */ /* @hint b */ /* @hint a | new */',
				[
					'a' => 'new',
					'b' => '',
				],
			],
			[
				'a { color: /* @hint b */ red; /* @hint c */ } /* @hint d',
				[
					'b' => '',
					'c' => '',
					'd' => '',
				],
			],
			[ "\u{FEFF}@charset \"UTF-8\";/* @hint 🌿 | 葉 */", [ '🌿' => '葉' ] ],
			[ 'a { content: "/* @hint a */"; b: url(/* @hint b */) }', [] ],
			[ "/* Write @hint a here\n * @hint lines feed the selector\n@hints a\n@hint\n@hint | text\n@hint . a */ @hint b;", [] ],
		];
	}

	#[DataProvider( 'cases' )]
	public function test_parse( $css, $hints ) {
		$this->assertSame( $hints, Hints::parse( $css ) );
	}
}
