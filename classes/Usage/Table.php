<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Css\Design_Token;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Markup\Usual_Markup;
use Kntnt\Global_Styles\Storage\Database;

/**
 * The table of which item uses which class. An item is a key such as `post:12`.
 *
 * Rows are found by a hash of the class, so names are case-sensitive under any collation
 * and may have any length. Names are stored URL-encoded, so any character set holds them.
 * Three more kinds of name are stored after whitespace, which no class has: the classes that
 * an item's CSS selects, the unusual tags, ids and attributes in its HTML, and its tokens.
 *
 * @internal
 */
final class Table {

	private const ROWS_A_QUERY = 500;

	private const SELECTED = ' ';

	private const ELEMENT = "\t";

	private const TOKEN = "\t@";
	private const MARK  = 'mark';

	public static function name(): string {
		global $wpdb;
		return $wpdb->prefix . 'kntnt_global_styles_usage';
	}

	/**
	 * @param array<string, Field> $fields
	 * @return array<array-key, true> What the table holds for an item with these fields.
	 */
	public static function names_in( array $fields ): array {
		$names = [];
		foreach ( $fields as $field ) {
			$names += $field->classes();
			preg_match_all( Design_Token::SLUG, $field->text, $slugs );
			foreach ( $slugs[0] as $slug ) {
				$names[ self::TOKEN . $slug ] = true;
			}

			foreach ( array_keys( $field->selected() ) as $name ) {
				$names[ self::SELECTED . $name ] = true;
			}
			foreach ( Format::Markup === $field->format ? array_keys( Usual_Markup::others_in( $field->text ) ) : [] as $name ) {
				$names[ self::ELEMENT . $name ] = true;
			}
		}
		return $names;
	}

	/**
	 * Empties the table, or creates it.
	 *
	 * @throws Failure If the database does not let us.
	 */
	public function reset(): void {
		global $wpdb;
		try {
			Database::query( $this->exists() ? $wpdb->prepare( 'DELETE FROM %i', self::name() ) : $wpdb->prepare( 'CREATE TABLE IF NOT EXISTS %i ( class_key char(16) NOT NULL, item varchar(160) NOT NULL, name text NOT NULL, PRIMARY KEY (class_key, item), KEY item (item) ) DEFAULT CHARSET=ascii', self::name() ) );
		} catch ( Failure $failure ) {
			/* translators: 1: a table's name, 2: the database's error message. */
			throw new Failure( 'no_table', sprintf( __( 'The table %1$s, which tells where classes are used, cannot be created. The database user needs the CREATE privilege for it. %2$s', 'kntnt-global-styles' ), self::name(), $failure->getMessage() ), 500 );
		}
		$this->mark();
	}

	/**
	 * Adds a row that tells our table from one that was emptied, as by a dump without its data.
	 */
	public function mark(): void {
		$this->replace( [ self::MARK => [ self::SELECTED => true ] ] );
	}

	/**
	 * Whether the table is there with its rows.
	 */
	public function is_intact(): bool {
		try {
			return $this->count( self::SELECTED ) > 0;
		} catch ( Failure $failure ) {
			return $this->exists() ? throw $failure : false;
		}
	}

	public function exists(): bool {
		global $wpdb;
		return [] !== Database::rows( $wpdb->prepare( 'SHOW TABLES LIKE %s', $wpdb->esc_like( self::name() ) ) );
	}

	public function drop(): void {
		global $wpdb;
		Database::query( $wpdb->prepare( 'DROP TABLE IF EXISTS %i', self::name() ) );
	}

	/**
	 * @param array<string, array<array-key, true>> $items Item => its classes, as keys.
	 * @return bool Whether anything changed.
	 */
	public function replace( array $items ): bool {
		global $wpdb;
		$stored = [];
		foreach ( array_chunk( array_keys( $items ), self::ROWS_A_QUERY ) as $keys ) {
			foreach ( Database::rows( $wpdb->prepare( 'SELECT item, name FROM %i WHERE item IN ', self::name() ) . self::tuple( $keys ) ) as [ $item, $name ] ) {
				$stored[ $item ][ rawurldecode( $name ) ] = true;
			}
		}
		$added   = [];
		$changed = false;
		foreach ( $items as $item => $classes ) {
			$gone = array_diff_key( $stored[ $item ] ?? [], $classes );
			if ( $gone ) {
				Database::query( $wpdb->prepare( 'DELETE FROM %i WHERE item = %s AND class_key IN ', self::name(), $item ) . self::tuple( array_map( self::key( ... ), array_keys( $gone ) ) ) );
				$changed = true;
			}
			foreach ( array_keys( array_diff_key( $classes, $stored[ $item ] ?? [] ) ) as $name ) {
				$added[] = self::tuple( [ self::key( $name ), $item, rawurlencode( (string) $name ) ] );
			}
		}
		foreach ( array_chunk( $added, self::ROWS_A_QUERY ) as $rows ) {
			Database::query( $wpdb->prepare( 'INSERT IGNORE INTO %i (class_key, item, name) VALUES ', self::name() ) . implode( ',', $rows ) );
		}
		return $changed || $added;
	}

	/**
	 * Like replace(), and removes the other items whose keys start with a prefix.
	 *
	 * @param array<string, array<array-key, true>> $items
	 */
	public function replace_group( string $prefix, array $items ): bool {
		global $wpdb;
		$known = array_column( Database::rows( $wpdb->prepare( 'SELECT DISTINCT item FROM %i WHERE item LIKE %s', self::name(), $wpdb->esc_like( $prefix ) . '%' ) ), 0 );
		return $this->replace( $items + array_fill_keys( $known, [] ) );
	}

	/**
	 * @return array<array-key, int> Class => the number of items that use it.
	 */
	public function counts(): array {
		global $wpdb;
		$counts = [];
		// Counting without the names, and then looking up one for each class, takes half the time.
		$query = $wpdb->prepare( 'SELECT (SELECT name FROM %i AS named WHERE named.class_key = counted.class_key LIMIT 1) AS class_name, uses FROM (SELECT class_key, COUNT(*) AS uses FROM %i GROUP BY class_key) AS counted', self::name(), self::name() );
		foreach ( Database::rows( $query ) as [ $name, $uses ] ) {
			if ( ! strspn( rawurldecode( $name ), self::SELECTED . self::ELEMENT, 0, 1 ) ) {
				$counts[ rawurldecode( $name ) ] = (int) $uses;
			}
		}
		return $counts;
	}

	/**
	 * @param array<string, true> $names Tags, ids and attributes, written as selectors.
	 * @return array<string, true> Those that no content has.
	 */
	public function absent_elements( array $names ): array {
		global $wpdb;
		$keys = array_map( static fn ( string $name ): string => self::key( self::ELEMENT . $name ), array_keys( $names ) );
		foreach ( array_chunk( $keys, self::ROWS_A_QUERY ) as $chunk ) {
			foreach ( Database::rows( $wpdb->prepare( 'SELECT DISTINCT name FROM %i WHERE class_key IN ', self::name() ) . self::tuple( $chunk ) ) as [ $name ] ) {
				unset( $names[ substr( rawurldecode( $name ), 1 ) ] );
			}
		}
		return $names;
	}

	public function count_token( string $slug ): int {
		return $this->count( self::TOKEN . $slug );
	}

	public function count( string $name ): int {
		global $wpdb;
		return (int) Database::rows( $wpdb->prepare( 'SELECT COUNT(*) FROM %i WHERE class_key = %s', self::name(), self::key( $name ) ) )[0][0];
	}

	/**
	 * @return list<string> The next items that use a class, in the order of their keys.
	 */
	public function items( string $name, string $after, int $limit ): array {
		global $wpdb;
		return array_column( Database::rows( $wpdb->prepare( 'SELECT item FROM %i WHERE class_key = %s AND item > %s ORDER BY item LIMIT %d', self::name(), self::key( $name ), $after, $limit ) ), 0 );
	}

	/**
	 * @param list<string> $names
	 * @return list<string> Every item that uses any of some classes.
	 */
	public function items_using( array $names ): array {
		global $wpdb;
		$keys = array_map( self::key( ... ), $names );
		return $keys ? array_column( Database::rows( $wpdb->prepare( 'SELECT DISTINCT item FROM %i WHERE class_key IN ', self::name() ) . self::tuple( $keys ) ), 0 ) : [];
	}

	/**
	 * Like items(), for any of some classes, and with the items whose CSS selects one.
	 *
	 * @param non-empty-list<string> $names
	 * @return list<string>
	 */
	public function items_naming( array $names, string $after, int $limit ): array {
		global $wpdb;
		return array_column( Database::rows( 'SELECT DISTINCT item ' . self::naming( $names ) . $wpdb->prepare( ' AND item > %s ORDER BY item LIMIT %d', $after, $limit ) ), 0 );
	}

	/**
	 * @param non-empty-list<string> $names
	 */
	public function count_naming( array $names, string $after = '' ): int {
		global $wpdb;
		return (int) Database::rows( 'SELECT COUNT(DISTINCT item) ' . self::naming( $names ) . $wpdb->prepare( ' AND item > %s', $after ) )[0][0];
	}

	/**
	 * @param non-empty-list<string> $names
	 * @param list<string>           $items
	 * @return list<string> Those of the items that use or select any of the classes.
	 */
	public function those_naming( array $names, array $items ): array {
		return array_column( Database::rows( 'SELECT DISTINCT item ' . self::naming( $names ) . ' AND item IN ' . self::tuple( $items ) ), 0 );
	}

	/**
	 * @param non-empty-list<string> $names
	 */
	private static function naming( array $names ): string {
		global $wpdb;
		$selected = array_map( static fn ( string $name ): string => self::SELECTED . $name, $names );
		return $wpdb->prepare( 'FROM %i WHERE class_key IN ', self::name() ) . self::tuple( array_map( self::key( ... ), [ ...$names, ...$selected ] ) );
	}

	private static function key( int|string $name ): string {
		return hash( 'xxh64', (string) $name );
	}

	/**
	 * @param array<string> $values
	 */
	private static function tuple( array $values ): string {
		return "('" . implode( "','", (array) esc_sql( $values ) ) . "')";
	}
}
