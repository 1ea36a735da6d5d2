<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

use Kntnt\Global_Styles\Css\Longhands;

/**
 * Checks the value that wins for each topic that both sides have touched. A topic is one longhand of one selector.
 *
 * Under each of the topic's conditions, a value that one side alone has changed must win in the merged text too.
 * If both have changed it, they must agree, or the winner must be an exception that leaves the other room to apply.
 *
 * @internal
 */
final class Winners_Check {

	/** @var array<string, list<Change>> By topic. */
	private array $contested;

	/** @var array<string, true> The longhands among the topics. */
	private array $longhands = [];

	/** @var list<array<string, list<Value>>> For the base, mine and theirs. */
	private readonly array $values;

	/**
	 * @param list<Change> $changes
	 */
	public function __construct( Texts $texts, array $changes, private readonly Budget $budget ) {
		$this->contested = $this->topics_of_both( $changes );
		foreach ( array_keys( $this->contested ) as $topic ) {
			$this->longhands[ substr( $topic, strrpos( $topic, "\0" ) + 1 ) ] = true;
		}
		$this->values = $texts->map( $this->values_in( ... ) );
	}

	/**
	 * @return iterable<list<Change>> For each loss, the changes that must be one clash.
	 */
	public function losses_in( string $merged ): iterable {
		$all = [ ...$this->values, $this->values_in( $merged, false ) ];
		foreach ( $this->contested as $topic => $changes ) {
			$values = array_map( static fn ( array $by_topic ): array => $by_topic[ $topic ] ?? [], $all );
			$cases  = Cases::of( array_merge( ...$values ) );
			if ( null === $cases ) {
				yield $changes;
				continue;
			}
			foreach ( $cases as $holding ) {
				if ( ! self::is_kept( $cases, ...array_map( static fn ( array $each ): ?Value => Value::winner( $each, $holding ), $values ) ) ) {
					yield array_values( array_filter( $changes, static fn ( Change $change ): bool => ! array_diff_key( $change->piece->scope->conditions(), $holding ) ) ) ?: $changes;
				}
			}
		}
	}

	/**
	 * @param list<array<string, true>> $cases
	 */
	private static function is_kept( array $cases, ?Value $base, ?Value $mine, ?Value $theirs, ?Value $merged ): bool {
		// A selector that one side adds to a rule shares in what the other side adds to it.
		if ( ! $base && ! $mine && ! $theirs ) {
			return true;
		}
		if ( ! Texts::disagree( $base?->gist, $mine?->gist, $theirs?->gist ) ) {
			return Texts::newer( $base?->gist, $mine?->gist, $theirs?->gist ) === $merged?->gist;
		}
		[ $winner, $loser ] = $mine?->gist === $merged?->gist ? [ $mine, $theirs ] : [ $theirs, $mine ];
		if ( ! $winner || $winner->gist !== $merged?->gist ) {
			return false;
		}
		return (bool) array_filter( $cases, static fn ( array $holding ): bool => ! $winner->holds_in( $holding ) && ( $loser?->holds_in( $holding ) ?? true ) );
	}

	/**
	 * @param list<Change> $changes
	 * @return array<string, list<Change>>
	 */
	private function topics_of_both( array $changes ): array {
		// Most selectors are one side's alone, and need no look at their properties.
		$subjects = [
			'mine'   => [],
			'theirs' => [],
		];
		foreach ( $changes as $change ) {
			$last = null;
			foreach ( $change->declarations() as $scope => $node ) {
				foreach ( $scope === $last ? [] : $scope->subjects() as $subject ) {
					$this->budget->spend( isset( $subjects[ $change->side->value ][ $subject ] ) ? 0 : 80 + strlen( $subject ) );
					$subjects[ $change->side->value ][ $subject ] = true;
				}
				$last = $scope;
			}
		}
		$shared = array_intersect_key( $subjects['mine'], $subjects['theirs'] );
		$topics = [];
		foreach ( $shared ? $changes : [] as $index => $change ) {
			foreach ( $change->declarations() as $scope => $node ) {
				$own = array_filter( $scope->subjects(), static fn ( string $subject ): bool => isset( $shared[ $subject ] ) );
				foreach ( self::topics_of( $own, Longhands::of( $node->key() ) ) as $topic ) {
					$this->budget->spend( isset( $topics[ $topic ] ) ? 40 : 450 );
					$topics[ $topic ][ $index ] = $change;
				}
			}
		}
		return array_map( array_values( ... ), array_filter( $topics, self::is_contested( ... ), ARRAY_FILTER_USE_BOTH ) );
	}

	/**
	 * Two edits inside the same keyframes both change the whole, and are judged by what is inside.
	 *
	 * @param array<int, Change> $changes
	 */
	private static function is_contested( array $changes, string $topic ): bool {
		$sides  = array_unique( array_map( static fn ( Change $change ): string => $change->side->value, $changes ) );
		$pieces = array_unique( array_map( static fn ( Change $change ): int => spl_object_id( $change->piece ), $changes ) );
		return 2 === count( $sides ) && ( count( $pieces ) > 1 || ! str_contains( $topic, "\0@" ) );
	}

	/**
	 * @param array<string> $subjects
	 * @param array<string> $longhands
	 * @return \Generator<string>
	 */
	private static function topics_of( array $subjects, array $longhands ): \Generator {
		foreach ( $subjects as $subject ) {
			foreach ( $longhands as $longhand ) {
				yield "$subject\0$longhand";
			}
		}
	}

	/**
	 * @param bool $is_counted A merged text is read several times, and has no more than the sides.
	 * @return array<string, list<Value>>
	 */
	private function values_in( string $css, bool $is_counted = true ): array {
		$values    = [];
		$fallbacks = [];
		$rule      = null;
		$subjects  = [];
		foreach ( $this->contested ? Declarations::in( $css ) : [] as $scope => $node ) {
			$longhands = array_filter( Longhands::of( $node->key() ), fn ( string $name ): bool => isset( $this->longhands[ $name ] ) );
			if ( ! $longhands ) {
				continue;
			}
			if ( $scope !== $rule ) {
				[ $rule, $subjects, $fallbacks ] = [ $scope, $scope->subjects(), [] ];
			}
			$fallback = Kind::Statement === $node->kind ? $fallbacks[ $node->key() ] ?? null : null;
			$gist     = null === $fallback || $node->gist() === $fallback ? $node->gist() : md5( $fallback . $node->gist(), true );
			$value    = null;

			$fallbacks[ $node->key() ] = $gist;
			foreach ( self::topics_of( $subjects, $longhands ) as $topic ) {
				if ( isset( $this->contested[ $topic ] ) ) {
					$this->budget->spend( $is_counted ? 500 : 0 );
					$values[ $topic ][] = $value ??= new Value( $gist, $scope->conditions(), $node->is_important() );
				}
			}
		}
		return $values;
	}
}
