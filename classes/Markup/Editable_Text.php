<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Markup;

/**
 * Tells the HTML that a user edits in a block from the HTML that the block's script writes around it.
 *
 * It goes by the block type's attributes. Of their selectors it knows a tag, a class, or both.
 *
 * @internal
 */
final class Editable_Text {

	private const SOURCES = [ 'rich-text', 'html', 'raw' ];

	/**
	 * How often tags outside the editable text name a class.
	 *
	 * @param array<array-key, mixed> $definitions The block type's attributes.
	 */
	public static function count_outside( string $html, string $name, array $definitions ): int {
		$selectors = [];
		foreach ( $definitions as $definition ) {
			if ( is_array( $definition ) && in_array( $definition['source'] ?? null, self::SOURCES, true ) ) {
				$selectors[] = (string) ( $definition['selector'] ?? '' );
			}
		}
		if ( in_array( '', $selectors, true ) ) {
			return 0;
		}
		$count = 0;
		$tags  = new Html( $html );
		while ( $tags->next_tag() ) {
			$count += count( array_keys( Class_List::words( $tags->class_value() ), $name, true ) );
			// An attribute is read from the first element that matches.
			$unmatched = array_filter( $selectors, static fn ( string $selector ): bool => ! self::matches( $tags, $selector ) );
			if ( $unmatched !== $selectors ) {
				$selectors = $unmatched;
				self::skip_content( $tags );
			}
		}
		return $count;
	}

	private static function matches( Html $tag, string $selectors ): bool {
		foreach ( explode( ',', $selectors ) as $selector ) {
			if ( 1 !== preg_match( '/^\s*+(?=\S)([a-z][a-z\d]*+)?(?:\.([\w-]++))?\s*+$/', $selector, $parts ) ) {
				continue;
			}
			$has_tag = empty( $parts[1] ) || strtoupper( $parts[1] ) === $tag->get_tag();
			if ( $has_tag && ( ! isset( $parts[2] ) || $tag->has_class( $parts[2] ) ) ) {
				return true;
			}
		}
		return false;
	}

	private static function skip_content( Html $tags ): void {
		$name  = (string) $tags->get_tag();
		$query = [
			'tag_name'    => $name,
			'tag_closers' => 'visit',
		];
		$depth = \WP_HTML_Processor::is_void( $name ) ? 0 : 1;
		while ( $depth > 0 && $tags->next_tag( $query ) ) {
			$depth += $tags->is_tag_closer() ? -1 : 1;
		}
	}
}
