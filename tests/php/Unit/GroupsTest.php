<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Css\Groups;
use Kntnt\Global_Styles\Css\Linter;
use Kntnt\Global_Styles\Css\Renamer;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class GroupsTest extends TestCase {

	#[TestWith( [ "/* @hint a */ /* @group Lay out */ /* @hint b */\r\n/**\r\n * A @group in a sentence\r\n * @groups\r\n * @hint c\r\n * @group 2\r\n * @hint 404\r\n * @group\r\n * @hint d */ a { content: '/* @group X */' } /* @hint e */", 'Lay out///b c; 2///404' ] )]
	#[TestWith( [ "/**\n * @group Tone\n * @choose one\n * @blocks core/group columns\n * @hint a\n */", 'Tone/one/core/group core/columns/a' ] )]
	#[TestWith( [ "/* @group A\n@hint a */ .a {} /* @choose ANY */ /* @blocks text,body,\u{A0}shop/* */", 'A/any/text body shop/*/a' ] )]
	#[TestWith( [ "/* @group A */ /* @blocks shop/**/ /* @group B */ /* @hint a */ /* @group A */ /*\n * @blocks image   *\n * @hint a\n * @hint a */", 'A//shop/* core/image/a; B///a' ] )]
	#[TestWith( [ '/* @choose one */ /* @group A */ /* @choose two */ /* @group */ /* @blocks image */', 'A///' ] )]
	#[TestWith( [ "/* @when x */ /* @group A\n * @when .card, md\\:tile *\n@when card 404\n@hint a */", 'A///a/card md:tile 404' ] )]
	public function test_reads_groups( $css, $expected ) {
		$written = array_map(
			fn ( $group ) => implode( '/', array_map( fn ( $field ) => implode( ' ', (array) $field ), $group->when ? $group->describe() : array_slice( $group->describe(), 0, -1 ) ) ),
			( new Groups( $css ) )->all
		);
		$this->assertSame( $expected, implode( '; ', $written ) );
	}

	#[TestWith( [ "/* @group A\n@choose one\n@blocks group shop/* text body core/* */", '' ] )]
	#[TestWith( [ "/* @group A\n@choose\n@choose one any\n@blocks */", 'BadChoose @choose, BadChoose @choose one any, NoBlocks @blocks' ] )]
	#[TestWith( [ '/* @group A */ /* @blocks grop, group other/* shop/cart */', 'UnknownBlock grop, UnknownBlock other/*, UnknownBlock shop/cart' ] )]
	#[TestWith( [ '/* @choose one */ /* @group A */ /* @group */ /* @blocks group */', 'OutsideGroup @choose one, OutsideGroup @blocks group' ] )]
	public function test_finds_problems( $css, $expected ) {
		$found = array_map( fn ( $finding ) => $finding[0]->name . ' ' . substr( $css, $finding[1], $finding[2] - $finding[1] ), Linter::check( $css, [], [ 'core/group', 'shop/price' ] ) );
		$this->assertSame( $expected, implode( ', ', $found ) );
	}

	#[TestWith( [ "/* @group A\n * @choose one\n * @hint a | Old\n */", "/* @group A\n * @choose one\n * @hint b | Old\n */" ] )]
	#[TestWith( [ "/* @hint b */\r\n/* @group A\r\n * @choose one\r\n * @hint a | Old\r\n * @hint c */", "/* @hint b */\r\n/* @group A\r\n * @choose one\r\n * @hint c */" ] )]
	#[TestWith( [ "/** @hint a | Old **/\n/* @group A\n@blocks image\n@hint b */", "/* @group A\n@blocks image\n@hint b */" ] )]
	#[TestWith( [ "/* @hint a\n@group A\n@blocks image\n@hint b\n@hint a */", "/* \n@group A\n@blocks image\n@hint b */" ] )]
	#[TestWith( [ "/* @hint a\n@group A\n@hint b */", "/* @hint b\n@group A\n@hint b */" ] )]
	public function test_a_renamed_class_keeps_its_group_and_a_merged_one_gains_none( $css, $expected ) {
		$this->assertSame( $expected, Renamer::in_hints( $css, 'a', 'b' ) );
	}
}
