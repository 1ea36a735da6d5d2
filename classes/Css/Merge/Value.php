<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * What one declaration gives a property.
 *
 * @internal
 */
final class Value {

	/**
	 * @param string              $gist       That of the declaration, and of its fallbacks in the same rule.
	 * @param array<string, true> $conditions
	 */
	public function __construct( public readonly string $gist, public readonly array $conditions, public readonly bool $is_important ) {}

	/**
	 * @param array<string, true> $holding
	 */
	public function holds_in( array $holding ): bool {
		return ! array_diff_key( $this->conditions, $holding );
	}

	/**
	 * @param list<self>          $values  In the order of their text.
	 * @param array<string, true> $holding The conditions that hold.
	 */
	public static function winner( array $values, array $holding ): ?self {
		$winner = null;
		foreach ( $values as $value ) {
			if ( ( $value->is_important || ! $winner?->is_important ) && $value->holds_in( $holding ) ) {
				$winner = $value;
			}
		}
		return $winner;
	}
}
