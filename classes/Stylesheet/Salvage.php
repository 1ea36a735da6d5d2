<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Storage\Options;

/**
 * Reads the stylesheet's row, and makes the best of one that PHP cannot unserialize.
 *
 * That happens when a row is cut short, when characters were replaced, or after a plain
 * search and replace in a dump. The last two leave the text whole under a wrong length.
 *
 * @internal
 */
final class Salvage {

	private const BEFORE_HISTORY = 's:7:"history";';

	private const BEFORE_CSS = 's:3:"css";';

	public function __construct( private readonly Options $options ) {}

	/**
	 * @return array<array-key, mixed> The option's value. For a damaged row, what can be had, with `damaged` set.
	 */
	public function value_of( ?string $row ): array {
		$value = null === $row ? [] : maybe_unserialize( $row );
		if ( is_array( $value ) && is_string( $value['css'] ?? '' ) ) {
			return $value;
		}
		$history = self::history_in( (string) $row ) ?: $this->history_of_texts();
		$newest  = $history ? $this->text( History::text_option( $history[0] ) ) : null;
		return [
			'damaged' => true,
			'history' => $history,
			'css'     => $newest ?? self::css_in( (string) $row ) ?? $this->older_text( $history ) ?? $this->options->fresh( Publisher::COPY )['content'] ?? '',
		];
	}

	/**
	 * The text in a revision's option, or null if it is not there whole.
	 */
	public function text( string $option ): ?string {
		$row   = (string) $this->options->row( $option );
		$value = maybe_unserialize( $row );
		return is_array( $value ) ? $value['css'] ?? null : self::css_in( $row );
	}

	/**
	 * The text is last in the rows that we write.
	 */
	private static function css_in( string $row ): ?string {
		$is_whole = str_ends_with( $row, '";}' ) && 1 === preg_match( '/' . self::BEFORE_CSS . 's:\d++:"/', $row, $start, PREG_OFFSET_CAPTURE );
		return $is_whole ? substr( $row, $start[0][1] + strlen( $start[0][0] ), -3 ) : null;
	}

	/**
	 * @return list<array<string, mixed>>
	 */
	private static function history_in( string $row ): array {
		$found   = preg_match( '/' . self::BEFORE_HISTORY . '(a:[\w:;{}"]*?\})' . self::BEFORE_CSS . '/', $row, $match );
		$history = $found ? maybe_unserialize( $match[1] ) : null;
		return is_array( $history ) ? array_values( $history ) : [];
	}

	/**
	 * @return list<array<string, mixed>> A list with no authors or times, made from the revisions' own options.
	 */
	private function history_of_texts(): array {
		$entries = [];
		foreach ( $this->options->names( History::TEXT ) as $option ) {
			$text = $this->text( $option );
			if ( null !== $text && 1 === preg_match( '/_(\d+)_v(\w+)$/', $option, $parts ) ) {
				$hash                       = Snapshot::hash( $text );
				$entries[ (int) $parts[1] ] = [
					'id'      => (int) $parts[1],
					'version' => str_starts_with( $hash, $parts[2] ) ? $hash : $parts[2],
					'author'  => 0,
					'time'    => 0,
					'bytes'   => strlen( $text ),
				];
			}
		}
		krsort( $entries );
		return array_values( $entries );
	}

	/**
	 * @param list<array<string, mixed>> $history
	 */
	private function older_text( array $history ): ?string {
		$text = null;
		foreach ( $history as $entry ) {
			$text ??= $this->text( History::text_option( $entry ) );
		}
		return $text;
	}
}
