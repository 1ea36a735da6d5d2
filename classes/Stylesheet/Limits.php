<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Css\Part;
use Kntnt\Global_Styles\Css\Reader;
use Kntnt\Global_Styles\Css\Too_Deep;
use Kntnt\Global_Styles\Failure;

/**
 * What text may be stored. Syntax errors are allowed: browsers recover from them.
 *
 * @internal
 */
final class Limits {

	public const MAX_BYTES = 4 * 1024 * 1024;

	/**
	 * @throws Failure With the limit or the line in its message.
	 */
	public static function check( string $css ): void {
		self::check_size( strlen( $css ) );
		self::check_text( $css );
		try {
			$reader = new Reader( $css );
			do {
				$part = $reader->next();
			} while ( Part::End !== $part );
		} catch ( Too_Deep $error ) {
			/* translators: 1: a line number, 2: the most levels allowed. */
			throw new Failure( 'too_deep', sprintf( __( 'Line %1$d is nested too deeply. The limit is %2$d levels.', 'kntnt-global-styles' ), self::line_at( $css, $error->offset ), Reader::MAX_DEPTH ) );
		}
	}

	/**
	 * For stored CSS that did not come through check().
	 */
	public static function too_deep(): Failure {
		/* translators: %d: the most levels allowed. */
		return new Failure( 'too_deep', sprintf( __( 'The stored stylesheet is nested more than %d levels deep.', 'kntnt-global-styles' ), Reader::MAX_DEPTH ), 500 );
	}

	public static function check_size( int $bytes ): void {
		if ( $bytes > self::MAX_BYTES ) {
			/* translators: 1: a number of bytes, 2: the limit in mebibytes, 3: the limit in bytes. */
			throw new Failure( 'too_large', sprintf( __( 'The stylesheet is %1$s bytes. The limit is %2$d MiB (%3$s bytes).', 'kntnt-global-styles' ), number_format_i18n( $bytes ), self::MAX_BYTES >> 20, number_format_i18n( self::MAX_BYTES ) ), 413 );
		}
	}

	/**
	 * @throws Failure If the text has a NUL byte or is not UTF-8.
	 */
	public static function check_text( string $css ): void {
		self::check_nul( $css );
		if ( self::is_utf8( $css ) ) {
			return;
		}
		for ( $at = 0; isset( $css[ $at ] ); $at += $width + 1 ) {
			$width = strcspn( $css, "\r\n", $at );
			if ( ! self::is_utf8( substr( $css, $at, $width ) ) ) {
				throw self::invalid_utf8( $css, $at );
			}
		}
	}

	public static function check_nul( string $css ): void {
		$nul = strpos( $css, "\0" );
		if ( false !== $nul ) {
			/* translators: %d: a line number. */
			throw new Failure( 'nul_byte', sprintf( __( 'The text has a NUL byte on line %d.', 'kntnt-global-styles' ), self::line_at( $css, $nul ) ) );
		}
	}

	public static function invalid_utf8( string $css, int $offset ): Failure {
		/* translators: %d: a line number. */
		return new Failure( 'invalid_utf8', sprintf( __( 'The text is not valid UTF-8 on line %d.', 'kntnt-global-styles' ), self::line_at( $css, $offset ) ) );
	}

	public static function is_utf8( string $text ): bool {
		return false !== preg_match( '//u', $text ) || PREG_BAD_UTF8_ERROR !== preg_last_error();
	}

	public static function line_at( string $css, int $offset ): int {
		$before = substr( $css, 0, $offset );
		return 1 + substr_count( $before, "\n" ) + substr_count( $before, "\r" ) - substr_count( $before, "\r\n" );
	}
}
