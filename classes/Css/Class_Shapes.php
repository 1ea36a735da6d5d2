<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Guesses from a class's rules what it is meant for, so that the style guide can give it a fitting sample.
 *
 * @internal
 */
final class Class_Shapes {

	private const LAYS_OUT = '/^(?:display\s*:\s*(?:inline-)?(?:grid|flex)|grid-template|columns|column-count)/i';

	private const STYLES_TEXT = '/^(?:font|text-|color|line-height|letter-spacing|margin|max-(?:width|inline-size))/i';

	/** @var array<array-key, true> */
	private array $layouts = [];

	/** @var array<array-key, bool> Class => whether its rules style text alone. */
	private array $texts = [];

	/**
	 * @throws Too_Deep Past the nesting limit.
	 */
	public function __construct( string $css ) {
		$reader = new Reader( $css );
		$around = [];

		for ( $part = $reader->next(); Part::End !== $part; $part = $reader->next() ) {
			if ( Part::Open === $part ) {
				$around[] = '' === $reader->at_rule ? $this->subjects_of( $reader->text, end( $around ) ?: [] ) : ( end( $around ) ?: [] );
			} elseif ( Part::Close === $part ) {
				array_pop( $around );
			} elseif ( Part::Statement === $part ) {
				$this->read( $reader->text, end( $around ) ?: [] );
			}
		}
	}

	public function is_layout( string $name ): bool {
		return isset( $this->layouts[ $name ] );
	}

	public function is_text( string $name ): bool {
		return $this->texts[ $name ] ?? false;
	}

	/**
	 * @param list<string> $outer The classes of the rule that this one is nested in.
	 * @return list<string> The classes that a rule selects on their own.
	 */
	private function subjects_of( string $selectors, array $outer ): array {
		$subjects = [];
		$holders  = $outer;

		foreach ( Selectors::split( $selectors ) as $selector ) {
			$names = array_column( iterator_to_array( Selectors::classes( $selector ), false ), 'name' );
			if ( $names && preg_match( '/\.[^\s>+~.]+$/D', trim( $selector ) ) ) {
				$subjects[] = array_pop( $names );
			}
			array_push( $holders, ...$names );
		}

		// A class with rules for what is inside it needs more than a text.
		foreach ( $holders as $name ) {
			$this->texts[ $name ] = false;
		}

		return $subjects;
	}

	/**
	 * @param list<string> $subjects
	 */
	private function read( string $declaration, array $subjects ): void {
		foreach ( $subjects as $name ) {
			$this->texts[ $name ] = ( $this->texts[ $name ] ?? true ) && preg_match( self::STYLES_TEXT, $declaration );
			if ( preg_match( self::LAYS_OUT, $declaration ) ) {
				$this->layouts[ $name ] = true;
			}
		}
	}
}
