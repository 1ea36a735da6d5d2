<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

/**
 * The stylesheet's text at one moment.
 *
 * @internal
 */
final class Snapshot {

	/** A hash of the text, so that a change by any means, even in SQL, makes older versions stale. */
	public readonly string $version;

	/**
	 * @param bool $is_damaged Whether the stored row cannot be read, so that this is the newest text that could be had.
	 */
	public function __construct( public readonly string $css, public readonly bool $is_damaged = false ) {
		$this->version = self::hash( $css );
	}

	public static function hash( string $text ): string {
		return hash( 'xxh128', $text );
	}

	/**
	 * @param mixed $option The value of the option `kntnt_global_styles`.
	 */
	public static function from_option( mixed $option ): self {
		return new self( is_array( $option ) && is_string( $option['css'] ?? null ) ? $option['css'] : '', is_array( $option ) && isset( $option['damaged'] ) );
	}
}
