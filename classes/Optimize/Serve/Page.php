<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

use Kntnt\Global_Styles\Markup\Class_List;
use Kntnt\Global_Styles\Markup\Html;
use Kntnt\Global_Styles\Optimize\Local_Assets;
use Kntnt\Global_Styles\Optimize\Mentions;
use Kntnt\Global_Styles\Stylesheet\Publisher;

/**
 * What one pass over a page's HTML finds.
 *
 * @internal
 */
final class Page {

	/** @var array<array-key, true> The classes on its elements. */
	public readonly array $classes;

	/** What its inline scripts, styles and attributes mention. */
	public readonly Mentions $mentions;

	/** Whether it could be read to the end. */
	public readonly bool $is_whole;

	/** @var list<string> The URLs of its scripts and other stylesheets. */
	public array $assets = [];

	/** @var list<array{span: array{int, int}, value: string}> Its tags that have classes, and our links, in order. */
	public array $tags = [];

	/** @var array<int, string> The offset of each link to our file => its URL. */
	public array $links = [];

	/** Whether such a link has a hash that another file would fail. */
	public bool $pins_file = false;

	private string $scripts = '';

	private string $styles = '';

	public function __construct( public readonly string $html ) {
		$tags = new Html( $html );
		while ( $tags->next_tag() ) {
			$is_link = $this->read_element( $tags );
			$value   = $this->read_attributes( $tags );
			if ( $is_link || '' !== $value ) {
				$this->tags[] = [
					'span'  => $tags->span(),
					'value' => $value,
				];
			}
		}
		$this->is_whole = ! $tags->paused_at_incomplete_token();
		$this->classes  = Class_List::split( implode( ' ', array_column( $this->tags, 'value' ) ) );
		$this->mentions = new Mentions();
		$this->mentions->add_script( $this->scripts );
		$this->mentions->add_style( $this->styles );
		array_push( $this->assets, ...Local_Assets::imports_in( $this->styles ) );
	}

	/**
	 * Whether this is a whole document in standards mode. In quirks mode classes match in any case.
	 */
	public function is_document(): bool {
		return $this->is_whole && false !== strripos( $this->html, '</html>' )
			&& 1 === preg_match( '~^(?:\xEF\xBB\xBF)?(?:\s|<!--.*?-->)*+<!doctype\s+html\s*(?:>|public\s+"-//W3C//DTD XHTML)~is', $this->html );
	}

	/**
	 * @return bool Whether the element links our file.
	 */
	private function read_element( Html $tags ): bool {
		$name = $tags->get_tag();
		if ( 'STYLE' === $name ) {
			$this->styles .= $tags->get_modifiable_text() . "\n";
		} elseif ( 'SCRIPT' === $name ) {
			$this->read_script( $tags );
		} elseif ( 'LINK' === $name ) {
			$url = (string) $tags->get_attribute( 'href' );
			if ( str_contains( $url, '/' . Publisher::FILE ) ) {
				$this->links[ $tags->span()[0] ] = $url;
				$this->pins_file                 = $this->pins_file || null !== $tags->get_attribute( 'integrity' );
				return true;
			}
			$this->assets[] = $url;
		}
		return false;
	}

	private function read_script( Html $tags ): void {
		$type           = strtolower( (string) $tags->get_attribute( 'type' ) );
		$this->assets[] = (string) $tags->get_attribute( 'src' );
		if ( 'importmap' === $type ) {
			$imports = json_decode( $tags->get_modifiable_text(), true )['imports'] ?? [];
			array_push( $this->assets, ...array_values( array_filter( (array) $imports, is_string( ... ) ) ) );
		} elseif ( 'application/ld+json' !== $type && ! str_starts_with( (string) $tags->get_attribute( 'id' ), Browser_Scripts::CLASS_NAMES ) ) {
			// The comment that core adds for debuggers names a handle or a file, never a class.
			$this->scripts .= preg_replace( '~^//# sourceURL=.*~m', '', $tags->get_modifiable_text() ) . "\n";
		}
	}

	/**
	 * @return string The class attribute.
	 */
	private function read_attributes( Html $tags ): string {
		$classes = '';
		foreach ( $tags->get_attribute_names_with_prefix( '' ) ?? [] as $name ) {
			if ( 'class' === $name ) {
				$classes = $tags->class_value();
			} elseif ( str_starts_with( $name, 'data-wp-class--' ) ) {
				$this->scripts .= ' ' . explode( '---', substr( $name, 15 ) )[0] . ' ';
			} elseif ( strspn( $name, '@:', 0, 1 ) || str_starts_with( $name, 'on' ) || str_starts_with( $name, 'x-' ) || str_contains( $name, 'class' ) ) {
				// An event handler, a framework's directive, or a class for a script to set.
				$this->scripts .= ' ' . $tags->get_attribute( $name ) . ' ';
			} elseif ( str_starts_with( $name, 'data-' ) || str_starts_with( $name, 'hx-' ) ) {
				// It may hold a selector.
				$this->styles .= ' ' . $tags->get_attribute( $name ) . ' ';
			}
		}
		return $classes;
	}
}
