<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Markup;

use Kntnt\Global_Styles\Css\Selectors;

/**
 * Tells whether a class can be renamed in a block without making the block invalid.
 *
 * The editor checks stored HTML against what the block's script makes of its attributes. PHP
 * cannot run that script, so each use of the class must have a known source: `className`,
 * text that the user edits, or HTML inside an attribute. What core's scripts add is known.
 *
 * @internal
 */
final class Block_Judge {

	private const PLAIN_HTML = [ 'core/freeform', 'core/html', 'core/shortcode' ];

	/**
	 * Whether the block's HTML is all the user's.
	 */
	public static function is_plain_html( Block $block ): bool {
		return in_array( $block->name, self::PLAIN_HTML, true );
	}

	public static function can_rename( Block $block, string $name ): bool {
		if ( self::is_plain_html( $block ) ) {
			return true;
		}
		$definitions   = $block->type()->attributes ?? [];
		$fixed_uses    = Editable_Text::count_outside( $block->html(), $name, $definitions );
		$class_name    = $block->attributes['className'] ?? '';
		$in_class_name = is_string( $class_name ) && isset( Class_List::split( $class_name )[ $name ] );
		if ( self::reads_by_class( $definitions, $name ) || Core_Classes::is_derived_by( $block->name, $name ) ) {
			return false;
		}
		if ( 0 === $fixed_uses ) {
			return true;
		}
		if ( Core_Classes::is_core_block( $block->name ) ) {
			return $in_class_name || ! Core_Classes::may_be_derived( $name );
		}

		$explained = (int) $in_class_name;
		foreach ( self::other_strings( $block ) as $text ) {
			$in_html = Editable_Text::count_outside( $text, $name, [] );
			if ( ! $in_html && isset( Class_List::split( $text )[ $name ] ) ) {
				return false;
			}
			$explained += $in_html;
		}
		return $fixed_uses === $explained;
	}

	/**
	 * Whether the block finds an attribute's value in its HTML by this class.
	 *
	 * @param array<array-key, mixed> $definitions
	 */
	private static function reads_by_class( array $definitions, string $name ): bool {
		foreach ( array_filter( array_column( $definitions, 'selector' ), is_string( ... ) ) as $selector ) {
			if ( in_array( $name, array_column( iterator_to_array( Selectors::classes( $selector ), false ), 'name' ), true ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * @return list<string> The texts in the attributes that the block's script may make a class of.
	 */
	private static function other_strings( Block $block ): array {
		$attributes = $block->attributes;
		$strings    = [];
		unset( $attributes['className'], $attributes['metadata'] );
		array_walk_recursive(
			$attributes,
			static function ( mixed $value ) use ( &$strings ): void {
				$strings[] = is_scalar( $value ) ? (string) $value : '';
			}
		);
		return $strings;
	}
}
