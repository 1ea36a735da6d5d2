<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Css\Embedding;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class EmbeddingTest extends TestCase {

	#[TestWith( [ 'a{b:"<!--<script>"}', 'a{b:"<\!--<script>"}' ] )]
	#[TestWith( [ 'a{b:url(<!--) "\<!--"}/*<!--*/', 'a{b:url(<\!--) "\<\!--"}/*<\!--*/' ] )]
	#[TestWith( [ '<!--a{}-->', ' -->a{}-->' ] )]
	#[TestWith( [ '@media (width<9px){a{b:"<script>"}}', null ] )]
	public function test_in_script( $css, $respelled ) {
		$this->assertSame( $respelled ?? $css, Embedding::in_script( $css ) );
	}
}
