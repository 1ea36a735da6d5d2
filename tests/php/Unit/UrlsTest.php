<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Css\Urls;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class UrlsTest extends TestCase {

	#[TestWith( [ 'a{b:url( x.png )}', 'a{b:url("https://cdn.test/up/x.png")}' ] )]
	#[TestWith( [ "a{b:URL('../x (1).png')}", 'a{b:URL("https://cdn.test/up/../x (1).png")}' ] )]
	#[TestWith( [ 'a{b:url(/x\\"y.png),url(?v=2)}', 'a{b:url("https://cdn.test/x\\"y.png"),url("https://cdn.test/up/s.css?v=2")}' ] )]
	#[TestWith( [ 'a{b:image-set("x.png" 1x type("image/png"))}', 'a{b:image-set("https://cdn.test/up/x.png" 1x type("image/png"))}' ] )]
	#[TestWith( [ '@import "x.css" supports(content:"y");a{content:"z"}', '@import "https://cdn.test/up/x.css" supports(content:"y");a{content:"z"}' ] )]
	#[TestWith( [ 'a{b:url(#x) url() url(data:,x) url(//a.test/x) url(HTTP://a.test);content:"url(x)"/*url(x)*/}', null ] )]
	#[TestWith( [ '@namespace x url(x);a{b:url(x', null ] )]
	public function test_rebase( $css, $rebased ) {
		$this->assertSame( $rebased ?? $css, Urls::rebase( $css, 'https://cdn.test/up/s.css?ver=1' ) );
	}
}
