<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Css\Embedding;
use Kntnt\Global_Styles\Css\Urls;

/**
 * Puts the stylesheet on visitors' pages.
 *
 * @internal
 */
final class Front_End {

	public const HANDLE = 'kntnt-global-styles-global-styles';

	/** After the theme's and plugins' stylesheets. */
	public const PRIORITY = 9999;

	/** Where core prints the site's Styles, those of a block type or a block style, and a block's own CSS. */
	private const CORE_STYLES = '/^(?:global-styles$|block-style-variation-styles$|wp-block-)/';

	public function __construct( private readonly Publisher $publisher, private readonly Aliases $aliases ) {}

	/**
	 * @param bool $is_preview Whether the link only holds a place for a draft. An empty stylesheet needs that too.
	 */
	public function enqueue( bool $is_preview = false ): void {
		if ( $is_preview ) {
			wp_enqueue_style( self::HANDLE, $this->publisher->url(), [], $this->publisher->hash() );
			return;
		}
		if ( '' === $this->publisher->hash() ) {
			return;
		}
		if ( null === $this->publisher->mend_file() ) {
			wp_enqueue_style( self::HANDLE, $this->publisher->url(), [], $this->publisher->hash() );
			return;
		}
		wp_register_style( self::HANDLE, false, [], $this->publisher->hash() );
		wp_add_inline_style( self::HANDLE, Embedding::in_style( Urls::rebase( $this->publisher->content(), $this->publisher->url() ) ) );
		wp_enqueue_style( self::HANDLE );
	}

	/**
	 * Many plugins strip the version from every stylesheet's URL. It is all that tells a browser that ours has changed.
	 */
	public function keep_version( mixed $url ): mixed {
		$hash = $this->publisher->hash();
		return is_string( $url ) && str_contains( $url, '/' . Publisher::FILE ) && ! str_contains( $url, $hash ) ? add_query_arg( 'ver', $hash, $url ) : $url;
	}

	/**
	 * A rename changes the selectors in core's custom CSS too, so old names must match there as in ours.
	 *
	 * @param mixed $handles The styles that are about to be printed.
	 */
	public function style_old_names( mixed $handles ): mixed {
		$core_styles = $this->aliases->all() ? preg_grep( self::CORE_STYLES, (array) $handles ) : [];
		foreach ( $core_styles ?: [] as $handle ) {
			$inline = array_filter( (array) wp_styles()->get_data( $handle, 'after' ), is_string( ... ) );
			wp_styles()->add_data( $handle, 'after', array_map( $this->aliases->apply( ... ), $inline ) );
		}
		return $handles;
	}
}
