<?php

namespace Kntnt\Global_Styles\Tests\Unit;

use Kntnt\Global_Styles\Preview\Canvas_Css;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class CanvasCssTest extends TestCase {

	#[TestWith( [ '.a{top:0;.b{top:1px}', '.a{top:0;& .b{top:1px}}' ] )]
	#[TestWith( [ '.a{}}.b{top:0}.c{}', '.a{}>x{top:0}.c{}' ] )]
	#[TestWith( [ '.a{top 0;left:0 right:0;order:1}', '.a{order:1}' ] )]
	#[TestWith( [ '.a{}.b{top:calc(1px}.c{}', '.a{}.b{}' ] )]
	#[TestWith( [ '.a{}/* .b{}', '.a{}' ] )]
	#[TestWith( [ '.a{}.b', '.a{}' ] )]
	#[TestWith( [ "@layer a;.a{--x:a:b;top:if(media(print):0);content:':'}", "@layer a;.a{--x:a:b;top:if(media(print):0);content:':'}" ] )]
	public function test_what_browsers_skip_is_taken_out( $css, $expected ) {
		$this->assertSame( $expected, Canvas_Css::scopable( $css ) );
	}
}
