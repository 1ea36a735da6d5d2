<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * The custom properties that a stylesheet defines, for completion.
 *
 * @internal
 */
final class Outline {

	private const LONGEST_VALUE = 80;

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
