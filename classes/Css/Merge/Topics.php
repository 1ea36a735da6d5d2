<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * Finds the clashes between changes that stand in different places, as when both sides add a colour to one selector.
 *
 * A topic is a property under some selectors and conditions, or a hinted class.
 *
 * @internal
 */
final class Topics {

	/** The start of a longhand, which is its shorthand. */
	private const SHORTHAND = '/^(?:margin|padding|background|font|transition|animation|list-style|text-decoration|outline(?!-offset)|flex(?=-(?:grow|shrink|basis))|border(?!-(?:collapse|spacing)|.*radius))(?=-)/';

	/** @var array<array-key, array{path: list<string>, key: string, mine?: list<array{Piece, int}>, theirs?: list<array{Piece, int}>}> */
	private array $topics = [];

	/**
	 * Notes one side's change.
	 *
	 * @param list<string> $path
	 * @param int          $block Tells the rule that it is in from others with the same selector.
	 */
	public function note( Piece $piece, Side $side, array $path, int $block ): void {
		$node = $piece->of( $side ) ?? $piece->base;
		$key  = $node?->key() ?? '';
		if ( '' === $key ) {
			return;
		}
		$path = str_starts_with( $key, '@hint ' ) ? [] : $path;
		$name = self::name( $path, $key );

		$this->topics[ $name ]                 ??= compact( 'path', 'key' );
		$this->topics[ $name ][ $side->value ][] = [ $piece, $block ];
	}

	/**
	 * Gives each piece that clashes its Clash.
	 */
	public function judge(): void {
		foreach ( $this->topics as $topic ) {
			[ $mine, $theirs ] = [ $topic['mine'] ?? [], $topic['theirs'] ?? [] ];
			if ( $mine && $theirs && self::meet( $mine, $theirs ) && self::outcome( $mine, Side::Mine ) !== self::outcome( $theirs, Side::Theirs ) ) {
				self::bind( array_column( [ ...$mine, ...$theirs ], 0 ), $topic['path'] );
			}
			// With `margin` added by one and `margin-top` by the other, nobody has said which comes last.
			$whole = 1 === preg_match( self::SHORTHAND, $topic['key'], $found ) ? $this->topics[ self::name( $topic['path'], $found[0] ) ] ?? [] : [];
			foreach ( $whole ? Side::cases() : [] as $side ) {
				$parts  = self::additions( $topic[ $side->value ] ?? [] );
				$wholes = self::additions( $whole[ $side->other()->value ] ?? [] );
				if ( $parts && $wholes ) {
					self::bind( [ ...$wholes, ...$parts ], $topic['path'] );
				}
			}
		}
	}

	/**
	 * Makes one clash of some pieces, which is that of any of them that has one.
	 *
	 * @param list<Piece>  $pieces
	 * @param list<string> $path
	 */
	public static function bind( array $pieces, array $path ): void {
		$clash = current( array_filter( array_column( $pieces, 'clash' ) ) ) ?: new Clash( $path );
		array_map( $clash->add( ... ), $pieces );
	}

	/**
	 * @param list<string> $path
	 */
	private static function name( array $path, string $key ): string {
		return implode( '{', [ ...$path, $key ] );
	}

	/**
	 * Edits to two rules that were both there leave their order of strength as it was.
	 *
	 * @param list<array{Piece, int}> $mine
	 * @param list<array{Piece, int}> $theirs
	 */
	private static function meet( array $mine, array $theirs ): bool {
		return self::additions( [ ...$mine, ...$theirs ] ) || array_intersect( array_column( $mine, 1 ), array_column( $theirs, 1 ) );
	}

	/**
	 * @param list<array{Piece, int}> $changes
	 * @return list<Piece>
	 */
	private static function additions( array $changes ): array {
		return array_values( array_filter( array_column( $changes, 0 ), static fn ( Piece $piece ): bool => ! $piece->base ) );
	}

	/**
	 * @param list<array{Piece, int}> $changes
	 * @return list<string>
	 */
	private static function outcome( array $changes, Side $side ): array {
		return array_values( array_filter( array_map( static fn ( array $change ): string => $change[0]->of( $side )?->gist() ?? '', $changes ) ) );
	}
}
