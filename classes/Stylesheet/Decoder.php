<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Failure;

/**
 * Turns the bytes of a CSS file into UTF-8 text, for WP-CLI and the modal's import alike.
 *
 * @internal
 */
final class Decoder {

	/** The longer marks first, since UTF-32LE starts as UTF-16LE does. */
	private const MARKS = [
		"\xFF\xFE\0\0" => 'UTF-32LE',
		"\0\0\xFE\xFF" => 'UTF-32BE',
		"\xEF\xBB\xBF" => 'UTF-8',
		"\xFF\xFE"     => 'UTF-16LE',
		"\xFE\xFF"     => 'UTF-16BE',
	];

	private const CHARSET = '/^@charset[ \t]*+["\']([\w.:-]{1,40})["\'][ \t]*+;/i';

	/**
	 * @return array{css: string, notice: string|null} The text, and what was guessed, if anything.
	 * @throws Failure If the bytes fit no encoding.
	 */
	public static function decode( string $bytes ): array {
		[ $css, $notice ] = self::to_utf8( $bytes );
		Limits::check_text( $css );
		// An empty stylesheet is valid, but an empty file is often a failed export.
		$notice = '' === $css ? __( 'The file is empty.', 'kntnt-global-styles' ) : $notice;
		// The old name would garble the text when it is exported and read again.
		if ( ! in_array( self::declared( $css ), [ null, 'utf-8' ], true ) ) {
			$css = preg_replace( self::CHARSET, '@charset "UTF-8";', $css ) ?? $css;
		}
		return compact( 'css', 'notice' );
	}

	/**
	 * @return array{string, string|null}
	 */
	private static function to_utf8( string $bytes ): array {
		foreach ( self::MARKS as $mark => $encoding ) {
			if ( str_starts_with( $bytes, $mark ) ) {
				return [ self::convert( substr( $bytes, strlen( $mark ) ), $encoding ), null ];
			}
		}
		$declared = self::declared( $bytes );
		$is_utf8  = Limits::is_utf8( $bytes );
		$has_utf8 = 1 === preg_match( '/[\xC2-\xDF][\x80-\xBF]|[\xE0-\xF4][\x80-\xBF]{2}/', $bytes );
		// Text that can name UTF-16 in ASCII is not UTF-16.
		if ( null !== $declared && ! str_starts_with( $declared, 'utf' ) ) {
			return $is_utf8 && $has_utf8
				/* translators: %s: an encoding's name. */
				? [ $bytes, sprintf( __( 'The file says that it is %s, but it is UTF-8 and was read as such.', 'kntnt-global-styles' ), $declared ) ]
				: [ self::convert( $bytes, $declared ), null ];
		}
		// UTF-8 with a few bad bytes is refused by line, not garbled.
		if ( $is_utf8 || $has_utf8 || null !== $declared ) {
			return [ $bytes, null ];
		}
		Limits::check_nul( $bytes );
		return [ self::convert( $bytes, 'Windows-1252' ), __( 'The file is not UTF-8 and names no encoding, so it was read as Windows-1252. Check its accented letters.', 'kntnt-global-styles' ) ];
	}

	private static function declared( string $bytes ): ?string {
		return 1 === preg_match( self::CHARSET, $bytes, $match ) ? strtolower( $match[1] ) : null;
	}

	private static function convert( string $bytes, string $label ): string {
		// Browsers read these labels as their larger Windows relatives.
		$encoding = match ( $label ) {
			'iso-8859-1', 'iso8859-1', 'latin1', 'latin-1', 'us-ascii', 'ascii' => 'Windows-1252',
			'iso-8859-9' => 'Windows-1254',
			'shift_jis', 'shift-jis', 'sjis' => 'CP932',
			'gb2312', 'gbk' => 'GB18030',
			'euc-kr' => 'CP949',
			default => $label,
		};
		$text = 'UTF-8' === $encoding ? $bytes : self::recode( $bytes, $encoding );
		/* translators: %s: an encoding's name. */
		return $text ?? throw new Failure( 'encoding', sprintf( __( 'The file cannot be read as %s. Save it as UTF-8 and try again.', 'kntnt-global-styles' ), $label ) );
	}

	/**
	 * WordPress requires neither extension, so whichever is there is used.
	 */
	private static function recode( string $bytes, string $encoding ): ?string {
		if ( function_exists( 'iconv' ) ) {
			$text = @iconv( $encoding, 'UTF-8', $bytes ); // phpcs:ignore WordPress.PHP.NoSilencedErrors -- The caller reports the failure.
			return false === $text ? null : $text;
		}
		try {
			return function_exists( 'mb_check_encoding' ) && mb_check_encoding( $bytes, $encoding ) ? (string) mb_convert_encoding( $bytes, 'UTF-8', $encoding ) : null;
		} catch ( \ValueError ) {
			return null;
		}
	}
}
