<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Markup;

use Kntnt\Global_Styles\Css\Edits;

defined( 'ABSPATH' ) || exit;

/**
 * Takes edits of the text that a JSON string stands for, and makes them in the string as it is spelled. It is given that without its quotes.
 *
 * PHP and JavaScript escape different characters, so encoding the whole text again would change other bytes.
 *
 * @internal
 */
final class Json_Edits extends Edits {

	/** An escape. A character above U+FFFF takes two. */
	private const ESCAPE = '/\G\\\\(?:u[dD][89abAB]..\\\\u....|u....|.)/s';

	/** How far the edits have come, in the string and in its text. */
	private int $string_at = 0;

	private int $decoded_at = 0;

	public static function decode( string $raw ): string {
		return str_contains( $raw, '\\' ) ? (string) json_decode( "\"$raw\"" ) : $raw;
	}

	public static function encode( string $text ): string {
		return substr( serialize_block_attributes( [ $text ] ), 2, -2 );
	}

	/**
	 * An edit may be a whole list of classes, so each word that stays keeps its spelling.
	 */
	public function replace( int $start, int $length, string $replacement ): void {
		$from      = $this->advance_to( $start );
		$old       = substr( $this->text, $from, $this->advance_to( $start + $length ) - $from );
		$words     = explode( ' ', $old );
		$spellings = array_combine( array_map( self::decode( ... ), $words ), $words );
		$spell     = static fn ( string $word ): string => $spellings[ $word ] ?? self::encode( $word );
		parent::replace( $from, strlen( $old ), implode( ' ', array_map( $spell, explode( ' ', $replacement ) ) ) );
	}

	/**
	 * @return int Where an offset of the text is in the string.
	 */
	private function advance_to( int $offset ): int {
		while ( $this->decoded_at < $offset ) {
			$is_escape         = 1 === preg_match( self::ESCAPE, $this->text, $escape, 0, $this->string_at );
			$plain             = max( 1, strcspn( $this->text, '\\', $this->string_at, $offset - $this->decoded_at ) );
			$this->string_at  += $is_escape ? strlen( $escape[0] ) : $plain;
			$this->decoded_at += $is_escape ? strlen( self::decode( $escape[0] ) ) : $plain;
		}
		return $this->string_at;
	}
}
