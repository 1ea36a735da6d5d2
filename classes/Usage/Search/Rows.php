<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage\Search;

use Kntnt\Global_Styles\Storage\Database;
use Kntnt\Global_Styles\Usage\Table;

defined( 'ABSPATH' ) || exit;

/**
 * A database table, searched a range of rows at a time. The database picks the rows that hold the letters.
 *
 * @internal
 */
final class Rows implements Area {

	/** How many rows one query looks at, and how many it may pick. */
	private const RANGE = 2000;

	private const PICKS = 200;

	/** How much text is fetched at once, unless one row has more. */
	private const BYTES = 1024 * 1024;

	/**
	 * @param non-empty-list<string>              $columns The row's id, and what else $place needs.
	 * @param non-empty-list<string>              $texts   The columns to search.
	 * @param string                              $where   SQL for the rows that count.
	 * @param \Closure $place Gives the Place of a row's columns.
	 */
	public function __construct(
		private readonly Table $index,
		private readonly string $table,
		private readonly array $columns,
		private readonly array $texts,
		private readonly string $where,
		private readonly \Closure $place,
	) {}

	/**
	 * Puts texts between tags, so that a short one is taken for words and not for a setting's value.
	 *
	 * @param array<string> $texts
	 */
	public static function as_markup( array $texts ): string {
		return '<>' . implode( '<>', $texts ) . '<>';
	}

	public function search( Matcher $matcher, string $to, string $after ): Batch {
		$id    = $this->columns[0];
		$start = (int) $after;
		$last  = (int) Database::rows( "SELECT MAX($id) FROM $this->table" )[0][0];
		$end   = (int) ( Database::rows( "SELECT $id FROM $this->table WHERE $id > $start ORDER BY $id LIMIT 1 OFFSET " . self::RANGE )[0][0] ?? $last );
		$sizes = $this->pick( $matcher, $start, $end );
		$end   = count( $sizes ) < self::PICKS ? $end : (int) array_key_last( $sizes );

		$mentions = [];
		foreach ( self::groups( $sizes ) as $ids ) {
			array_push( $mentions, ...$this->mentions_in( $matcher, $ids ) );
		}
		return new Batch( $mentions, $end < $last ? (string) $end : null, $end / max( 1, $last ) );
	}

	/**
	 * @return array<int, int> A row's id => the bytes of its texts.
	 */
	private function pick( Matcher $matcher, int $after, int $end ): array {
		global $wpdb;
		$id    = $this->columns[0];
		$likes = [];
		foreach ( $this->texts as $column ) {
			foreach ( array_unique( $matcher->needles ) as $needle ) {
				$likes[] = $column . $wpdb->prepare( ' LIKE %s', "%$needle%" );
			}
		}
		$size = 'LENGTH(' . implode( ') + LENGTH(', $this->texts ) . ')';
		$rows = Database::rows( "SELECT $id, $size AS size FROM $this->table WHERE $id > $after AND $id <= $end AND $this->where AND (" . implode( ' OR ', $likes ) . ") ORDER BY $id LIMIT " . self::PICKS );
		return array_combine( array_map( intval( ... ), array_column( $rows, 0 ) ), array_map( intval( ... ), array_column( $rows, 1 ) ) );
	}

	/**
	 * @param array<int, int> $sizes
	 * @return array<int, list<int>>
	 */
	private static function groups( array $sizes ): array {
		$groups = [];
		$bytes  = 0;
		foreach ( $sizes as $id => $size ) {
			$bytes += $size;

			$groups[ intdiv( $bytes, self::BYTES ) ][] = $id;
		}
		return $groups;
	}

	/**
	 * @param list<int> $ids
	 * @return list<Mention>
	 */
	private function mentions_in( Matcher $matcher, array $ids ): array {
		$id   = $this->columns[0];
		$hits = [];
		foreach ( Database::rows( 'SELECT ' . implode( ', ', [ ...$this->columns, ...$this->texts ] ) . " FROM $this->table WHERE $id IN (" . implode( ',', $ids ) . ") ORDER BY $id" ) as $row ) {
			$texts = array_splice( $row, count( $this->columns ) );
			$found = $matcher->find( count( $texts ) > 1 ? self::as_markup( $texts ) : $texts[0] );
			if ( $found ) {
				$hits[] = [ $found, ( $this->place )( ...array_map( strval( ... ), $row ) ) ];
			}
		}
		$items    = array_values( array_filter( array_column( array_column( $hits, 1 ), 'item' ) ) );
		$reported = $items ? $this->index->those_naming( $matcher->names, $items ) : [];
		$mentions = [];
		foreach ( $hits as [ $found, $place ] ) {
			if ( ! in_array( $place->item, $reported, true ) ) {
				array_push( $mentions, ...Mention::all( $found, $place->description, $place->obstacle ) );
			}
		}
		return $mentions;
	}
}
