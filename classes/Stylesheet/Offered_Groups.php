<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Css\Group;
use Kntnt\Global_Styles\Css\Groups;
use Kntnt\Global_Styles\Css\Too_Deep;

/**
 * A stylesheet's groups as the site offers them, which is after the filters of hints and groups.
 *
 * @internal
 */
final class Offered_Groups {

	/**
	 * @param list<Group> $all
	 */
	private function __construct( public readonly array $all ) {}

	/**
	 * A callback that fails is passed over, so that the editor still opens.
	 *
	 * @param array<array-key, string> $hints After their filter. A class that it took away leaves its group too.
	 */
	public static function in( string $css, array $hints ): self {
		try {
			$written = ( new Groups( $css ) )->all;
		} catch ( Too_Deep ) {
			$written = [];
		}
		$own = [];
		foreach ( $written as $name => $group ) {
			$group->classes = array_values( array_filter( $group->classes, static fn ( string $each ): bool => isset( $hints[ $each ] ) ) );
			$own[ $name ]   = $group->describe();
		}
		try {
			$filtered = apply_filters( 'kntnt-global-styles-groups', $own );
		} catch ( \Throwable $error ) {
			Filters::log( 'kntnt-global-styles-groups', $error );
			$filtered = $own;
		}
		$entries = array_filter( is_array( $filtered ) ? $filtered : $own, is_array( ... ) );
		return new self( array_map( self::group_of( ... ), array_keys( $entries ), $entries ) );
	}

	/**
	 * @return array<array-key, string> Class => the heading of the last group that has it.
	 */
	public function headings(): array {
		$headings = [];
		foreach ( $this->all as $group ) {
			foreach ( $group->classes as $name ) {
				$headings[ $name ] = $group->name;
			}
		}
		return $headings;
	}

	/**
	 * @return list<array<string, mixed>>
	 */
	public function describe(): array {
		return array_map( static fn ( Group $group ): array => $group->describe(), $this->all );
	}

	/**
	 * @param array<mixed> $entry What a callback left, in which anything may be missing.
	 */
	private static function group_of( int|string $key, array $entry ): Group {
		$choose = $entry['choose'] ?? null;
		return new Group(
			is_string( $entry['name'] ?? null ) ? $entry['name'] : (string) $key,
			in_array( $choose, Group::WAYS_TO_CHOOSE, true ) ? $choose : null,
			array_map( Group::block_name( ... ), self::names_in( $entry['blocks'] ?? [] ) ),
			self::names_in( $entry['classes'] ?? [] ),
			self::names_in( $entry['when'] ?? [] ),
		);
	}

	/**
	 * @return list<string>
	 */
	private static function names_in( mixed $names ): array {
		$texts = array_filter( is_array( $names ) ? $names : [ $names ], is_scalar( ... ) );
		return preg_split( '/[ \t\n\r\f]+/', implode( ' ', $texts ), -1, PREG_SPLIT_NO_EMPTY ) ?: [];
	}
}
