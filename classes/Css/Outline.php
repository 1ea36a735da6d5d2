<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * What a stylesheet defines, for completion and for leading to a rule.
 *
 * @internal
 */
final class Outline {

	private const LONGEST_VALUE = 80;

	/**
	 * Where each class's rule is: the first that is about it alone, or else the first that names it.
	 *
	 * @return array<array-key, int> Class => the offset of its dot.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function classes( string $css ): array {
		$offsets = [];
		$settled = [];
		foreach ( Selectors::in( $css ) as $offset => $selectors ) {
			foreach ( Selectors::classes( $selectors ) as [ 'name' => $name, 'start' => $start, 'length' => $length ] ) {
				if ( ! isset( $settled[ $name ] ) && strlen( $selectors ) === $length ) {
					$settled[ $name ] = true;
					$offsets[ $name ] = $offset;
				}
				$offsets[ $name ] ??= $offset + $start;
			}
		}
		return $offsets;
	}

	/**
	 * @return array<string, string> Custom property => the start of its first value.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function custom_properties( string $css ): array {
		$properties = [];
		$reader     = new Reader( $css );
		for ( $part = $reader->next(); Part::End !== $part; $part = $reader->next() ) {
			$is_registered = Part::Open === $part && 'property' === $reader->at_rule;
			if ( ( Part::Statement === $part || $is_registered ) && 1 === preg_match( '/^(?:@property\s++)?(--[^\s:]++)\s*+(?::\s*+(.{0,' . self::LONGEST_VALUE . '}))?/iu', $reader->text, $match ) ) {
				$properties[ $match[1] ] = ( $properties[ $match[1] ] ?? '' ) ?: $match[2] ?? '';
			}
		}
		return $properties;
	}
}
