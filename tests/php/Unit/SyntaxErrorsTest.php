<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Css\Syntax_Errors;
use PHPUnit\Framework\TestCase;

final class SyntaxErrorsTest extends TestCase {

	private static function line_of( $css, $earlier = '' ) {
		$error = Syntax_Errors::first_new( $css, $earlier );
		return $error ? 1 + substr_count( $css, "\n", 0, $error[0] ) : null;
	}

	public function test_names_the_line_of_what_is_no_css() {
		$files = [
			"<!DOCTYPE html>\n<html><body>Not found</body></html>" => 1,
			"<html><style>\nbody { margin: 0 }\n</style></html>" => 1,
			'404: Not Found'                      => 1,
			'{"message":"Not Found"}'             => 1,
			"a { top: 0 }\n.b {\n\tcolor: r"      => 2,
			"a { top: 0 }\n.b"                    => 2,
			"a { top: 0 }\n@media print"          => 2,
			"a { top: 0 }\n/* Cut"                => 2,
			"a { top: 0 }\n<<<<<<< HEAD\nb { top: 0 }\n=======\n>>>>>>> main\n" => 2,
			"a {\n<<<<<<< HEAD\n\ttop: 0;\n=======\n\ttop: 1px;\n>>>>>>> main\n}\n" => 2,
			"/*\n<<<<<<< HEAD\n * @hint a\n=======\n>>>>>>> main\n */" => 2,
			"a { top: 0 }\n=======\nb { top: 0 }" => 2,
			"a { top: 0 }\n}\nb { top: 0 }"       => 2,
			"a {\n\ttop 0;\n}"                    => 2,
			"Warning: Undefined variable in /a.php on line 3\na { top: 0 }" => 1,
		];
		$this->assertSame( array_values( $files ), array_map( self::line_of( ... ), array_keys( $files ) ) );
	}

	public function test_an_error_that_the_site_has_excuses_one() {
		$this->assertNull( self::line_of( "b { top: 0 }\n.a { top 0; left: 0 }\n.open { top: 1px", ".a { top 0; }\n.open { top: 0" ) );
		$this->assertSame( 2, self::line_of( ".a { top 0; }\n.b { top 0; }", '.a { top 0; }' ) );
	}

	public function test_sound_css_has_none() {
		$root  = dirname( __DIR__, 3 ) . '/node_modules';
		$files = [ 'bootstrap/dist/css/bootstrap.css', 'bootstrap/dist/css/bootstrap.min.css', 'bulma/css/bulma.css', '@picocss/pico/css/pico.css' ];
		$texts = [
			...array_map( fn ( $file ) => file_get_contents( "$root/$file" ), $files ),
			"\u{FEFF}@import 'a.css'",
			"/*\n=======\n*/ a[href\$='/'], .w-1\\/2 { *zoom: 1;; --x: { a: b }; color /* c */ : red; & > b { top: 0 } }",
			'@container (width <= 4px) { a { top: 0 } } @keyframes k { 50.5% { top: 0 } } @page :first { @top-left { content: "" } } @new { a b; }',
		];
		$this->assertSame( array_fill( 0, count( $texts ), null ), array_map( self::line_of( ... ), $texts ) );
	}
}
