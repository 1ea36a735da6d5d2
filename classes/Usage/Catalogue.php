<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Markup\Core_Classes;
use Kntnt\Global_Styles\Stylesheet\Aliases;
use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Offered_Tokens;
use Kntnt\Global_Styles\Stylesheet\Store;

/**
 * Answers which classes and tokens there are, and where each is used.
 *
 * @phpstan-import-type Description from Source
 * @internal
 */
final class Catalogue {

	/**
	 * @param array<string, Source> $sources By the prefix of their items' keys.
	 */
	public function __construct(
		private readonly Store $store,
		private readonly Filters $filters,
		private readonly Index $index,
		private readonly Table $table,
		private readonly Aliases $aliases,
		private readonly array $sources,
	) {}

	/**
	 * Every class that is hinted, defined or used, in that order.
	 *
	 * @return list<array{name: string, description: string, defined: bool, uses: int, generated: bool}>
	 */
	public function classes(): array {
		$this->index->catch_up();
		$css     = $this->store->read()->css;
		$hints   = $this->filters->hints( $css );
		$defined = Selectors::count_classes( $css );
		$uses    = $this->table->counts();
		// A class is used while content has an old name of it, unless that name has rules of its own again.
		$old_names = array_intersect_key( array_diff_key( $this->aliases->all(), $defined ), $uses );
		foreach ( array_unique( $old_names ) as $name ) {
			$uses[ $name ] = count( $this->table->items_using( [ $name, ...array_map( strval( ... ), array_keys( $old_names, $name, true ) ) ] ) );
		}
		ksort( $uses, SORT_STRING );

		return array_map(
			static fn ( int|string $name ): array => [
				'name'        => (string) $name,
				'description' => $hints[ $name ] ?? '',
				'defined'     => isset( $defined[ $name ] ),
				'uses'        => $uses[ $name ] ?? 0,
				'generated'   => Core_Classes::is_generated( (string) $name ),
			],
			array_keys( $hints + $defined + $uses )
		);
	}

	/**
	 * A page of the content that uses a class. What the user may not read is only counted.
	 *
	 * @param string $after The `next` of the page before.
	 * @return array{items: list<array<string, mixed>>, hidden: int, next: string|null} Each item is a Description with its `obstacle`.
	 */
	public function where( string $name, string $after, int $limit ): array {
		$this->index->catch_up();
		$names = [ $name, ...array_map( strval( ... ), array_keys( $this->aliases->all(), $name, true ) ) ];
		$keys  = array_unique( array_merge( ...array_map( fn ( string $each ): array => $this->table->items( $each, $after, $limit + 1 ), $names ) ) );
		if ( count( $names ) > 1 ) {
			sort( $keys, SORT_STRING );
		}
		$next  = count( $keys ) > $limit ? $keys[ $limit - 1 ] : null;
		$keys  = array_slice( $keys, 0, $limit );
		$items = [];
		_prime_post_caches( array_filter( array_map( static fn ( string $key ): int => (int) substr( $key, strlen( Posts::PREFIX ) ), $keys ) ), false );
		foreach ( $keys as $key ) {
			$item        = $this->item( $key );
			$description = $item->describe();
			if ( $description ) {
				$items[] = $description + [ 'obstacle' => $item->obstacle( $name, Rename::ANY_NAME ) ];
			}
		}
		$hidden = count( $keys ) - count( $items );
		return compact( 'items', 'hidden', 'next' );
	}

	/**
	 * @return list<array{variable: string, kind: string, label: string, value: string, slug: string, uses: int}>
	 */
	public function tokens(): array {
		$this->index->catch_up();

		return array_map( fn ( array $token ): array => $token + [ 'uses' => $this->table->count_token( $token['slug'] ) ], Offered_Tokens::in( $this->store->read()->css )->describe() );
	}

	public function item( string $key ): Item {
		[ $kind, $id ] = explode( ':', $key, 2 );
		return new Item( $this->sources[ "$kind:" ], $id );
	}
}
