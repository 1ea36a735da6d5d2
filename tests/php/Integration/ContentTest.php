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

	/**
	 * In these ¦ is renamed, and § has the same name and must stay.
	 */
	#[TestWith( [ '<!-- wp:x/box {"className":"¦"} --><div class="wp-block-x-box ¦"><!-- wp:paragraph --><p><b class="¦"></b></p><!-- /wp:paragraph --></div><!-- /wp:x/box -->' ] )]
	#[TestWith( [ '<!-- wp:x/box {"globalClasses":["§"]} --><div class="§"><!-- wp:paragraph {"className":"¦"} --><p class="¦"></p><!-- /wp:paragraph --></div><!-- /wp:x/box --><p class="¦">' ] )]
	#[TestWith( [ '<!-- wp:x/box {"className":"§","kind":"§"} --><div class="§"></div><!-- /wp:x/box -->' ] )]
	#[TestWith( [ '<!-- wp:x/box {"className":"§"} --><div class="§ §"></div><!-- /wp:x/box -->' ] )]
	#[TestWith( [ '<!-- wp:x/box {"className":"§"} --><div class="§"><!-- wp:x/y /--><i class="§"></i></div><!-- /wp:x/box -->' ] )]
	#[TestWith( [ '<!-- wp:x/box --><div><i class="§"></i></div><!-- /wp:x/box -->' ] )]
	#[TestWith( [ '<!-- wp:x/box {"text":"\u003ci class=¦\u003e"} --><div><i class=¦></div><!-- /wp:x/box -->' ] )]
	#[TestWith( [ '<!-- wp:x/box {"className":"¦","css":".§{}"} /-->' ] )]
	#[TestWith( [ '<!-- wp:x/text --><div><p class="text"><b class="¦"></b></p></div><!-- /wp:x/text -->' ] )]
	#[TestWith( [ '<!-- wp:x/text --><div><p class="text"></p><p class="text"><b class="§"></b></p></div><!-- /wp:x/text -->' ] )]
	#[TestWith( [ '<!-- wp:x/text {"className":"§"} --><p class="§"></p><!-- /wp:x/text -->', 'text' ] )]
	#[TestWith( [ '<!-- wp:cover {"contentAlign":"left"} --><div class="§"></div><!-- /wp:cover --><!-- wp:paragraph {"className":"¦"} --><p class="¦"><b class="¦"></b></p><!-- /wp:paragraph -->', 'has-left-content' ] )]
	#[TestWith( [ '<!-- wp:image {"sizeSlug":"hero"} --><figure class="§"></figure><!-- /wp:image -->', 'size-hero' ] )]
	#[TestWith( [ '<!-- wp:group {"className":"§","style":{"css":"\u0026 .§{}"}} --><div class="§"><!-- wp:x/box --><i class="§"></i><!-- /wp:x/box --></div><!-- /wp:group -->' ] )]
	public function test_renames_only_in_blocks_that_stay_valid( $content, $name = 'panel' ) {
		if ( ! \WP_Block_Type_Registry::get_instance()->is_registered( 'x/text' ) ) {
			register_block_type(
				'x/text',
				[
					'attributes' => [
						'text' => [
							'source'   => 'html',
							'selector' => 'p.text',
						],
					],
				]
			);
		}
		$this->assertSame( str_replace( [ '¦', '§' ], [ 'tile', $name ], $content ), Content::rename( str_replace( [ '¦', '§' ], $name, $content ), $name, 'tile' ) );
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
