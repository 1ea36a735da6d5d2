<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage\Search;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Usage\Index;
use Kntnt\Global_Styles\Usage\Rename;

/**
 * Finds where classes are named, in the database and in files, a short step at a time. It stores nothing.
 *
 * @internal
 */
final class Search {

	private const STEP_SECONDS = 1;

	private const STEP_MENTIONS = 500;

	/** The steps of progress that each area has. */
	private const SCALE = 100;

	/**
	 * @param list<Area> $areas
	 */
	public function __construct( private readonly Index $index, private readonly array $areas ) {}

	/**
	 * @param list<string> $names
	 * @param string       $to    The name that they are to get, or ''.
	 * @param string       $after The `next` of the step before, or ''.
	 * @return array{items: list<array<string, mixed>>, hidden: array<array-key, int>, next: string|null, done: int, total: int} What the user may not see is only counted, by name.
	 * @throws Failure If a name is empty or the database refuses.
	 */
	public function step( array $names, string $to, string $after ): array {
		if ( ! $names || in_array( '', $names, true ) ) {
			throw new Failure( 'bad_name', __( 'Give a class name to search for.', 'kntnt-global-styles' ) );
		}
		if ( '' === $after ) {
			$this->index->catch_up();
		}
		[ $area, $position ] = explode( ':', $after, 2 ) + [ 1 => '' ];

		$area     = (int) $area;
		$matcher  = new Matcher( $names );
		$deadline = microtime( true ) + self::STEP_SECONDS;
		$mentions = [];
		$share    = 0;
		while ( isset( $this->areas[ $area ] ) && ! isset( $mentions[ self::STEP_MENTIONS ] ) && microtime( true ) < $deadline ) {
			$batch = $this->areas[ $area ]->search( $matcher, '' === $to ? Rename::ANY_NAME : $to, rawurldecode( $position ) );
			array_push( $mentions, ...$batch->mentions );
			[ $area, $position, $share ] = null === $batch->next ? [ $area + 1, '', 0 ] : [ $area, rawurlencode( $batch->next ), $batch->share ];
		}

		$total = self::SCALE * count( $this->areas );
		return self::report( $mentions ) + [
			'next'  => isset( $this->areas[ $area ] ) ? "$area:$position" : null,
			'done'  => min( $total, (int) ( self::SCALE * ( $area + $share ) ) ),
			'total' => $total,
		];
	}

	/**
	 * @param list<Mention> $mentions
	 * @return array{items: list<array<string, mixed>>, hidden: array<array-key, int>}
	 */
	private static function report( array $mentions ): array {
		$items  = [];
		$hidden = [];
		foreach ( $mentions as $mention ) {
			if ( $mention->place ) {
				$items[] = $mention->place + wp_array_slice_assoc( get_object_vars( $mention ), [ 'name', 'selects' ] ) + [ 'obstacle' => $mention->obstacle ];
			} else {
				$hidden[ $mention->name ] = ( $hidden[ $mention->name ] ?? 0 ) + 1;
			}
		}
		return compact( 'items', 'hidden' );
	}
}
