<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Guide;

use Kntnt\Global_Styles\Css\Group;
use Kntnt\Global_Styles\Stylesheet\Offered_Groups;

/**
 * How the hinted classes belong together: by their groups, and by their names.
 *
 * By the common way of naming, `card__title` is a part of `card`, and `card--flat` a variant of it.
 *
 * @internal
 */
final class Outline {

	/** @var array<array-key, string> Class => description. */
	private readonly array $hints;

	/** @var array<array-key, list<Group>> */
	private array $groups_of = [];

	/** @var array<array-key, list<string>> Whole => its parts. */
	private array $parts = [];

	/** @var array<array-key, array<array-key, Group>> Class => the groups that are choices for it. */
	private array $choices = [];

	/**
	 * @param array<array-key, string> $hints
	 * @param array<array-key, mixed>  $defined Keyed by the classes that have a rule.
	 */
	public function __construct( array $hints, private readonly Offered_Groups $groups, private readonly array $defined ) {
		$this->hints = $hints + array_fill_keys( array_keys( $groups->headings() ), '' );

		foreach ( $groups->all as $group ) {
			foreach ( $group->classes as $name ) {
				$this->groups_of[ $name ][] = $group;
			}
			foreach ( $group->choose ? [ ...$group->when, ...array_filter( array_map( $this->varied_by( ... ), $group->classes ) ) ] : [] as $base ) {
				$this->choices[ $base ][ $group->name ] = $group;
			}
		}

		foreach ( $this->names() as $name ) {
			$whole = self::whole_of( $name );
			if ( null !== $whole && ! $this->varied_by( $name ) ) {
				$this->parts[ $whole ][] = $name;
			}
		}
	}

	public static function whole_of( string $name ): ?string {
		return strstr( $name, '__', true ) ?: null;
	}

	/**
	 * @return list<string>
	 */
	public function names(): array {
		return array_map( strval( ... ), array_keys( $this->hints ) );
	}

	/**
	 * @return array<array-key, list<string>> Heading => its classes. Those in no group are under ''. A part is left to its hinted whole.
	 */
	public function sections(): array {
		$headings = $this->groups->headings();
		$sections = [];
		foreach ( $this->names() as $name ) {
			$whole = (string) self::whole_of( $name );
			if ( ! isset( $this->hints[ $whole ] ) || ! in_array( $name, $this->parts_of( $whole ), true ) ) {
				$sections[ $headings[ $name ] ?? '' ][] = $name;
			}
		}

		return $sections;
	}

	public function description_of( string $name ): string {
		return $this->hints[ $name ] ?? '';
	}

	/**
	 * @return list<string>
	 */
	public function parts_of( string $name ): array {
		return $this->parts[ $name ] ?? [];
	}

	/**
	 * @return array<Group>
	 */
	public function choices_for( string $name ): array {
		return $this->choices[ $name ] ?? [];
	}

	/**
	 * @return array<Group> Those that name the body among their blocks.
	 */
	public function body_groups(): array {
		return array_filter( $this->groups->all, static fn ( Group $group ): bool => $group->classes && in_array( 'body', $group->blocks, true ) );
	}

	/**
	 * The group that a class is listed under.
	 */
	public function group_of( string $name ): ?Group {
		return array_slice( $this->groups_of[ $name ] ?? [], -1 )[0] ?? null;
	}

	/**
	 * The class that a block must have too, for this one to make sense.
	 */
	public function base_of( string $name ): ?string {
		$when   = $this->group_of( $name )->when ?? [];
		$varied = $this->varied_by( $name );

		return ! $when || in_array( $varied, $when, true ) ? $varied : $when[0];
	}

	/**
	 * @return list<string> The classes that go when this one is chosen.
	 */
	public function rivals_of( string $name ): array {
		$groups = array_filter( $this->groups_of[ $name ] ?? [], static fn ( Group $group ): bool => 'one' === $group->choose );

		return array_merge( ...array_column( $groups, 'classes' ) );
	}

	private function varied_by( string $name ): ?string {
		$base = substr( $name, 0, (int) strrpos( $name, '--' ) );

		return isset( $this->hints[ $base ] ) || isset( $this->defined[ $base ] ) ? $base : null;
	}
}
