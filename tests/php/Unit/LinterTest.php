<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Css\Formatter;
use Kntnt\Global_Styles\Css\Linter;
use Kntnt\Global_Styles\Css\Selectors;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class LinterTest extends TestCase {

	#[TestWith( [ 'a { b { top: 0 }', 'UnclosedBrace {' ] )]
	#[TestWith( [ "a { content: 'b;\n}", "UnclosedString 'b;" ] )]
	#[TestWith( [ "a {} /* b\nc {}", 'UnclosedComment /* b' ] )]
	#[TestWith( [ 'a { top: calc(1px; } b {}', 'UnclosedBrace {, UnclosedBracket calc(' ] )]
	#[TestWith( [ 'a { top: url(b c) } } b {}; c {}', 'BadUrl url(b c), StrayCloser }, StraySemicolon ;' ] )]
	#[TestWith( [ "/*\n * @hint\n * @hint a b\n * @hint: a\n * @hints */", 'MalformedHint @hint, MalformedHint @hint a b, MalformedHint @hint: a' ] )]
	#[TestWith( [ "/* @hint a\n@hint .b\n@hint icon-x */ :not(.a), [class^=icon-] {}", 'UnusedHint b' ] )]
	#[TestWith( [ 'a {} @import "b"; c { @import "d"; }', 'IgnoredImport @import "b";, IgnoredImport @import "d";' ] )]
	#[TestWith( [ '@charset "a"; @layer b; @import "c"; @import "d"; @layer e; @import "f";', 'IgnoredImport @import "f";' ] )]
	public function test_finds_problems( $css, $expected ) {
		$found = array_map( fn ( $finding ) => $finding[0]->name . ' ' . substr( $css, $finding[1], $finding[2] - $finding[1] ), Linter::check( $css, Selectors::count_classes( $css ) ) );
		$this->assertSame( $expected, implode( ', ', $found ) );
	}

	#[TestWith( [ 'a,:is(b,c){top:0;d{left :0}}e{}', "a,\n:is(b,c) {\n\ttop: 0;\n\n\td {\n\t\tleft: 0;\n\t}\n}\n\ne {}\n" ] )]
	#[TestWith( [ "/* @hint a */\n  .a /* b */{ top:0; /* c */\n\n\n left:0 /* d */ }", "/* @hint a */\n.a /* b */ {\n\ttop: 0; /* c */\n\n\tleft: 0; /* d */\n}\n" ] )]
	#[TestWith( [ 'a { top: 0', null ] )]
	#[TestWith( [ "a { content: 'b\n }", null ] )]
	public function test_formats_what_it_safely_can( $css, $formatted ) {
		$this->assertSame( $formatted, Formatter::format( $css ) );
	}
}
