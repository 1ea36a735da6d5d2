<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Css\Renamer;
use Kntnt\Global_Styles\Markup\Content;
use Kntnt\Global_Styles\Tests\Site_Case;
use PHPUnit\Framework\Attributes\TestWith;

final class ContentTest extends Site_Case {

	#[TestWith( [ '<!-- wp:latest-posts {"className":"a a\u002d\u002db","x":{"className":"c"},"y":"d"} /-->', 'a a--b c' ] )]
	#[TestWith( [ "<P CLASS = 'Card\ncard'><i class=x/><b class=\"[&amp;>p]:y 404\" class=\"second\">", 'Card card x/ [&>p]:y 404' ] )]
	#[TestWith( [ '<!-- wp:navigation-link {"label":"\u003cb class=\u0022a\u0022\u003eb\u003c/b\u003e"} /-->', 'a' ] )]
	#[TestWith( [ 'class="a" &lt;p class="b"&gt; <!-- <p class="c"> --><textarea><p class="d"></textarea><p data-class="e" title=\'class="f"\'>{"className":"g"}', '' ] )]
	public function test_finds_classes( $content, $names ) {
		$this->assertSame( $names, implode( ' ', array_keys( Content::classes( $content ) ) ) );
	}

	/**
	 * In these ¦ is the class that is renamed.
	 */
	#[TestWith( [ '<!-- wp:paragraph { "x":1.50, "className" : "card-title  ¦\tCard", "url":"a\/card" } --><p class="card-title  ¦ Card" id=card>card</p><!-- /wp:paragraph -->' ] )]
	#[TestWith( [ "<P title='class=\"card\"' data-class=card CLASS = '¦\n ¦'><a href=card class=¦>\r\n<br/class=\"¦\"/><script>'<p class=\"card\">'</script>" ] )]
	#[TestWith( [ '<!-- wp:navigation-link {"label":"\u003cb class=\u0022¦\u0022\u003ecard class\u003c/b\u003e"} /-->' ] )]
	public function test_renames_that_class_and_no_other_byte( $content ) {
		$this->assertSame( str_replace( '¦', 'md:tile', $content ), Content::rename( str_replace( '¦', 'card', $content ), 'card', 'md:tile' ) );
	}

	#[TestWith( [ '<!-- wp:a {"className":"a\u002d\u002db"} --><p class="&#97;--b">', '<!-- wp:a {"className":"c\u002d\u002d"} --><p class="c--">' ] )]
	#[TestWith( [ '<p class="a--b x c--"><p class="c-- a--b">', '<p class="x c--"><p class="c--">' ] )]
	public function test_renames_through_escapes_and_merges_without_repeating( $content, $renamed ) {
		$this->assertSame( $renamed, Content::rename( $content, 'a--b', 'c--' ) );
	}

	public function test_renames_in_selectors_and_hints_only() {
		$css = '/* @hint .§ | A card; see .card */ ¦, ¦-title:not(¦) { content: ".card"; background: url(a.card); & > ¦ {} } @scope (¦) {} @layer a.card;';
		$old = strtr(
			$css,
			[
				'¦-' => '.card-',
				'¦'  => '.card',
				'§'  => 'card',
			]
		);
		$this->assertSame(
			strtr(
				$css,
				[
					'¦-' => '.card-',
					'¦'  => '.\32 xl',
					'§'  => '2xl',
				]
			),
			Renamer::in_hints( Renamer::in_selectors( $old, [ 'card' => '2xl' ] ), 'card', '2xl' )
		);
	}
}
