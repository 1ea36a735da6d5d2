<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Guide;

use Kntnt\Global_Styles\Stylesheet\Filters;

/**
 * Sample blocks for classes that no pattern shows.
 *
 * Each type is rendered once, with marks for its classes and content, so that a thousand classes cost little more than one.
 *
 * @internal
 */
final class Samples {

	private const CLASSES = 'kntnt-sample-classes';
	private const CONTENT = '<!--kntnt-sample-content-->';

	/** @var array<string, string> By block type. */
	private array $rendered = [];

	/**
	 * @param string $picture The address of a picture.
	 */
	public function __construct( private readonly string $picture ) {}

	/**
	 * @param string       $block   As Group::block_name() gives it.
	 * @param list<string> $classes
	 * @param string|null  $content The HTML in a Group, in place of a heading and a paragraph.
	 * @return string Empty if there is no sample of that type.
	 */
	public function of( string $block, array $classes = [], ?string $content = null ): string {
		$html = $this->rendered[ $block ] ??= $this->render( $block );
		if ( str_contains( $html, self::CONTENT ) ) {
			$content ??= $this->of( 'core/heading' ) . $this->of( 'core/paragraph' );
		}

		return strtr(
			$html,
			[
				self::CLASSES => htmlspecialchars( implode( ' ', $classes ) ),
				self::CONTENT => (string) $content,
			]
		);
	}

	/**
	 * Three boxes, which show how a class lays its blocks out.
	 */
	public function tiles(): string {
		$tile = static fn ( int $number ): string => sprintf( '<div style="margin-block:0;padding:1em 2em;border:1px dashed;text-align:center">%s</div>', esc_html( number_format_i18n( $number ) ) );

		return implode( array_map( $tile, [ 1, 2, 3 ] ) );
	}

	private function render( string $block ): string {
		try {
			$html = do_blocks( $this->markup_of( $block ) );
		} catch ( \Throwable $error ) {
			Filters::log( 'style guide', $error );
			return '';
		}

		return str_contains( $html, self::CLASSES ) ? $html : '';
	}

	private function markup_of( string $block ): string {
		$class   = self::CLASSES;
		$heading = esc_html__( 'A short heading', 'kntnt-global-styles' );
		$text    = esc_html__( 'This is a sample text. It is long enough to show how a line or two will look.', 'kntnt-global-styles' );
		$link    = esc_html__( 'Read more', 'kntnt-global-styles' );
		$image   = sprintf( 'src="%s" alt="" width="480" height="240"', esc_attr( $this->picture ) );
		$plain   = self::block( 'paragraph', "<p>$text</p>", '' );
		$own     = static fn ( string $html ): string => self::block( $block, $html );
		$button  = static fn ( string $name ): string => self::block( 'button', "<div class=\"wp-block-button $name\"><a class=\"wp-block-button__link wp-element-button\">$link</a></div>", $name );
		$buttons = static fn ( string $name, string $inner ): string => self::block( 'buttons', "<div class=\"wp-block-buttons $name\">$inner</div>", $name );
		$column  = static fn ( string $name ): string => self::block( 'column', "<div class=\"wp-block-column $name\">$plain</div>", $name );
		$columns = static fn ( string $name, string $inner ): string => self::block( 'columns', "<div class=\"wp-block-columns $name\">$inner</div>", $name );
		$item    = static fn ( string $name ): string => self::block( 'list-item', "<li class=\"$name\">$text</li>", $name );
		$list    = static fn ( string $name, string $inner ): string => self::block( 'list', "<ul class=\"wp-block-list $name\">$inner</ul>", $name );
		$figure  = static fn ( string $name ): string => self::block( 'image', "<figure class=\"wp-block-image $name\"><img $image/></figure>", $name );

		return match ( $block ) {
			'text' => self::block( 'paragraph', "<p>$text <span class=\"$class\">$link</span></p>", '' ),
			'core/group' => $own( "<div class=\"wp-block-group $class\">" . self::CONTENT . '</div>' ),
			'core/paragraph' => $own( "<p class=\"$class\">$text</p>" ),
			'core/heading' => $own( "<h2 class=\"wp-block-heading $class\">$heading</h2>" ),
			'core/button' => $buttons( '', $button( $class ) ),
			'core/buttons' => $buttons( $class, $button( '' ) . $button( '' ) ),
			'core/column' => $columns( '', $column( $class ) . $column( '' ) ),
			'core/columns' => $columns( $class, $column( '' ) . $column( '' ) ),
			'core/list-item' => $list( '', $item( $class ) . $item( '' ) ),
			'core/list' => $list( $class, $item( '' ) . $item( '' ) ),
			'core/image' => $figure( $class ),
			'core/gallery' => $own( "<figure class=\"wp-block-gallery has-nested-images columns-default is-cropped $class\">{$figure( '' )}{$figure( '' )}</figure>" ),
			'core/cover' => $own( "<div class=\"wp-block-cover $class\"><img class=\"wp-block-cover__image-background\" $image/><span aria-hidden=\"true\" class=\"wp-block-cover__background has-background-dim\"></span><div class=\"wp-block-cover__inner-container\">$plain</div></div>" ),
			'core/media-text' => $own( "<div class=\"wp-block-media-text $class\"><figure class=\"wp-block-media-text__media\"><img $image/></figure><div class=\"wp-block-media-text__content\">$plain</div></div>" ),
			'core/quote' => $own( "<blockquote class=\"wp-block-quote $class\">$plain</blockquote>" ),
			'core/pullquote' => $own( "<figure class=\"wp-block-pullquote $class\"><blockquote><p>$text</p></blockquote></figure>" ),
			'core/details' => $own( "<details class=\"wp-block-details $class\" open><summary>$heading</summary>$plain</details>" ),
			'core/table' => $own( "<figure class=\"wp-block-table $class\"><table><thead><tr><th>$heading</th><th>$heading</th></tr></thead><tbody><tr><td>$text</td><td>1</td></tr><tr><td>$text</td><td>2</td></tr></tbody></table></figure>" ),
			'core/code' => $own( "<pre class=\"wp-block-code $class\"><code>$text</code></pre>" ),
			'core/preformatted', 'core/verse' => $own( '<pre class="' . wp_get_block_default_classname( $block ) . " $class\">$text</pre>" ),
			'core/separator' => $own( "<hr class=\"wp-block-separator has-alpha-channel-opacity $class\"/>" ),
			'core/spacer' => $own( "<div style=\"height:100px\" aria-hidden=\"true\" class=\"wp-block-spacer $class\"></div>" ),
			// The server can show any block that it renders itself.
			default => $own( '' ),
		};
	}

	private static function block( string $type, string $html, string $class_name = self::CLASSES ): string {
		return get_comment_delimited_block_content( $type, array_filter( [ 'className' => $class_name ] ), $html );
	}
}
