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

	public const ROUTER = 'data-wp-router-region';

	/** @var array<array-key, true> The classes on its elements. */
	public readonly array $classes;

	/** What its inline scripts, styles and attributes mention. */
	public readonly Mentions $mentions;

	/** Whether it could be read to the end. */
	public readonly bool $is_whole;

	/** @var list<string> The URLs of its scripts and other stylesheets. */
	public array $assets = [];

	/** @var list<array{span: array{int, int}, value: string}> Our links and, for short names, its tags that have classes, in order. */
	public array $tags = [];

	/** @var array<int, string> The offset of each link to our file => its URL. */
	public array $links = [];

	/** Whether such a link has a hash that another file would fail. */
	public bool $pins_file = false;

	/** Its inline scripts, and the attributes that act as such. */
	public string $scripts = '';

	private string $styles = '';

	/** @var array<array-key, true> In upper case. */
	private array $tag_names = [];

	/** @var array<array-key, 'class'|'id'|'directive'|'script'|'selector'|'none'> Name => role. */
	private array $attributes = [];

	/** @var array<array-key, true> */
	private array $ids = [];

	/**
	 * @param bool $for_short_names Whether to note what only short names depend on: where its classes are, and what its styles mention.
	 */
	public function __construct( public readonly string $html, private readonly bool $for_short_names = true ) {
		$tags   = new Html( $html );
		$values = '';
		while ( $tags->next_tag() ) {
			$is_link = $this->read_element( $tags );
			$value   = $this->read_attributes( $tags );
			$values .= " $value";
			if ( $is_link || ( $for_short_names && '' !== $value ) ) {
				$this->tags[] = [
					'span'  => $tags->span(),
					'value' => $value,
				];
			}
		}
		$this->is_whole = ! $tags->paused_at_incomplete_token();
		$this->classes  = Class_List::split( $values );
		$this->mentions = new Mentions();
		$this->mentions->add_script( $this->scripts );
		if ( $for_short_names ) {
			$this->mentions->add_style( $this->styles );
			array_push( $this->assets, ...Local_Assets::imports_in( $this->styles ) );
		}
	}

	/**
	 * @param string $name A tag, an id or an attribute, written as a selector.
	 */
	public function has_element( string $name ): bool {
		return match ( $name[0] ) {
			'#' => isset( $this->ids[ substr( $name, 1 ) ] ),
			'[' => isset( $this->attributes[ trim( $name, '[]' ) ] ),
			default => isset( $this->tag_names[ strtoupper( $name ) ] ),
		};
	}

	/**
	 * Whether core's router may bring other pages into this one, or this one into another.
	 */
	public function has_router(): bool {
		return isset( $this->attributes[ self::ROUTER ] );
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
		$name = (string) $tags->get_tag();

		$this->tag_names[ $name ] = true;
		if ( 'STYLE' === $name && $this->for_short_names ) {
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
			if ( '' !== $url && 1 === preg_match( '/stylesheet|modulepreload|preload (?:style|script)/i', $tags->get_attribute( 'rel' ) . ' ' . $tags->get_attribute( 'as' ) ) ) {
				$this->assets[] = $url;
			}
		}
		return false;
	}

	private function read_script( Html $tags ): void {
		$type = strtolower( (string) $tags->get_attribute( 'type' ) );
		$url  = (string) $tags->get_attribute( 'src' );
		if ( '' !== $url ) {
			$this->assets[] = $url;
		}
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
			$role = $this->attributes[ $name ] ??= $this->role_of( $name );
			if ( 'class' === $role ) {
				$classes = $tags->class_value();
			} elseif ( 'id' === $role ) {
				$this->ids[ (string) $tags->get_attribute( 'id' ) ] = true;
			} elseif ( 'directive' === $role ) {
				$this->scripts .= ' ' . explode( '---', substr( $name, 15 ) )[0] . ' ';
			} elseif ( 'script' === $role ) {
				$this->scripts .= ' ' . $tags->get_attribute( $name ) . ' ';
			} elseif ( 'selector' === $role ) {
				$this->styles .= ' ' . $tags->get_attribute( $name ) . ' ';
			}
		}
		return $classes;
	}

	/**
	 * @return 'class'|'id'|'directive'|'script'|'selector'|'none' What an attribute of this name may say about classes.
	 */
	private function role_of( string $name ): string {
		return match ( true ) {
			'class' === $name, 'id' === $name => $name,
			str_starts_with( $name, 'data-wp-class--' ) => 'directive',
			// An event handler, a framework's directive, or a class for a script to set.
			1 === preg_match( '/^(?:[@:]|on|x-)|class/', $name ) => 'script',
			$this->for_short_names && 1 === preg_match( '/^(?:data|hx)-/', $name ) => 'selector',
			default => 'none',
		};
	}
}
