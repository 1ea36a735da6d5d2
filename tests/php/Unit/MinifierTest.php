<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Css\Minifier;
use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\TestCase;

final class MinifierTest extends TestCase {

	/**
	 * Source, and output where it differs.
	 */
	public static function cases() {
		return [
			// What goes.
			[ "/* a */ a ,\n b > c ~ d + e { top : 0 ;; left: 0 !important; }", 'a,b>c~d+e{top:0;left:0!important}' ],
			[ '/*! a */ a { /*! b */ top: 0 /*! c */ }', '/*! a */a{/*! b */top:0 /*! c */}' ],
			[ 'a {} @media print { b { c {} } } @layer x {} @keyframes k {} @new {}', '@layer x{}@keyframes k{}@new{}' ],
			[ 'a { margin: 0.50px -0.5em 1.0px 0px; color: #AABBCC; z-index: 1.0 }', 'a{margin:.5px -.5em 1.0px 0px;color:#ABC;z-index:1.0}' ],
			[ 'a { width: calc( 1px + 2px * 3 / 4 ) }', 'a{width:calc(1px + 2px*3/4)}' ],
			[ 'a[b="c"]::before, :nth-child(even), [b="1"] { top: 0 }', 'a[b=c]:before,:nth-child(2n),[b="1"]{top:0}' ],
			[ '@media ( min-width : 1px ) and (new: 1) { @keyframes k { from { top: 0 } 100% { top: 0 } } }', '@media (min-width:1px) and (new: 1){@keyframes k{0%{top:0}to{top:0}}}' ],
			[ '.a/* b */.c, .d /* e */.f { margin: 1px/* g */2px }', '.a.c,.d .f{margin:1px/**/2px}' ],
			[ '<!-- a { top: 0 } -->', 'a{top:0}' ],

			[ "a,\n  b:not(c, d) { content: \"\\f1; 0.50\"; b: c\\; d; top: 0.50px; /* e */ } /* f */ g { top: 0 }", 'a,b:not(c,d){content:"\f1; 0.50";b:c\; d;top:.5px}g{top:0}' ],

			// What stays.
			[ 'url(a, ){top:0}' ],
			[ 'a{--b:0.50  #AABBCC;--c: ;--d:{ e; f };margin:var(--b, 0.50px)}' ],
			[ 'a{nav-up:#aabbcc;background:element(#aabbcc);content:"0.50 , #aabbcc"}' ],
			[ 'a{background:url(a, 0.50/*b*/)}' ],
			[ 'a{background:u\72l(a/*b*/)}' ],
			[ '.caf\e9  b,.a\  b,.\e9/**/ b{top:0}' ],
			[ 'a{}@import "void.css";' ],
			[ 'a{top:0;b{}left:0}' ],
			[ '@new a{b:0.50  c;d{}}' ],
			[ 'a:nth-child(+ n),a:nth-child(2n + 1),[a~ =b],a-- >b{top:0}' ],

			// Broken CSS.
			[ 'a { top: 0', 'a{top:0}' ],
			[ "a { content: \"b \n; top: 0 }", "a{content: \"b \n;top:0}" ],
			[ 'a{top:calc(1px } b { top: 0 } ' ],
			[ 'a{top:0};b {}c{top:0}' ],
			[ '} a {}b{top:0}' ],
			[ "/**/\u{FEFF}a{top:0}", " \u{FEFF}a{top:0}" ],
			[ str_repeat( 'a { ', 65 ) ],

			// Found by fuzzing.
			[ 'a{top/**/: 0.5px}', 'a{top:.5px}' ],
			[ '\ /**/ ,a{top:0}', '\ ,a{top:0}' ],
			[ '\e/**/ ,a{b:\e/**/ ,c}', '\e,a{b:\e,c}' ],
			[ 'a{color:{var(--a)} }' ],
			[ 'a{color:{ var(--a' ],
			[ ':nth-child(+ n of .a\:b){top:0}' ],
			[ ':nth-child(+ n of :is(a)){top:0}' ],
			[ '@property --p{initial-value:*{' ],
			[ "@container (a\n){a{top:0}}" ],

			// Text as people paste it.
			[ "\u{FEFF}@charset \"ISO-8859-1\";\r\n.é {\r\ttop: 0;\f}\r\n", '.é{top:0}' ],
			[ "a { content: \"b\\\r\nc\" }", "a{content:\"b\\\nc\"}" ],
		];
	}

	#[DataProvider( 'cases' )]
	public function test_minify( $css, $minified = null ) {
		$this->assertSame( $minified ?? $css, Minifier::minify( $css ) );
	}

	public function test_any_bytes_raise_no_warning_and_minify_once_and_for_all() {
		$random = new \Random\Randomizer( new \Random\Engine\Mt19937( 1 ) );
		$pieces = [ ...str_split( "{}();:\"'\\/* \n@a-\0\xFF\xC3" ), 'url(', '/*', '*/' ];
		for ( $round = 0; $round < 5000; $round++ ) {
			$css      = implode( '', array_map( fn () => $pieces[ $random->getInt( 0, count( $pieces ) - 1 ) ], range( 0, $round % 24 ) ) );
			$minified = Minifier::minify( $css );
			$this->assertSame( $minified, Minifier::minify( $minified ), addcslashes( $css, "\0..\37\177..\377" ) );
		}
	}
}
