<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Optimize\Shorten\Name_Pattern;
use PHPUnit\Framework\TestCase;
use Random\Engine\Mt19937;
use Random\Randomizer;

final class NamePatternTest extends TestCase {

	public function test_shared_parts_are_written_once() {
		$this->assertSame( '^(col(|(-lg|-md)(-1|-2))|row)$', Name_Pattern::exact( [ 'row', 'col', 'col-md-1', 'col-md-2', 'col-lg-1', 'col-lg-2' ] ) );
	}

	public function test_the_exact_pattern_matches_the_names_alone_and_the_coarse_one_all_of_them() {
		$random = new Randomizer( new Mt19937( 1 ) );
		$parts  = [ 'a', 'b', 'Z', '1', '-', '-', '_', '.', '/', '|', '(', '[', '\\', 'é' ];
		$name   = fn () => implode( '', array_map( fn () => $parts[ $random->getInt( 0, count( $parts ) - 1 ) ], range( 1, $random->getInt( 1, 4 ) ) ) );
		foreach ( range( 1, 300 ) as $round ) {
			$all    = array_values( array_unique( array_map( $name, range( 1, 80 ) ) ) );
			$chosen = array_slice( $all, 0, $round % 40 + 1 );
			$this->assertSame( $chosen, preg_grep( '/' . Name_Pattern::exact( $chosen ) . '/', $all ) );
			$this->assertSame( $chosen, preg_grep( '/' . Name_Pattern::coarse( $chosen ) . '/', $chosen ) );
		}
	}
}
