<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Css\Class_Conditions;
use Kntnt\Global_Styles\Css\Keep_Comments;
use Kntnt\Global_Styles\Css\Pruner;
use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class PrunerTest extends TestCase {

	/**
	 * Only .a is in use, and ¦ stands for a declaration. Source, and output where it differs.
	 */
	public static function cases() {
		return [
			[ '.a{¦}.x{¦}.a .x{¦}p#b[c]:hover{¦}', '.a{¦}p#b[c]:hover{¦}' ],
			[ '.x:hover>b::before,.a,.x:not(.y){¦}', '.a{¦}' ],
			[ ':is(.x,.y){¦}:where(.a .x){¦}:has(>.x){¦}:nth-child(1 of .x){¦}', '' ],
			[ ':not(.x),:is(.a,.x),:not(:not(.x)),:new(.x),[b=".x"]{¦}' ],
			[ '.a,.x:-moz-focusring,.x::before b,.x:not(::after){¦}' ],
			[ '.a,.x{b{¦}}' ],
			[ '.a{¦;.x{¦}¦}', '.a{¦;¦}' ],
			[ '.x{¦;b{¦}&.a{¦}@media print{¦}}', '' ],
			[ '.x{¦;:not(&){¦}}', '.x{:not(&){¦}}' ],
			[ '@media print{@supports (a:b){.x{¦}}}@layer l{.x{¦}}.x{@layer m{¦}}', '@layer l{}.x{@layer m{}}' ],
			[ '@scope (.x){b{¦}}@scope (.a) to (.x){b{¦}.x{¦}}', '@scope (.a) to (.x){b{¦}}' ],
			[ '.x{¦}@import "void.css";', '.x{}@import "void.css";' ],
			[ '@keyframes k{to{¦}}@font-face{¦}:root{--x:1}@new{.x{¦}}' ],
		];
	}

	#[DataProvider( 'cases' )]
	public function test_prune( $css, $pruned = null ) {
		$this->assertSame( strtr( $pruned ?? $css, [ '¦' => 'top:0' ] ), Pruner::prune( strtr( $css, [ '¦' => 'top:0' ] ), [ 'a' => true ] )['css'] );
	}

	#[TestWith( [ 'abbr{¦}a abbr:hover{¦}#x>a{¦}[x]{¦}a[x$="y" i]{¦}:has(>abbr){¦}abbr{a{¦}}@scope (abbr){a{¦}}', '', 'abbr #x [x]' ] )]
	#[TestWith( [ 'a,abbr,#x,[x=y]{¦}', 'a{¦}', 'abbr #x [x]' ] )]
	#[TestWith( [ '.x abbr{¦}.x{[x]{¦}}', '', '' ] )]
	#[TestWith( [ ':not(abbr),:is(a,#x),:lang(abbr),a:abbr,::slotted(abbr),[a=abbr],ABBR,abbr-x,#X,#x-y,[x-y],abbr|a,a|abbr,[x|a],[a|x],\\61 bbr{¦}', null, '' ] )]
	public function test_prunes_by_tag_id_and_attribute( $css, $pruned, $watched ) {
		$result = Pruner::prune( strtr( $css, [ '¦' => 'top:0' ] ), [], array_fill_keys( [ 'abbr', '#x', '[x]' ], true ) );
		$this->assertSame( [ strtr( $pruned ?? $css, [ '¦' => 'top:0' ] ), $watched ], [ $result['css'], implode( ' ', array_keys( $result['elements'] ) ) ] );
	}

	public function test_tells_what_it_dropped() {
		$result = Pruner::prune( '.a .x, :not(.y) { top: 0 } .a\ b {}', [ 'a' => true ] );
		$this->assertSame( [ [ '.a .x', '.a\ b' ], [ 'x' => true ] ], [ $result['selectors'], $result['classes'] ] );
	}

	#[TestWith( [ '/* @keep */ /* why */ .a .b {} .x {}' ] )]
	#[TestWith( [ '/*! uncss:ignore */ @media print { .a { .b {} } } .x {}' ] )]
	#[TestWith( [ '.a { .x {} /* purgecss ignore */ .b {} }' ] )]
	#[TestWith( [ '.x {} /* @keep start */ .a {} .b {} /* @keep end */ .y {}' ] )]
	#[TestWith( [ '/* uncss:ignore start */ .a {} /* uncss:ignore end */ .x {} /* purgecss start ignore */ .b {} /* purgecss end ignore */ .y {}' ] )]
	#[TestWith( [ '.a.b { /* purgecss ignore current */ } /* we @keep it */ .x {}' ] )]
	public function test_keep_comments( $css ) {
		$this->assertSame( [ 'a', 'b' ], array_keys( Keep_Comments::classes( $css ) ) );
	}

	#[TestWith( [ '[class^="ab"]', 'ab ab-c abc' ] )]
	#[TestWith( [ '[ CLASS $= B i ]', 'ab cab' ] )]
	#[TestWith( [ '[class|=ab]', 'ab ab-c' ] )]
	#[TestWith( [ 'q("[class*=\"c x\"]")', 'ab-c abc x' ] )]
	#[TestWith( [ "[class~='ab'], [class=x], [class], [data-class=abc]", 'ab x' ] )]
	#[TestWith( [ 'content: attr(class)', 'ab ab-c abc cab x' ] )]
	public function test_class_conditions( $text, $names ) {
		$this->assertSame( $names, implode( ' ', array_keys( Class_Conditions::matching( Class_Conditions::in( $text ), array_flip( [ 'ab', 'ab-c', 'abc', 'cab', 'x' ] ) ) ) ) );
	}

	/**
	 * The editor's tool for deleting a class has the same cases.
	 */
	public function test_a_selector_stays_in_its_list_where_it_must() {
		foreach ( json_decode( file_get_contents( __DIR__ . '/../../fixtures/cases/members.json' ) ) as $case ) {
			$this->assertSame( $case->stays, str_contains( Pruner::prune( $case->css, array_flip( [ 'k', 'x', 'card' ] ) )['css'], '.old' ), $case->css );
		}
	}
}
