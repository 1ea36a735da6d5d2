<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Storage\Options;

/**
 * The last versions of the stylesheet, newest first.
 *
 * The list lives in the stylesheet's own option, so a save enters it in the same atomic
 * step. Each text has an option of its own, so no row outgrows one stylesheet.
 *
 * @phpstan-type Entry array{id: int, version: string, author: int, time: int, bytes: int}
 * @internal
 */
final class History {

	public const TEXT = Options::PREFIX . '_revision_';

	private const KEPT = 25;

	public function __construct( private readonly Options $options, private readonly Salvage $salvage ) {}

	/**
	 * @return list<array{id: int, version: string, author: string, date: string|null, bytes: int, current: bool}>
	 */
	public function describe(): array {
		$stored    = $this->stored();
		$revisions = [];
		foreach ( self::entries( $stored ) as $index => $entry ) {
			$author      = get_userdata( $entry['author'] );
			$revisions[] = [
				'id'      => $entry['id'],
				'version' => $entry['version'],
				'author'  => $author ? $author->display_name : '',
				'date'    => $entry['time'] ? gmdate( 'c', $entry['time'] ) : null,
				'bytes'   => $entry['bytes'],
				'current' => 0 === $index && ! isset( $stored['damaged'] ),
			];
		}
		return $revisions;
	}

	/**
	 * @throws Failure If there is no such revision.
	 */
	public function css( int $id ): string {
		$stored = $this->stored();
		foreach ( self::entries( $stored ) as $index => $entry ) {
			if ( $entry['id'] !== $id ) {
				continue;
			}
			$css = 0 === $index ? Snapshot::from_option( $stored )->css : $this->salvage->text( self::text_option( $entry ) );
			if ( null !== $css ) {
				return $css;
			}
		}
		/* translators: %d: a revision's number. */
		throw new Failure( 'no_revision', sprintf( __( 'There is no revision %d.', 'kntnt-global-styles' ), $id ), 404 );
	}

	/**
	 * The text that had a version, if it is still kept.
	 */
	public function css_of_version( string $version ): ?string {
		$id = array_column( self::entries( $this->stored() ), 'id', 'version' )[ $version ] ?? null;
		try {
			return null === $id ? null : $this->css( $id );
		} catch ( Failure ) {
			return null;
		}
	}

	/**
	 * @return list<string> The names of those who have published after a version. WP-CLI and scripts may have none.
	 */
	public function authors_since( string $version ): array {
		$revisions = $this->describe();
		$later     = array_slice( $revisions, 0, Snapshot::hash( '' ) === $version ? null : (int) array_search( $version, array_column( $revisions, 'version' ), true ) );
		return array_values( array_unique( array_filter( array_column( $later, 'author' ) ) ) );
	}

	/**
	 * The list as it is once $next is stored. The text that it replaces is made safe first.
	 *
	 * @param array<array-key, mixed> $stored The stylesheet's option.
	 * @return non-empty-list<Entry>
	 */
	public function prepare( array $stored, Snapshot $next ): array {
		$entries = self::entries( $stored );
		if ( $entries && ! $this->options->exists( self::text_option( $entries[0] ) ) ) {
			$this->options->put( self::text_option( $entries[0] ), [ 'css' => Snapshot::from_option( $stored )->css ] );
		}
		return [ self::entry( $entries, $next, get_current_user_id(), time() ), ...array_slice( $entries, 0, self::KEPT - 1 ) ];
	}

	/**
	 * After a save: keeps its text, in case the option is next overwritten directly, and drops texts that left the list.
	 *
	 * @param non-empty-list<Entry> $entries
	 */
	public function settle( array $entries, Snapshot $saved ): void {
		$this->options->put( self::text_option( $entries[0] ), [ 'css' => $saved->css ] );
		$oldest = end( $entries )['id'];
		foreach ( $this->options->names( self::TEXT ) as $name ) {
			if ( (int) substr( $name, strlen( self::TEXT ) ) < $oldest ) {
				$this->options->delete( $name );
			}
		}
	}

	/**
	 * @return array<array-key, mixed>
	 */
	private function stored(): array {
		return $this->salvage->value_of( $this->options->row( Store::OPTION ) );
	}

	/**
	 * CSS that did not come through our save path, as from version 1.1.1, gets an entry with no author or time.
	 *
	 * @param array<array-key, mixed> $stored
	 * @return list<Entry>
	 */
	private static function entries( array $stored ): array {
		$entries  = is_array( $stored['history'] ?? null ) ? array_values( $stored['history'] ) : [];
		$current  = Snapshot::from_option( $stored );
		$is_known = $entries ? $entries[0]['version'] === $current->version : '' === $current->css;
		return $is_known ? $entries : [ self::entry( $entries, $current, 0, 0 ), ...$entries ];
	}

	/**
	 * @param list<Entry> $earlier
	 * @return Entry
	 */
	private static function entry( array $earlier, Snapshot $snapshot, int $author, int $time ): array {
		return [
			'id'      => ( $earlier[0]['id'] ?? 0 ) + 1,
			'version' => $snapshot->version,
			'author'  => $author,
			'time'    => $time,
			'bytes'   => strlen( $snapshot->css ),
		];
	}

	/**
	 * @param array<string, mixed> $entry
	 */
	public static function text_option( array $entry ): string {
		return self::TEXT . $entry['id'] . '_v' . substr( $entry['version'], 0, 8 );
	}
}
