<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Css\Hints;
use Kntnt\Global_Styles\Css\Merge\Merge;
use Kntnt\Global_Styles\Css\Merge\Side;
use Kntnt\Global_Styles\Css\Renamer;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Failure;

/**
 * Merges an edited text with the stored one, for the editor, REST, WP-CLI and the ability alike.
 *
 * @phpstan-import-type Described from Merge
 * @internal
 */
final class Merging {

	/** Each attempt after the first has lost to yet another writer. */
	private const ATTEMPTS = 10;

	public function __construct(
		private readonly Store $store,
		private readonly Saver $saver,
		private readonly History $history,
		private readonly Aliases $aliases,
	) {}

	/**
	 * Saves a text, merged with whatever has been stored since its base.
	 *
	 * @param bool $is_forced Whether the text wins its clashes. Otherwise a clash saves nothing.
	 * @return array{Snapshot, Merged} What is stored now, and how it came about.
	 * @throws Failure If nothing was saved.
	 */
	public function save( string $css, string $base, bool $is_forced = false ): array {
		for ( $attempt = 1; ; $attempt++ ) {
			$merged = $this->plan( $css, $base, $is_forced );
			try {
				return [ $this->saver->save( $merged->css, $merged->theirs->version ), $merged ];
			} catch ( Failure $failure ) {
				if ( 'stale' !== $failure->reason || self::ATTEMPTS === $attempt ) {
					throw $failure;
				}
			}
		}
	}

	/**
	 * What save() would store now.
	 *
	 * @throws Failure If it would store nothing. A clash has its `clashes` among the details.
	 */
	public function plan( string $css, string $base, bool $is_forced ): Merged {
		$merged = $this->merge( $css, $base, $this->store->read() );
		return $merged->clashes && ! $is_forced ? throw self::clash( $merged ) : $merged;
	}

	/**
	 * Saves a text as Saver does. If its version is stale and its base is given, it is merged.
	 *
	 * @return array{Snapshot, Merged|null}
	 * @throws Failure If nothing was saved.
	 */
	public function save_edit( string $css, string $version, ?string $base ): array {
		try {
			return [ $this->saver->save( $css, $version ), null ];
		} catch ( Failure $failure ) {
			return 'stale' === $failure->reason && null !== $base ? $this->save( $css, $base ) : throw $failure;
		}
	}

	/**
	 * Stores nothing.
	 *
	 * @param string|null      $base    Without it, nobody can tell who changed what, and the two texts are one clash.
	 * @param array<int, Side> $choices
	 * @throws Failure If a text is past the limits, or the stored one is damaged.
	 */
	public function merge( string $css, ?string $base, Snapshot $theirs, array $choices = [] ): Merged {
		Limits::check( $css );
		Limits::check( $base ?? '' );
		Limits::check_size( strlen( $theirs->css ) );
		if ( $theirs->is_damaged && $theirs->css !== $base ) {
			throw Store::damage();
		}
		if ( null === $base ) {
			$merge = Merge::as_wholes( $css, $theirs->css, 'no_base', $choices );
			return new Merged( $merge->css, $theirs, self::explained( $merge ), [], [] );
		}
		// The largest stylesheets take more than PHP's usual 128 MB.
		wp_raise_memory_limit( 'admin' );
		$authors = $this->history->authors_since( Snapshot::hash( $base ) );
		$renamed = [];
		foreach ( $this->renames_between( $base, $theirs->css ) as $from => $to ) {
			$followed = Renamer::everywhere( $css, (string) $from, $to );
			$renamed += $followed === $css ? [] : [ $from => $to ];
			$css      = $followed;
			$base     = Renamer::everywhere( $base, (string) $from, $to );
		}
		$merge = Merge::of( $base, $css, $theirs->css, $choices );
		return new Merged( $merge->css, $theirs, self::explained( $merge ), $authors, $renamed );
	}

	/**
	 * An edit from before a rename would otherwise bring the old name back.
	 *
	 * @return array<array-key, string> Old name => new name.
	 */
	private function renames_between( string $base, string $theirs ): array {
		$names   = static fn ( string $css ): array => Selectors::count_classes( $css ) + Hints::parse( $css );
		$aliases = $this->aliases->all();
		return $aliases ? array_diff_key( array_intersect_key( $aliases, $names( $base ) ), $names( $theirs ) ) : [];
	}

	/**
	 * @return list<Described>
	 */
	private static function explained( Merge $merge ): array {
		$why = match ( $merge->clashes[0]['whole'] ?? null ) {
			null => null,
			'size' => __( 'The changes are too many or too deeply nested to be merged, so only one of the two whole texts can be kept.', 'kntnt-global-styles' ),
			'no_base' => __( 'The text that your draft began from is no longer in the history, so only one of the two whole texts can be kept.', 'kntnt-global-styles' ),
			default => __( 'Merging the changes would break the stylesheet, as a syntax error in one of them can. So only one of the two whole texts can be kept.', 'kntnt-global-styles' ),
		};
		return null === $why ? $merge->clashes : [
			[
				...$merge->clashes[0],
				'whole' => $why,
			],
		];
	}

	private static function clash( Merged $merged ): Failure {
		$count = count( $merged->clashes );
		/* translators: %d: a number of clashes. */
		$message = _n( 'The stylesheet was changed by someone else meanwhile, and %d of the changes clashes with yours. Nothing was saved.', 'The stylesheet was changed by someone else meanwhile, and %d of the changes clash with yours. Nothing was saved.', $count, 'kntnt-global-styles' );
		return new Failure( 'clash', rtrim( sprintf( $message, $count ) . ' ' . ( $merged->clashes[0]['whole'] ?? '' ) ), 409, [ 'clashes' => $merged->clashes ] );
	}
}
