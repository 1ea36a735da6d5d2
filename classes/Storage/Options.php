<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Storage;

use Kntnt\Global_Styles\Failure;

/**
 * Reads and writes our rows in wp_options without trusting the object cache.
 *
 * The Options API cannot compare and swap, and update_option() skips a write when
 * the cache, stale or not, already holds the value. Writes here go to the database
 * and then drop the cached value, so get_option() is right for every reader.
 * Each write is read back, since a database may replace characters or cut text without an error.
 *
 * These are the options. The first one's name starts each of the others.
 *
 * - kntnt_global_styles: `css`, the `format` of all our data (1), the `history` list, and the `stamp` of the
 *   last write.
 * - …_revision_…: the text of one revision.
 * - …_published: a copy of the file's content, from which any web node rebuilds the same bytes.
 * - …_state (autoloaded): hashes of the CSS and the file, so a page view needs no query.
 * - …_saving (autoloaded): the saves that have begun and are not published yet. Any request finishes one whose
 *   process was killed.
 * - …_damaged: the last damaged row that a save replaced.
 * - …_deployed: the file that was last deployed, which is the base of the next deploy's merge.
 * - …_settings (autoloaded): the settings.
 * - …_index (autoloaded): how far the index has come.
 * - …_rename, …_rename_next: an unfinished rename, and those that are to follow it.
 * - …_aliases (autoloaded): old names that are not retired.
 * - …_variant (autoloaded): the variant's files. Its manifest is a file, or beside an object store a part of
 *   this option, so the server guard needs no query.
 * - …_learned: what page views have taught.
 * - …_scan: what the theme's and plugins' CSS and scripts say about the hinted classes.
 * - …_names: the map of short names, which cannot be derived again.
 *
 * @internal
 */
final class Options {

	public const PREFIX = 'kntnt_global_styles';

	/**
	 * An autoloaded value. Unlike get_option(), a missing one costs no query.
	 *
	 * @return array<array-key, mixed>
	 */
	public function autoloaded( string $name ): array {
		return self::to_array( wp_load_alloptions()[ $name ] ?? null );
	}

	/**
	 * A value as the database has it now.
	 *
	 * @return array<array-key, mixed>
	 */
	public function fresh( string $name ): array {
		return self::to_array( $this->row( $name ) );
	}

	/**
	 * Stores a value whatever was there.
	 *
	 * @param array<array-key, mixed> $value
	 * @throws Failure If it cannot be stored whole; the earlier value then stays.
	 */
	public function put( string $name, array $value, bool $autoload = false ): void {
		global $wpdb;
		$earlier = $this->row( $name );
		$row     = (string) maybe_serialize( $value );
		$this->write(
			$name,
			$autoload,
			$wpdb->prepare(
				"INSERT INTO $wpdb->options (option_name, option_value, autoload) VALUES (%s, %s, %s) ON DUPLICATE KEY UPDATE option_value = VALUES(option_value), autoload = VALUES(autoload)",
				$name,
				$row,
				$autoload ? 'on' : 'off'
			),
			$row
		);
		$this->verify( $name, $row, $earlier, $autoload );
	}

	/**
	 * Changes a value atomically. If another request writes first, the change is made again on its result.
	 *
	 * Each write puts a new stamp first in the row and names the old one in its WHERE clause.
	 * That is exact under any collation, and does not send megabytes twice.
	 *
	 * @param callable(array<array-key, mixed>, string|null): (array<array-key, mixed>|null) $change Gets the value and its row, and gives the new value, or null to leave it.
	 * @return array<array-key, mixed> The value afterwards.
	 * @throws Failure If it cannot be stored whole; the earlier value then stays.
	 */
	public function change( string $name, callable $change, bool $autoload = false ): array {
		$lost = false;
		while ( true ) {
			$row = $this->row( $name );
			// A write can only lose to another one, so an unchanged row means that it failed.
			if ( $row === $lost ) {
				throw Database::failure();
			}
			$old = self::to_array( $row );
			$new = $change( $old, $row );
			if ( null === $new ) {
				return $old;
			}
			$new  = [ 'stamp' => bin2hex( random_bytes( 8 ) ) ] + $new;
			$next = (string) maybe_serialize( $new );
			if ( $this->swap( $name, $row, $next, $autoload ) ) {
				$this->verify( $name, $next, $row, $autoload );
				return $new;
			}
			$lost = $row;
		}
	}

	public function delete( string $name ): void {
		delete_option( $name );
	}

	/**
	 * Removes every option of ours from the current site.
	 */
	public function delete_all(): void {
		foreach ( [ self::PREFIX, ...$this->names( self::PREFIX . '_' ) ] as $name ) {
			$this->delete( $name );
		}
	}

	/**
	 * @return array<string> The names of the options that start with a prefix.
	 */
	public function names( string $prefix ): array {
		global $wpdb;
		return $wpdb->get_col( $wpdb->prepare( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE %s", $wpdb->esc_like( $prefix ) . '%' ) );
	}

	public function exists( string $name ): bool {
		return in_array( $name, $this->names( $name ), true );
	}

	/**
	 * An option's text as the database has it now, or null if there is none.
	 */
	public function row( string $name ): ?string {
		global $wpdb;
		return Database::rows( $wpdb->prepare( "SELECT option_value FROM $wpdb->options WHERE option_name = %s", $name ) )[0][0] ?? null;
	}

	/**
	 * Puts the earlier row back if the new one cannot be read. One that can is ours or a later writer's.
	 */
	private function verify( string $name, string $written, ?string $earlier, bool $autoload ): void {
		$stored = $this->row( $name );
		if ( null === $stored || $stored === $written || is_array( maybe_unserialize( $stored ) ) ) {
			return;
		}
		if ( null === $earlier ) {
			$this->delete( $name );
		} else {
			$this->swap( $name, $stored, $earlier, $autoload );
		}
		throw Altered_Row::failure( $written, $stored );
	}

	private function swap( string $name, ?string $row, string $next, bool $autoload ): bool {
		global $wpdb;
		$load = $autoload ? 'on' : 'off';
		if ( null === $row ) {
			return $this->write( $name, $autoload, $wpdb->prepare( "INSERT IGNORE INTO $wpdb->options (option_value, autoload, option_name) VALUES (%s, %s, %s)", $next, $load, $name ), $next );
		}
		$head = substr( $row, 0, strspn( $row, 'abcdefghijklmnopqrstuvwxyz0123456789:;{"', 0, 48 ) );
		return $this->write( $name, $autoload, $wpdb->prepare( "UPDATE $wpdb->options SET option_value = %s, autoload = %s WHERE option_name = %s AND option_value LIKE %s", $next, $load, $name, $head . '%' ), $next );
	}

	/**
	 * @return bool Whether a row changed.
	 */
	private function write( string $name, bool $autoload, string $prepared, string $row ): bool {
		try {
			$changed = Database::query( $prepared );
		} catch ( Failure $failure ) {
			throw Altered_Row::explain_refusal( $row ) ?? $failure;
		}
		wp_cache_delete( $name, 'options' );
		wp_cache_delete( 'notoptions', 'options' );
		if ( $autoload || isset( wp_load_alloptions()[ $name ] ) ) {
			wp_cache_delete( 'alloptions', 'options' );
		}
		return $changed > 0;
	}

	/**
	 * @return array<array-key, mixed>
	 */
	private static function to_array( ?string $row ): array {
		$value = null === $row ? null : maybe_unserialize( $row );
		return is_array( $value ) ? $value : [];
	}
}
