<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Storage\Options;

/**
 * Notes each save until it is published, so that any later request can finish one whose process was killed.
 *
 * @internal
 */
final class Open_Saves {

	private const OPTION = Options::PREFIX . '_saving';

	/** A save that has stored nothing after this long is taken to be dead. */
	private const LONGEST_SECONDS = 120;

	public function __construct( private readonly Options $options, private readonly Store $store, private readonly Publisher $publisher ) {}

	/**
	 * @param callable(): void $save Stores the text and publishes it.
	 * @throws Failure If the save does.
	 */
	public function during( Snapshot $next, callable $save ): void {
		$id = uniqid( '', true );
		$this->change( static fn ( array $saves ): array => $saves + [ $id => [ $next->version, time() ] ] );
		try {
			$save();
		} catch ( Failure $failure ) {
			$this->finish( $id );
			throw $failure;
		}
		$this->close( [ $id ] );
	}

	/**
	 * Publishes what an open save has stored. It runs no query while there is none.
	 *
	 * @param string $failed The id of a save that is known to be over.
	 */
	public function finish( string $failed = '' ): void {
		$saves = $this->options->autoloaded( self::OPTION )['saves'] ?? [];
		try {
			$stored = $saves ? $this->store->read()->version : '';
			$over   = array_filter( $saves, static fn ( array $save ): bool => $save[0] === $stored || $save[1] < time() - self::LONGEST_SECONDS );
			if ( $over ) {
				$this->publisher->refresh();
			}
			$this->close( array_filter( [ ...array_keys( $over ), $failed ] ) );
		} catch ( Failure $failure ) {
			Filters::log( 'rebuild', $failure );
		}
	}

	/**
	 * @param array<array-key> $ids
	 */
	private function close( array $ids ): void {
		try {
			if ( $ids ) {
				$this->change( static fn ( array $saves ): array => array_diff_key( $saves, array_flip( $ids ) ) );
			}
		} catch ( Failure $failure ) {
			// The save stands, and a later request closes it.
			Filters::log( 'rebuild', $failure );
		}
	}

	/**
	 * @param callable(array<array-key, mixed>): array<array-key, mixed> $change
	 */
	private function change( callable $change ): void {
		$this->options->change( self::OPTION, static fn ( array $value ): array => [ 'saves' => $change( $value['saves'] ?? [] ) ], true );
	}
}
