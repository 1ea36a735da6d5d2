<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Usage\Search\Matcher;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class MatcherTest extends TestCase {

	#[TestWith( [ '[button class="Big note"]' ] )]
	#[TestWith( [ '<p>[button style=note size=2]</p>' ] )]
	#[TestWith( [ '[text* your-name class:note]' ] )]
	#[TestWith( [ 'a:1:{s:3:"css";s:8:"big note";}' ] )]
	#[TestWith( [ '{"html":"\u003cp class=\u0022note\u0022\u003e"}' ] )]
	#[TestWith( [ '{"html":"<p class=\"a\nnote\">"}' ] )]
	#[TestWith( [ 'class=&quot;note&quot;' ] )]
	#[TestWith( [ 'class%3D%22note%22' ] )]
	#[TestWith( [ "big\r\nnote" ] )]
	#[TestWith( [ '<p class="{{ a }} note {{ b }}">', true ] )]
	#[TestWith( [ 'el.classList.add("note")', true ] )]
	#[TestWith( [ '{"x":"a\u002d\u002db"}', false, 'a--b' ] )]
	#[TestWith( [ '{"x":"gr\u00f6n"}', false, 'grön' ] )]
	public function test_finds( $text, $is_code = false, $name = 'note' ) {
		$this->assertSame( [ $name => false ], ( new Matcher( [ $name ] ) )->find( $text, $is_code ) );
	}

	#[TestWith( [ '"note" #a.note{top:0}' ] )]
	#[TestWith( [ 'q("div.note > a")', true ] )]
	#[TestWith( [ 'q(\'.a, .note\')', true ] )]
	#[TestWith( [ '.md\:note{}', false, 'md:note' ] )]
	public function test_finds_a_selector( $text, $is_code = false, $name = 'note' ) {
		$this->assertSame( [ $name => true ], ( new Matcher( [ $name ] ) )->find( $text, $is_code ) );
	}

	#[TestWith( [ 'class="notes note-wide my_note Note" .note-wide{}' ] )]
	#[TestWith( [ '<p class="a">take note of it</p><p>it\'s a note</p>' ] )]
	#[TestWith( [ 'Please note that' ] )]
	#[TestWith( [ '{"note":"a short note.","url":"/note"}' ] )]
	#[TestWith( [ 'a=note;b(a.note,"x",c.note)', true ] )]
	public function test_passes_over( $text, $is_code = false ) {
		$this->assertSame( [], ( new Matcher( [ 'note' ] ) )->find( $text, $is_code ) );
	}
}
