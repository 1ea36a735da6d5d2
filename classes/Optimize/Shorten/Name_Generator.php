<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Shorten;

use Kntnt\Global_Styles\Css\Class_Conditions;
use Kntnt\Global_Styles\Markup\Core_Classes;

/**
 * Makes new short names by the site's strategy.
 *
 * @internal
 */
final class Name_Generator {

	private const AD_LIKE = '/(?:^|[_-])(?:ad[sv]?\d*|advert\w*|adsbox|adsense)(?:[_-]|$)|^(?:banner|sponsor(?:ed)?|promo)$/i';

	/** Bounds the search when a filter or a [class…] selector rules out every candidate. */
	private const MAX_REFUSED = 200;

	private int $index;

	/**
	 * @param array<string, mixed>    $settings
	 * @param array<array-key, mixed> $taken      Keyed by the lower-case names that are in use.
	 * @param array<array-key, true>  $conditions The [class…] selectors that a name must not match.
	 */
	public function __construct( private readonly array $settings, private array $taken, private readonly array $conditions ) {
		$this->index = $settings['start_index'];
	}

	/**
	 * Whether a name needs no escaping in CSS or HTML, and means nothing to WordPress or ad blockers.
	 */
	public static function is_allowed( string $short ): bool {
		return 1 === preg_match( '/^-?[a-z_][\w-]*$/iD', $short ) && 0 === preg_match( self::AD_LIKE, $short ) && ! Core_Classes::is_own( $short );
	}

	/**
	 * @return string|null Null if no acceptable name was found.
	 */
	public function name( string $name ): ?string {
		$first = $this->index;
		for ( $attempt = 0, $refused = 0; $refused < self::MAX_REFUSED; $attempt++ ) {
			$candidate = $this->settings['prefix'] . ( 'hash' === $this->settings['strategy'] ? $this->hashed( $name, $attempt ) : $this->next_minimal() ) . $this->settings['suffix'];
			$short     = apply_filters( 'kntnt-global-styles-short-name', $candidate, $name, $attempt );
			$is_taken  = is_string( $short ) && isset( $this->taken[ strtolower( $short ) ] );
			if ( is_string( $short ) && ! $is_taken && self::is_allowed( $short ) && ! Class_Conditions::matching( $this->conditions, [ $short => true ] ) ) {
				$this->taken[ strtolower( $short ) ] = true;
				return $short;
			}
			// Counting past the names that were given before is no failure.
			$refused += $is_taken && $short === $candidate && 'minimal' === $this->settings['strategy'] ? 0 : 1;
		}
		$this->index = $first;
		return null;
	}

	/**
	 * Counts a, b, …, z, aa, ab in the site's alphabet. With no prefix, only a letter or _ can lead.
	 */
	private function next_minimal(): string {
		$alphabet = $this->settings['alphabet'];
		$leaders  = '' === $this->settings['prefix'] ? (string) preg_replace( '/[\d-]/', '', $alphabet ) : $alphabet;
		$rest     = $this->index++;
		$length   = 0;
		for ( $count = strlen( $leaders ); $rest >= $count; $count *= strlen( $alphabet ) ) {
			$rest -= $count;
			++$length;
		}
		for ( $tail = ''; $length > 0; $length-- ) {
			$tail = $alphabet[ $rest % strlen( $alphabet ) ] . $tail;
			$rest = intdiv( $rest, strlen( $alphabet ) );
		}
		return $leaders[ $rest ] . $tail;
	}

	private function hashed( string $name, int $attempt ): string {
		$parts = [
			'[name]' => (string) preg_replace( '/[^\w-]+/', '-', $name ),
			'[hash]' => substr( hash( $this->settings['algorithm'], $attempt ? "$name $attempt" : $name ), 0, $this->settings['length'] ),
		];
		$short = strtr( $this->settings['template'], $parts );
		return '' === $this->settings['prefix'] && strspn( $short, '-0123456789', 0, 1 ) ? "_$short" : $short;
	}
}
