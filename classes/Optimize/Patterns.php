<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize;

use Kntnt\Global_Styles\Failure;

/**
 * A safelist: `name`, `prefix-*`, `/regex/`, and `base -> state …` for classes that a base class brings along.
 *
 * @internal
 */
final class Patterns {

	/** @var array<array-key, true> */
	private array $names = [];

	/** @var list<string> */
	private array $expressions = [];

	/** @var array<array-key, list<string>> Base class => the patterns of its states. */
	private array $ties = [];

	/**
	 * @param array<string> $lines
	 * @throws Failure If a line is malformed.
	 */
	public function __construct( array $lines ) {
		foreach ( array_diff( array_map( trim( ... ), $lines ), [ '' ] ) as $line ) {
			if ( '/' === $line[0] ) {
				$this->expressions[] = self::compile( $line );
			} elseif ( 1 === preg_match( '/^\.?(\S+)\s+->\s+(.+)$/', $line, $tie ) ) {
				$states = preg_split( '/\s+/', $tie[2] ) ?: [];
				new self( $states );
				$this->ties[ $tie[1] ] = [ ...( $this->ties[ $tie[1] ] ?? [] ), ...$states ];
			} elseif ( false !== strpbrk( $line, " \t\n" ) ) {
				/* translators: %s: a line of the safelist. */
				throw new Failure( 'bad_pattern', sprintf( __( '“%s” is neither one name nor “base -> state”. Put each name on a line of its own.', 'kntnt-global-styles' ), $line ) );
			} elseif ( str_contains( $line, '*' ) ) {
				$this->expressions[] = '/^' . str_replace( '\*', '.*', preg_quote( ltrim( $line, '.' ), '/' ) ) . '$/D';
			} else {
				$this->names[ ltrim( $line, '.' ) ] = true;
			}
		}
	}

	/**
	 * The names that match, leaving ties aside.
	 *
	 * @param array<array-key, mixed> $names Keyed by name.
	 * @return array<array-key, true>
	 */
	public function matching( array $names ): array {
		$matches = array_intersect_key( $this->names, $names );
		foreach ( $this->expressions as $expression ) {
			// A name on which the expression fails is kept.
			$matches += array_fill_keys( array_filter( array_keys( $names ), static fn ( int|string $name ): bool => 0 !== preg_match( $expression, (string) $name ) ), true );
		}
		return $matches;
	}

	/**
	 * The states that some base classes bring along, and that those bring in turn.
	 *
	 * @param array<array-key, mixed>|null $bases Keyed by name; null for every base.
	 * @param array<array-key, mixed>      $names The names to choose from.
	 * @return array<array-key, true>
	 */
	public function states( ?array $bases, array $names ): array {
		$states = [];
		for ( $due = array_intersect_key( $this->ties, $bases ?? $this->ties ); $due; $due = array_intersect_key( $this->ties, $found ) ) {
			$found   = array_diff_key( ( new self( array_merge( ...array_values( $due ) ) ) )->matching( $names ), $states );
			$states += $found;
		}
		return $states;
	}

	private static function compile( string $expression ): string {
		$reason = '';
		// phpcs:ignore WordPress.PHP.DevelopmentFunctions -- PCRE gives its reason only as a warning.
		set_error_handler(
			static function ( int $level, string $message ) use ( &$reason ): bool {
				$reason = str_replace( 'preg_match(): ', '', $message );
				return true;
			}
		);
		$result = preg_match( $expression, '' );
		restore_error_handler();
		/* translators: 1: a regular expression, 2: the reason. */
		return false === $result ? throw new Failure( 'bad_pattern', sprintf( __( '%1$s is not a valid regular expression: %2$s', 'kntnt-global-styles' ), $expression, $reason ) ) : $expression;
	}
}
