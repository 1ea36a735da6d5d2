<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

use Kntnt\Global_Styles\Css\Annotation;
use Kntnt\Global_Styles\Css\Design_Token;
use Kntnt\Global_Styles\Css\Hints;

/**
 * A statement with the white space before it. Its four texts in a row are its bytes.
 *
 * @internal
 */
final class Node {

	/** White space that means nothing, or that one space can stand for. Strings and comments are passed over. */
	private const SPACE = '~(?:"(?:[^"\\\\]++|\\\\.)*+"|\'(?:[^\'\\\\]++|\\\\.)*+\'|/\*.*?\*/|\\\\.)(*SKIP)(*FAIL)|[\s;]*+(\})\s*+|\s*+([,{;>])\s*+|(:)\s++|(\s)\s*+~s';

	/** Of two of these with one name, the later replaces the earlier whole. */
	private const WHOLE = '/^@(?:(?:-\w+-)?keyframes|font-face|property|counter-style|font-palette-values|position-try)\b/i';

	private ?string $gist = null;

	private ?string $key = null;

	/**
	 * @param string $head A rule's prelude with its brace, a comment's opener, or all of anything else.
	 * @param string $body What is inside a rule or comment.
	 * @param string $end  The closing brace, the comment's closer or the semicolon, if there is one.
	 * @param bool   $is_cut_short Whether the text ends within it, so that it would swallow whatever came next.
	 */
	public function __construct(
		public readonly Kind $kind,
		public readonly string $lead,
		public readonly string $head,
		public readonly string $body = '',
		public readonly string $end = '',
		public readonly bool $is_cut_short = false,
	) {}

	public function text(): string {
		return $this->head . $this->body . $this->end;
	}

	/**
	 * A hash of the text without its layout. Two nodes with one gist say the same.
	 */
	public function gist(): string {
		return $this->gist ??= md5(
			match ( $this->kind ) {
				Kind::Rule => self::squeeze( $this->text() ),
				Kind::Statement => self::squeeze( $this->head ),
				default => (string) preg_replace( '/\s+/', ' ', $this->text() ),
			},
			true
		);
	}

	/**
	 * What it is about, whatever it says of that: a selector, a property, a hinted class or a token. Empty if that cannot be told.
	 */
	public function key(): string {
		return $this->key ??= match ( $this->kind ) {
			Kind::Rule => $this->prelude() . $this->font(),
			Kind::Statement => $this->property(),
			default => $this->hinted() ?: $this->token(),
		};
	}

	/**
	 * @return list<Annotation> All of them, or those with a tag.
	 */
	public function annotations( ?string $tag = null ): array {
		$all = match ( $this->kind ) {
			Kind::Comment, Kind::Line => Annotation::in_comment( $this->text() ),
			default => iterator_to_array( Annotation::all_in( $this->text() ), false ),
		};
		return array_values( array_filter( $all, static fn ( Annotation $each ): bool => ( $tag ?? $each->tag ) === $each->tag ) );
	}

	private function hinted(): string {
		$hints = $this->annotations( 'hint' );
		$name  = 1 === count( $hints ) ? Hints::read( $hints[0] )['name'] : '';
		return '' === $name ? '' : "@hint $name";
	}

	private function token(): string {
		$lines = $this->annotations( 'token' );
		$token = 1 === count( $lines ) ? Design_Token::read( $lines[0] ) : null;

		return $token ? "@token {$token->preset_variable()}" : '';
	}

	public function prelude(): string {
		return self::squeeze( substr( $this->head, 0, -1 ) );
	}

	public static function starts_whole( string $head ): bool {
		return 1 === preg_match( self::WHOLE, $head );
	}

	public function is_important(): bool {
		return 1 === preg_match( '/!\s*+important\s*+$/iD', $this->head );
	}

	public function is_import(): bool {
		return Kind::Statement === $this->kind && 1 === preg_match( '/^@(?:import|charset|namespace)\b/i', $this->head );
	}

	public static function squeeze( string $css ): string {
		$keep = static fn ( array $found ): string => isset( $found[4] ) ? ' ' : (string) end( $found );
		return trim( preg_replace_callback( self::SPACE, $keep, $css ) ?? $css );
	}

	private function property(): string {
		if ( 1 !== preg_match( '/^([^\s:@{}]++)\s*+:/', $this->head, $name ) ) {
			return '';
		}
		return str_starts_with( $name[1], '--' ) ? $name[1] : strtolower( $name[1] );
	}

	/**
	 * Fonts have one prelude, and are told apart by some of their descriptors.
	 */
	private function font(): string {
		if ( 0 !== strncasecmp( $this->head, '@font-face', 10 ) ) {
			return '';
		}
		preg_match_all( '/(?:font-(?:family|weight|style|stretch)|unicode-range)\s*:[^;}]*/i', $this->body, $found );
		$descriptors = array_map( self::squeeze( ... ), $found[0] );
		sort( $descriptors );
		return ' ' . implode( ' ', $descriptors );
	}
}
