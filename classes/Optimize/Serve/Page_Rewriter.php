<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

use Kntnt\Global_Styles\Css\Edits;
use Kntnt\Global_Styles\Markup\Class_List;
use Kntnt\Global_Styles\Markup\Html;
use Kntnt\Global_Styles\Optimize\Variant;
use Kntnt\Global_Styles\Optimize\Watch;
use Kntnt\Global_Styles\Stylesheet\Publisher;

/**
 * Gives a page's HTML for each way to serve it. The page must link our file.
 *
 * @internal
 */
final class Page_Rewriter {

	private readonly string $full_url;

	/** The URL of a stylesheet that has every rule for every name. */
	private readonly string $rescue_url;

	public function __construct( private readonly Page $page, private readonly Variant $variant, private readonly Browser_Scripts $scripts ) {
		$this->full_url   = (string) reset( $page->links );
		$this->rescue_url = '' === $variant->bridge ? $this->full_url : Browser_Scripts::beside( $this->full_url, $variant->bridge );
	}

	public function with_variant(): string {
		$names = $this->variant->names;
		$sent  = array_map( static fn ( int|string $name ): int|string => $names[ $name ] ?? $name, array_keys( $this->page->classes ) );
		return $this->rewrite( $this->variant->file, $names, $this->guard( Variant::SHORT, $sent ) . $this->scripts->name_map( $names ) );
	}

	/**
	 * Pruned if the variant is, but with real names.
	 */
	public function with_real_names(): string {
		if ( '' === $this->variant->real_file ) {
			return $this->with_full_stylesheet();
		}
		return $this->rewrite( $this->variant->real_file, [], $this->guard( Variant::REAL, array_keys( $this->page->classes ) ) );
	}

	/**
	 * Where other pages have short names, part of one may yet be loaded into this.
	 */
	public function with_full_stylesheet(): string {
		if ( '' === $this->variant->bridge ) {
			return $this->as_it_is();
		}
		return $this->rewrite( '', [], $this->guard( Variant::FULL, array_keys( $this->page->classes ) ) );
	}

	/**
	 * With the full stylesheet, and no short name styled.
	 */
	public function as_it_is(): string {
		return $this->rewrite( '', [], $this->router_guard() );
	}

	/**
	 * For a page on which code has printed short names already: those classes get both names.
	 *
	 * @param array<array-key, string> $handed     Class => the short name that was printed.
	 * @param bool                     $may_bridge Whether short names may be styled.
	 */
	public function with_both_names( array $handed, bool $may_bridge ): string {
		$both = [];
		foreach ( $handed as $name => $short ) {
			$both[ $name ]  = esc_attr( (string) $name ) . " $short";
			$both[ $short ] = $both[ $name ];
		}
		return $this->rewrite( $may_bridge ? $this->variant->bridge : '', $both, $this->router_guard() );
	}

	/**
	 * @param array<array-key> $classes
	 */
	private function guard( string $way, array $classes ): string {
		return $this->scripts->guard( $this->variant->watches[ $way ], $this->full_url, $this->rescue_url, $classes );
	}

	/**
	 * Core's router turns off our stylesheet for a page that links another, so a page with the router needs the guard even with nothing to watch.
	 */
	private function router_guard(): string {
		return $this->page->has_router() ? $this->scripts->guard( new Watch( '^$', '', '' ), $this->full_url, $this->full_url, [] ) : '';
	}

	/**
	 * @param string                   $file   The file to link instead of the full one, or ''.
	 * @param array<array-key, string> $names
	 * @param string                   $before What goes before our first link.
	 */
	private function rewrite( string $file, array $names, string $before ): string {
		$html  = $this->page->html;
		$edits = new Edits( $html );
		foreach ( $this->page->tags as [ 'span' => $span, 'value' => $value ] ) {
			if ( isset( $this->page->links[ $span[0] ] ) ) {
				$edits->replace( $span[0], $span[1], $before . self::relink( substr( $html, ...$span ), $file ) );
				$before = '';
			} elseif ( $names && array_intersect_key( Class_List::split( $value ), $names ) ) {
				Html::rename_in_tag( $edits, $html, $span, $names );
			}
		}
		return $edits->result();
	}

	private static function relink( string $tag, string $file ): string {
		$relinked = '' === $file ? $tag : preg_replace( '~/' . preg_quote( Publisher::FILE, '~' ) . '(?:\?ver=\w++(?=["\']))?~', "/$file", $tag );
		return $relinked ?? throw new \RuntimeException( preg_last_error_msg() );
	}
}
