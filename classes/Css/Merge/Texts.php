<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * The three texts of a merge.
 *
 * @internal
 */
final class Texts {

	public function __construct( public readonly string $base, public readonly string $mine, public readonly string $theirs ) {}

	/**
	 * @template T
	 * @param callable(string): T $read
	 * @return array{T, T, T} What it gives for the base, mine and theirs.
	 */
	public function map( callable $read ): array {
		return [ $read( $this->base ), $read( $this->mine ), $read( $this->theirs ) ];
	}

	/**
	 * The version of the side that has changed something. If both have, that is mine.
	 *
	 * @template T
	 * @param T $base
	 * @param T $mine
	 * @param T $theirs
	 * @return T
	 */
	public static function newer( mixed $base, mixed $mine, mixed $theirs ): mixed {
		return $mine === $base ? $theirs : $mine;
	}

	/**
	 * Whether the sides have changed something in different ways.
	 */
	public static function disagree( mixed $base, mixed $mine, mixed $theirs ): bool {
		return $mine !== $base && $theirs !== $base && $mine !== $theirs;
	}
}
