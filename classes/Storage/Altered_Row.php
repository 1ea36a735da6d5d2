<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Storage;

use Kntnt\Global_Styles\Failure;

/**
 * Says why the options table did not keep a text as it was.
 *
 * @internal
 */
final class Altered_Row {

	public static function failure( string $written, string $stored ): Failure {
		$same = strspn( $written ^ $stored, "\0" );
		if ( 1 === preg_match( '/\G[\xC2-\xF4][\x80-\xBF]++/', $written, $character, 0, $same ) && ( isset( $stored[ $same ] ) || isset( $character[0][3] ) ) ) {
			return self::about_character( $character[0] );
		}
		/* translators: 1, 2: numbers of bytes. */
		return new Failure( 'not_stored', sprintf( __( 'The database kept only %1$s of %2$s bytes as they were, so the earlier value stays. The column option_value of the options table should be LONGTEXT in utf8mb4.', 'kntnt-global-styles' ), number_format_i18n( $same ), number_format_i18n( strlen( $written ) ) ), 500 );
	}

	/**
	 * WordPress itself refuses a four-byte character for MySQL's older utf8, and does not name it.
	 */
	public static function explain_refusal( string $row ): ?Failure {
		$is_narrow = static fn (): bool => in_array( self::character_set(), [ 'utf8', 'utf8mb3' ], true );
		return 1 === preg_match( '/[\xF0-\xF4][\x80-\xBF]{3}/', $row, $character ) && $is_narrow() ? self::about_character( $character[0] ) : null;
	}

	private static function about_character( string $character ): Failure {
		/* translators: 1: a character, 2: the name of a character set, such as latin1. */
		return new Failure( 'not_stored', sprintf( __( 'The database cannot store “%1$s”, because its options table has the character set %2$s. The earlier value stays. Convert the table to utf8mb4, or write the character as a CSS escape.', 'kntnt-global-styles' ), $character, self::character_set() ), 500 );
	}

	private static function character_set(): string {
		global $wpdb;
		$name = $wpdb->get_col_charset( $wpdb->options, 'option_value' );
		return is_string( $name ) ? $name : '?';
	}
}
