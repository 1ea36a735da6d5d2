<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Css\Annotation;
use Kntnt\Global_Styles\Css\Design_Tokens;
use Kntnt\Global_Styles\Css\Hints;
use Kntnt\Global_Styles\Markup\Core_Classes;
use PHPUnit\Framework\TestCase;

/**
 * The cases that the browser's twins of these classes are tested on too.
 */
final class TwinsTest extends TestCase {

	private static function cases( $name ) {
		return json_decode( file_get_contents( dirname( __DIR__, 2 ) . "/fixtures/cases/$name.json" ), true );
	}

	public function test_annotations() {
		foreach ( self::cases( 'annotations' ) as $case ) {
			$hints = Hints::parse( $case['css'] );
			$lines = array_filter( iterator_to_array( Annotation::all_in( $case['css'] ) ), fn ( $line ) => 'hint' !== $line->tag );
			$this->assertSame( $case['hints'], array_map( fn ( $name, $description ) => [ "$name", $description ], array_keys( $hints ), $hints ) );
			$this->assertSame( $case['groupLines'], array_map( fn ( $line ) => [ $line->tag, Annotation::trim( $line->value ) ], array_values( $lines ) ) );
		}
	}

	public function test_class_names() {
		$names = self::cases( 'class-names' );
		$this->assertSame( $names['generated'], array_filter( array_merge( ...array_values( $names ) ), Core_Classes::is_generated( ... ) ) );
		$this->assertSame( $names['alike'], array_filter( [ ...$names['alike'], ...$names['own'] ], Core_Classes::may_be_derived( ... ) ) );
	}

	public function test_tokens() {
		foreach ( self::cases( 'tokens' ) as $case ) {
			$tokens = array_values( ( new Design_Tokens( $case['css'] ) )->all );
			$this->assertSame( $case['tokens'], array_map( fn ( $token ) => [ $token->kind, $token->variable, $token->slug ], $tokens ) );
		}
	}
}
