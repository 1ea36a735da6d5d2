<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Css\Linter;
use Kntnt\Global_Styles\Css\Merge\Differences;
use Kntnt\Global_Styles\Css\Merge\Merge;
use Kntnt\Global_Styles\Css\Merge\Side;
use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\TestCase;
use Random\Engine\Mt19937;
use Random\Randomizer;

final class MergeTest extends TestCase {

	/**
	 * The base, mine, theirs, and the result.
	 */
	public static function merges() {
		return [
			'rules at the end'              => [ "a {}\n", "a {}\n\nb { top: 0 }\n", "a {}\n\nc { top: 0 }\n", "a {}\n\nc { top: 0 }\n\nb { top: 0 }\n" ],
			'rules in an empty text'        => [ '', "b {}\n", "c {}\n", "c {}\n\nb {}\n" ],
			'one line'                      => [ 'a{top:0;left:0}b{top:0}', 'a{top:1px;left:0}b{top:0}', 'a{top:0;left:2px}', 'a{top:1px;left:2px}' ],
			'no last semicolon'             => [ 'a{top:0}', 'a{top:0;left:0}', 'a{top:0;right:0}', 'a{top:0;right:0;left:0}' ],
			'the same change'               => [ 'a{top:0}', 'a{top:1px}b{}', 'a { top: 1px }', 'a {top:1px}b{}' ],
			'the same, in different places' => [ 'a{top:0;}b{}', 'c{top:0}a{left:0;top:0;}b{}', 'a{top:0;left:0;}b{}c{top:0}', 'a{top:0;left:0;}b{}c{top:0}' ],
			'line ends and a mark'          => [ "a {\n\ttop: 0;\n}\n", "\u{FEFF}a {\r\n\ttop: 0;\r\n}\r\n", "a {\n\ttop: 1px;\n}\n", "\u{FEFF}a {\r\n\ttop: 1px;\r\n}\r\n" ],
			'mine is a part of theirs'      => [ "a{}\nb{}\nc{}", "a{}\n\nc{}", "a{}\n\n/* d */c{}", "a{}\n\n/* d */c{}" ],
			'layout and a deletion'         => [ 'a{top:0}b{}', 'a { top: 0; }b{}', 'b{}', 'b{}' ],
			'in a condition'                => [ '@media print{a{top:0}}', '@media print{a{top:0}b{top:0}}', '@media print{a{top:1px}}', '@media print{a{top:1px}b{top:0}}' ],
			'twin rules'                    => [ 'a{top:0}b{}a{top:1px}', 'a{top:2px}b{}a{top:1px}', 'a{top:0}b{}a{top:3px}', 'a{top:2px}b{}a{top:3px}' ],
			'twin conditions'               => [ '@media print{a{top:0}}@media print{b{top:0;left:0}}', '@media print{b{top:1px;left:0}}', '@media print{a{top:0}}@media print{b{top:0;left:1px}}', '@media print{b{top:1px;left:1px}}' ],
			'hints in one comment'          => [ "/*\n * @hint a\n */", "/*\n * @hint a\n * @hint b\n */", "/*\n * @hint a | A\n * @hint c\n */", "/*\n * @hint a | A\n * @hint c\n * @hint b\n */" ],
			'tokens in one comment'         => [ "/*\n * @token color --a\n */", "/*\n * @token color --a\n * @token color --b\n */", "/*\n * @token color --a | A\n * @token shadow --c\n */", "/*\n * @token color --a | A\n * @token shadow --c\n * @token color --b\n */" ],
			'two conditions'                => [ "/*\n@group G\n@hint a\n*/", "/*\n@group G\n@when b\n@hint a\n*/", "/*\n@group G\n@hint a\n@when c\n*/", "/*\n@group G\n@when b\n@hint a\n@when c\n*/" ],
			'a hint and a new group'        => [ '', '/* @hint a */', '/* @group G */', '/* @hint a *//* @group G */' ],
			'two fonts'                     => [ '', '@font-face{font-family:a;src:url(a)}', '@font-face{font-family:b;src:url(b)}', '@font-face{font-family:b;src:url(b)}@font-face{font-family:a;src:url(a)}' ],
			'an import'                     => [ 'a{}', '@import "b";a{}', 'c{}a{}', '@import "b";c{}a{}' ],
			'braces in a string'            => [ 'a{content:"};";top:0}', 'a{content:"} ;";top:0}', 'a{content:"};";top:1px}', 'a{content:"} ;";top:1px}' ],
			'two imports'                   => [ "a{}\n", "@import 'b';\nb{}\na{}\n", "@import 'c';\nc{}\na{}\n", "@import 'c';\n@import 'b';\nc{}\nb{}\na{}\n" ],
			'an import after a comment'     => [ '/* a */a{}', '/* a */@import "b";a{}', 'c{}/* a */a{}', '/* a */@import "b";c{}a{}' ],
			'two groups in one place'       => [ "/*\n@hint a\n*/", "/*\n@hint a\n@group S\n@choose one\n@hint s\n*/", "/*\n@hint a\n@group T\n@choose one\n@hint t\n*/", "/*\n@hint a\n@group T\n@choose one\n@hint t\n@group S\n@choose one\n@hint s\n*/" ],
			'a loose hint after a group'    => [ "a{}\n", "a{}\n/* @hint n */\n", "/* @group S */\na{}\n", "/* @group S */\na{}\n/* @group */\n/* @hint n */\n" ],
			'a hint of an older group'      => [ "/*\n * @group A\n * x\n */", "/*\n * @group A\n * x\n * @hint n\n */", "/*\n * @group A\n * @group B\n * x\n */", "/*\n * @group A\n * @group B\n * x\n * @group A\n * @hint n\n */" ],
			'a repeat before its override'  => [ 'x{}y{}', 'x{}.a{top:0}@media print{.a{top:1px}}y{}', 'x{}y{}.a{top:0}', 'x{}.a{top:0}@media print{.a{top:1px}}y{}' ],
			'a repeat before its modifier'  => [ 'x{top:0}', '.a{top:0}.a-big{top:1px}x{top:0}', 'x{top:0}.a{top:0}', '.a{top:0}.a-big{top:1px}x{top:0}' ],
			'an edit and an exception'      => [ '.a{top:0}', '.a{top:1px}', '.a{top:0}@media print{.a{top:2px}}', '.a{top:1px}@media print{.a{top:2px}}' ],
			'a member and a new property'   => [ '.a{top:0}', '.a,.b{top:0}', '.a{top:0;left:0}', '.a,.b{top:0;left:0}' ],
			'two widths apart'              => [ '', '@media (min-width:40em){a{top:0}}', '@media (width < 600px){a{top:1px}}', '@media (width < 600px){a{top:1px}}@media (min-width:40em){a{top:0}}' ],
			'two parts of a shorthand'      => [ 'a{}', 'a{row-gap:0}', 'a{column-gap:0}', 'a{column-gap:0;row-gap:0}' ],
			'two frames'                    => [ '@keyframes k{from{top:0}to{top:1px}}', '@keyframes k{from{top:2px}to{top:1px}}', '@keyframes k{from{top:0}to{top:3px}}', '@keyframes k{from{top:2px}to{top:3px}}' ],
			'a variable of the theme'       => [ 'a{--x:0;top:var(--x)}', 'a{top:var(--x)}', 'a{--x:0;top:var(--x)}b{}', 'a{top:var(--x)}b{}' ],
			'a move past a stranger'        => [ '.a{top:0}x{}y{}', 'x{}y{}.a{top:0}', '.a{top:0}x{}.b{top:1px}y{}', 'x{}.b{top:1px}y{}.a{top:0}' ],
			'before what is unclosed'       => [ 'a{top:0}', 'a{top:0}b{', 'a{top:1px}', 'a{top:1px}b{' ],
		];
	}

	#[DataProvider( 'merges' )]
	public function test_merges( $base, $mine, $theirs, $expected ) {
		$merge = Merge::of( $base, $mine, $theirs );
		$this->assertSame( [], $merge->clashes );
		$this->assertSame( $expected, $merge->css );
		$this->assertSame( [], Merge::of( $base, $theirs, $mine )->clashes );
	}

	/**
	 * The base, mine and theirs. Then the results if mine wins and if theirs does, where they are not just that side.
	 */
	public static function clashes() {
		return [
			"a token's label"            => [ '/* @token color --a */', '/* @token color --a | Mine */', '/* @token color --a | Theirs */' ],
			'a token of a lost variable' => [ ':root{--a:red}', '/* @token color --a */:root{--a:red}', ':root{--b:red}', '/* @token color --a */:root{--a:red;--b:red}', ':root{--b:red}' ],
			'one value'                  => [ 'a{top:0}', 'a{top:1px}b{}', 'a{top:2px}', 'a{top:1px}b{}', 'a{top:2px}b{}' ],
			'added in one rule'          => [ 'a{left:0;}', 'a{TOP:1px;left:0;}', 'a{left:0;top:2px;}' ],
			'added in two new rules'     => [ 'b{}', '.a{top:1px;left:0}b{}', 'b{}.a{top:2px}', '.a{top:1px;left:0}b{}', '.a{left:0}b{}.a{top:2px}' ],
			'edited and added'           => [ '.a{top:0}', '.a{top:1px}', '.a{top:0}.a{top:2px}' ],
			'a fallback'                 => [ 'a{top:0;top:1em}', 'a{top:1px;top:1em}', 'a{top:0;top:2em}' ],
			'a shorthand and its part'   => [ 'a{}', 'a{margin:0}', 'a{margin-top:1px}' ],
			'edited and deleted'         => [ 'a{top:0}b{}', 'a{top:0;left:0}b{}', 'b{}' ],
			'a deleted declaration'      => [ 'a{top:0;left:0}', 'a{left:0}', 'a{top:1px;left:0}' ],
			'moved and edited'           => [ 'a{top:0}b{}c{}', 'b{}c{}a{top:0}', 'a{top:1px}b{}c{}' ],
			'moved and deleted'          => [ 'a{top:0}b{}c{}', 'b{}c{}a{top:0}', 'b{}c{}' ],
			'wrapped and edited'         => [ 'a{top:0}', '@media print{a{top:0}}', 'a{top:1px}', '@media print{a{top:0}}', 'a{top:1px}' ],
			'two selectors'              => [ 'a{top:0}', 'b{top:0}', 'c{top:0}' ],
			'a rule for a class gone'    => [ '.a{top:0}b{}', '.a{top:0}b{}.a:hover{top:0}', 'b{}', 'b{}.a:hover{top:0}', 'b{}' ],
			'two animations'             => [ '', '@keyframes k{from{top:0}}', '@keyframes k{to{top:0}}' ],
			'two imports for one'        => [ '@import "a";', '@import "b";', '@import "c";' ],
			'two descriptions'           => [ 'a{}', '/* @hint a | A */a{}', 'a{}/* @hint a | B */' ],
			'a gap and its part'         => [ 'a{}', 'a{gap:4px}', 'a{row-gap:0}' ],
			'a font and a line height'   => [ 'a{font:1px a;line-height:1}', 'a{font:1px a;line-height:2}', 'a{font:1px a;line-height:1}a{font:2px b}' ],
			'a logical side'             => [ 'a{}', 'a{margin-block:0}', 'a{margin-top:1px}' ],
			'all'                        => [ 'a{}', 'a{all:unset}', 'a{top:0}' ],
			'a member of a list'         => [ '', '.a,.b{top:0}', '.a{top:1px}' ],
			'two spellings'              => [ '', 'A.b.c > [d="e"]:before{top:0}', 'a.c.b>[d=e]::before{top:1px}' ],
			'nested and flat'            => [ '', '.a{&:hover{top:0}}', '.a:hover{top:1px}' ],
			'a member and a value'       => [ '.a{top:0}', '.a,.b{top:0}', '.a{top:1px}' ],
			'split and recolored'        => [ 'h1,h2{color:red}', 'h1{color:red}h2{color:red}', 'h1,h2{color:blue}' ],
			'an equal body'              => [ '.a{top:0}', '.b{top:0}', '.a{top:0;left:0}' ],
			'split, and a new property'  => [ 'h1,h2{top:0}', 'h1{top:0}h2{top:0}', 'h1,h2{top:0;left:0}', 'h1{top:0}h2{top:0}', 'h1,h2{top:0;left:0}h2{top:0}' ],
			'a width that hides another' => [ '', '@media (max-width:900px){a{top:0}}', '@media (max-width:500px){a{top:1px}}' ],
			'a rule after an exception'  => [ 'x{}', '@media print{.a{top:0}}x{}', 'x{}.a{top:1px}' ],
			'moved past its modifier'    => [ '.a{top:0}x{}y{}', 'x{}y{}.a{top:0}', '.a{top:0}x{}.a-b{top:1px}y{}', 'x{}.a-b{top:1px}y{}.a{top:0}' ],
			'moved past a new property'  => [ '.a{top:0}x{}.a-b{left:0}', 'x{}.a-b{left:0}.a{top:0}', '.a{top:0}x{}.a-b{left:0;top:1px}', 'x{}.a-b{left:0;top:1px}.a{top:0}' ],
			'turned layers'              => [ '@layer x,y;@layer y{a{}}', '@layer y,x;@layer y{a{}}', '@layer x,y;@layer y{a{top:0}}' ],
			'a narrowed variable'        => [ ':root{--x:0;--y:0}a{top:var(--x);}', ':root{--y:0}a{top:var(--x);--x:0}', ':root{--x:0;--y:0}a{top:var(--x);}b{top:var(--x)}' ],
			'two names of the root'      => [ '', 'html{--x:0}', ':root{--x:1px}' ],
			'a renamed variable'         => [ 'a{--x:0;top:var(--x)}', 'a{--x:0;top:var(--x)}b{top:var(--x)}', 'a{--y:0;top:var(--y)}', 'a{--x:0;--y:0;top:var(--x)}b{top:var(--x)}' ],
			'its value in a new place'   => [ 'a{--x:0;top:var(--x)}', 'a{--x:0;top:var(--x)}b{--x:1px}', 'a{--y:0;top:var(--y)}', 'a{--x:0;--y:0;top:var(--x)}b{--x:1px}' ],
			'renamed keyframes'          => [ '@keyframes k{to{top:0}}', '@keyframes k{to{top:0}}b{animation:k 1s}', '@keyframes m{to{top:0}}' ],
			'a deleted font'             => [ '@font-face{font-family:"A B"}x{}', '@font-face{font-family:"A B"}x{}b{font:1px "A B"}', 'x{}' ],
			'two orders of layers'       => [ 'x{}', '@layer a,b;x{}', 'x{}@layer b,a;' ],
			'two groups for a class'     => [ "/*\n@hint a\n*/", "/*\n@group S\n@hint a\n*/", "/*\n@group T\n@hint a\n*/" ],
			'one comment'                => [ '/* a */', '/* b */', '/* c */' ],
			'after what is unclosed'     => [ 'a{}', 'a{}c{}', 'a{}b{' ],
			'after an unclosed comment'  => [ 'a{}', 'a{}c{}', 'a{}/* b' ],
		];
	}

	#[DataProvider( 'clashes' )]
	public function test_clashes( $base, $mine, $theirs, $if_mine = null, $if_theirs = null ) {
		$merge = Merge::of( $base, $mine, $theirs );
		$this->assertCount( 1, $merge->clashes );
		$this->assertSame( $if_mine ?? $mine, $merge->css );
		$this->assertSame( $if_theirs ?? $theirs, Merge::of( $base, $mine, $theirs, [ Side::Theirs ] )->css );
	}

	public function test_each_clash_is_described_and_chosen_apart() {
		$texts = [ '@media print{a{top:0}}b{top:0}', '@media print{a{top:1px}}', '@media print{a{top:2px}}b{top:3px}' ];
		$this->assertSame(
			[ [ '@media print a', 'top:0', 'top:1px', 'top:2px' ], [ '', 'b{top:0}', '', 'b{top:3px}' ] ],
			array_map( array_values( ... ), Merge::of( ...$texts )->clashes )
		);
		$this->assertSame( '@media print{a{top:1px}}b{top:3px}', Merge::of( ...$texts, choices: [ Side::Mine, Side::Theirs ] )->css );
	}

	public function test_lists_differences() {
		$this->assertSame(
			[ '~ a › top: 0 → top:1px', '- b { left: 0 }', '+ c{order:1}' ],
			iterator_to_array( Differences::between( "a { top: 0 }\nd { top: 0 }\nb { left: 0 }", 'a{top:1px}d{top:0}c{order:1}' ), false )
		);
	}

	public static function seeds() {
		$first = (int) ( getenv( 'SEED' ) ?: 1 );
		return array_map( fn ( $seed ) => [ $seed ], range( $first, $first + 9 ) );
	}

	/**
	 * Bootstrap, cut after each of its outermost rules.
	 */
	private static function rules() {
		$css = file_get_contents( dirname( __DIR__, 3 ) . '/node_modules/bootstrap/dist/css/bootstrap.css' );
		// One comment has a rule in it.
		return preg_split( '/(?<=\n}\n)/', preg_replace( '~/\* rtl:raw.*?\*/~s', '', $css ) );
	}

	#[DataProvider( 'seeds' )]
	public function test_separate_edits_all_survive( $seed ) {
		$random = new Randomizer( new Mt19937( $seed ) );
		$base   = array_slice( self::rules(), $random->getInt( 1, 900 ), 300 );
		$sides  = [ $base, $base ];
		$both   = $base;
		foreach ( $random->pickArrayKeys( $base, 60 ) as $index ) {
			$both[ $index ] = match ( $random->getInt( 0, 3 ) ) {
				0 => '',
				1 => ".new-$index { top: {$index}px }\n" . $base[ $index ],
				2 => preg_replace( '/;\n/', ";\n  --new-$index: 1;\n", $base[ $index ], 1 ),
				3 => preg_replace( '/: [^;\n]+;\n/', ": var(--edit-$index);\n", $base[ $index ], 1 ),
			};

			$sides[ $random->getInt( 0, 1 ) ][ $index ] = $both[ $index ];
		}
		$merge = Merge::of( ...array_map( implode( ... ), [ $base, ...$sides ] ) );
		$this->assertSame( [], $merge->clashes );
		$this->assertSame( ...array_map( fn ( $css ) => preg_replace( '/\n+/', "\n", trim( $css ) ), [ implode( $both ), $merge->css ] ) );
	}

	#[DataProvider( 'seeds' )]
	public function test_damage_stays_as_it_is_and_never_grows( $seed ) {
		$random = new Randomizer( new Mt19937( $seed ) );
		$rules  = self::rules();
		$slips  = [ '', '', '{', '}', ';', '/*', '*/', '"', '(', '\\', "\r\n", 'a{top:0}', 'top:1px;', '@import "a";' ];
		$damage = function ( $css ) use ( $random, $slips ) {
			for ( $left = $random->getInt( 1, 3 ); $left; $left-- ) {
				$css = substr_replace( $css, $slips[ $random->getInt( 0, count( $slips ) - 1 ) ], $random->getInt( 0, strlen( $css ) ), $random->getInt( 0, 9 ) );
			}
			return $css;
		};
		$faults = fn ( $css ) => iterator_count( Linter::structure( $css ) );
		for ( $round = 0; $round < 60; $round++ ) {
			$base              = implode( array_slice( $rules, $random->getInt( 10, 1200 ), 6 ) );
			[ $mine, $theirs ] = [ $damage( $base ), $damage( $base ) ];
			$this->assertSame( $mine, Merge::of( $base, $mine, $base )->css );
			$this->assertSame( $theirs, Merge::of( $base, $base, $theirs )->css );
			// A change before it all keeps the merge from taking its short cut.
			$this->assertSame( "z{top:1px}$mine", Merge::of( "z{top:0}$base", "z{top:0}$mine", "z{top:1px}$base" )->css );
			$this->assertLessThanOrEqual( max( $faults( $mine ), $faults( $theirs ) ), $faults( Merge::of( $base, $mine, $theirs )->css ) );
		}
	}
}
