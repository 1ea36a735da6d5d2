<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Css\Identifier;
use Kntnt\Global_Styles\Css\Selectors;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class SelectorsTest extends TestCase {

	#[TestWith( [ '.md\:flex, .\32 xl, .w-1\/2.größe, .\1F33F, ./**/a {}', 'md:flex 2xl w-1/2 größe 🌿 a' ] )]
	#[TestWith( [ ':is(.a, :not(.b)):has(> .c):nth-child(2n + 1 of .d) {}', 'a b c d' ] )]
	#[TestWith( [ '@scope (.a) to (.b) { .c { &.d { top: .5em; @media print { li:hover .e {} } } } }', 'a b c d e' ] )]
	#[TestWith( [ '@layer x.y { [href$=".pdf"], [a=b.c], . d, .5e, #f { background: url(g.png); --h: { .i {} } } }', '' ] )]
	#[TestWith( [ '@supports selector(.a) { ::view-transition-old(.b), ::cue(.c) {} } @keyframes k { .d {} } /* .e {} */', '' ] )]
	public function test_finds_classes( $css, $names ) {
		$this->assertSame( $names, implode( ' ', array_keys( Selectors::count_classes( $css ) ) ) );
	}

	public function test_splits_at_outer_commas_only() {
		$this->assertSame( [ ':is(a,b)', ' [c=","]', '.d\,e' ], Selectors::split( ':is(a,b), [c=","],.d\,e' ) );
	}

	#[TestWith( [ 'md:flex', 'md\:flex' ] )]
	#[TestWith( [ '2xl', '\32 xl' ] )]
	#[TestWith( [ '-1', '-\31 ' ] )]
	#[TestWith( [ '-', '\-' ] )]
	#[TestWith( [ 'grö_ße-1', 'grö_ße-1' ] )]
	public function test_spells_names( $name, $spelling ) {
		$this->assertSame( $spelling, Identifier::encode( $name ) );
		$this->assertSame( $name, Identifier::decode( $spelling ) );
	}
}
