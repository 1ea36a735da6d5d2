<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * The values that a stylesheet gives its variables for the whole page. They are for swatches and labels, and style nothing.
 *
 * @internal
 */
final class Page_Variables {

	private const PAGE = '/^(?::where\()?(?::root|html|body)\)?$/i';

	/** Variables may refer to each other in a circle, or double a value at each step. */
	private const DEEPEST = 8;
	private const LONGEST = 2000;

	/** @var array<string, string> */
	private array $values = [];

	/**
	 * The last plain rule for the whole page decides. A variable that has none gets its first value.
	 *
	 * @throws Too_Deep Past the nesting limit.
	 */
	public function __construct( string $css ) {
		$reader = new Reader( $css );
		$around = [];

		for ( $part = $reader->next(); Part::End !== $part; $part = $reader->next() ) {
			if ( Part::Open === $part ) {
				$around[] = 'layer' === $reader->at_rule ? '' : $reader->text;
			} elseif ( Part::Close === $part ) {
				array_pop( $around );
			} elseif ( Part::Statement === $part && ! $reader->broken && strspn( $reader->text, '-i', 0, 1 ) ) {
				$this->read( Comments::strip( $reader->text ), array_values( array_filter( $around ) ) );
			}
		}
	}

	/**
	 * A value with the variables put in that this stylesheet defines.
	 */
	public function resolve( string $value, int $depth = 0 ): string {
		$put_in   = function ( array $call ) use ( $depth ): string {
			return isset( $this->values[ $call[1] ] ) ? $this->resolve( $this->values[ $call[1] ], $depth + 1 ) : $call[0];
		};
		$resolved = $depth < self::DEEPEST ? preg_replace_callback( '/var\(\s*+(--[^\s,()]++)((?:[^()]++|\((?2)\))*+)\)/i', $put_in, $value, 8 ) : null;

		return null === $resolved || strlen( $resolved ) > self::LONGEST ? $value : $resolved;
	}

	/**
	 * @param list<string> $around The preludes of the blocks that the declaration is in.
	 */
	private function read( string $declaration, array $around ): void {
		[ $name, $value ] = array_map( trim( ... ), explode( ':', $declaration, 2 ) ) + [ 1 => '' ];
		$value            = (string) preg_replace( [ '/\s*!\s*important$/i', '/\s+/' ], [ '', ' ' ], $value );

		if ( 'initial-value' === $name && preg_match( '/^@property\s+(\S+)/i', (string) end( $around ), $registered ) ) {
			$this->values[ $registered[1] ] ??= $value;
		} elseif ( 1 === count( $around ) && preg_grep( self::PAGE, array_map( trim( ... ), Selectors::split( $around[0] ) ) ) ) {
			$this->values[ $name ] = $value;
		} else {
			$this->values[ $name ] ??= $value;
		}
	}
}
