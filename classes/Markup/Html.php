<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Markup;

use Kntnt\Global_Styles\Css\Edits;

defined( 'ABSPATH' ) || exit;

/**
 * Reads and renames the classes in HTML's class attributes.
 *
 * Core's processor finds the tags, so text, comments, scripts and text areas are passed over.
 * Its own editing would requote the attribute and respace its value, so the edits are ours.
 *
 * @internal
 */
final class Html extends \WP_HTML_Tag_Processor {

	/** One attribute, as HTML's tokenizer reads it: 1 is its name, and 2 its value. */
	private const ATTRIBUTE = '~\G(?:^<[^\s/>]++)?[\s/]*+([^\s/>][^\s/>=]*+)(?:\s*+=\s*+(?|"([^"]*+)"|\'([^\']*+)\'|([^\s>]*+)))?~';

	/**
	 * @return array<array-key, true> Keyed by class.
	 */
	public static function classes( string $html ): array {
		$values = [];
		$tags   = new self( $html );
		while ( $tags->next_tag() ) {
			$values[] = $tags->class_value();
		}
		return Class_List::split( implode( ' ', $values ) );
	}

	/**
	 * @param array<array-key, string> $names Old name => new name, which must need no escaping.
	 * @param Edits|null               $edits What takes the changes, if the HTML is stored in another spelling.
	 */
	public static function rename( string $html, array $names, ?Edits $edits = null ): string {
		$edits ??= new Edits( $html );
		$tags    = new self( $html );
		while ( $tags->next_tag() ) {
			if ( array_intersect_key( Class_List::split( $tags->class_value() ), $names ) ) {
				self::rename_in_tag( $edits, $html, $tags->span(), $names );
			}
		}
		return $edits->result();
	}

	/**
	 * @param array{int, int}          $span  Where the tag is, as span() tells.
	 * @param array<array-key, string> $names
	 */
	public static function rename_in_tag( Edits $edits, string $html, array $span, array $names ): void {
		$tag = substr( $html, ...$span );
		$at  = 0;
		while ( 1 === preg_match( self::ATTRIBUTE, $tag, $match, PREG_OFFSET_CAPTURE, $at ) ) {
			$at += strlen( $match[0][0] );
			if ( 'class' === strtolower( $match[1][0] ) && isset( $match[2] ) ) {
				[ $value, $start ] = $match[2];
				$renamed           = Class_List::rename( $value, $names, str_contains( $value, '&' ) ? \WP_HTML_Decoder::decode_attribute( ... ) : null );
				$needs_quotes      = str_contains( $renamed, ' ' ) && ! strspn( $tag, '"\'', $start - 1, 1 );
				$edits->replace( $span[0] + $start, strlen( $value ), $needs_quotes ? "\"$renamed\"" : $renamed );
				return;
			}
		}
		throw new \UnexpectedValueException( 'A class attribute could not be found in its tag.' );
	}

	/**
	 * @return \Generator<int, string> Offset => the text of a style element.
	 */
	public static function styles( string $html ): \Generator {
		$tags = new self( $html );
		while ( $tags->next_tag( [ 'tag_name' => 'STYLE' ] ) ) {
			$span = $tags->span();
			if ( 1 === preg_match( '~^<(?:[^>"\']++|"[^"]*+"|\'[^\']*+\')*+>(.*)</~s', substr( $html, ...$span ), $match, PREG_OFFSET_CAPTURE ) ) {
				yield $span[0] + $match[1][1] => $match[1][0];
			}
		}
	}

	/**
	 * The current tag's decoded class attribute, or ''.
	 */
	public function class_value(): string {
		$value = $this->get_attribute( 'class' );
		return is_string( $value ) ? $value : '';
	}

	/**
	 * @return array{int, int} The offset and length of the current tag; for a script or style, of the whole element.
	 */
	public function span(): array {
		$this->set_bookmark( 'here' );
		return [ $this->bookmarks['here']->start, $this->bookmarks['here']->length ];
	}
}
