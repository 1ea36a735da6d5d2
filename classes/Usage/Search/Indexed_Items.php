<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage\Search;

use Kntnt\Global_Styles\Usage\Catalogue;
use Kntnt\Global_Styles\Usage\Item;
use Kntnt\Global_Styles\Usage\Table;
use Kntnt\Global_Styles\Usage\Widgets;

defined( 'ABSPATH' ) || exit;

/**
 * The content that the index knows to have the classes, and all widgets. It tries the rename on each.
 *
 * @internal
 */
final class Indexed_Items implements Area {

	private const BATCH = 50;

	public function __construct( private readonly Table $table, private readonly Catalogue $catalogue, private readonly Widgets $widgets ) {}

	public function search( Matcher $matcher, string $to, string $after ): Batch {
		$indexed = $this->table->items_naming( $matcher->names, $after, self::BATCH );
		$next    = $indexed[ self::BATCH - 1 ] ?? null;
		// Widgets share rows in the database, so all are searched here, at the end.
		$keys = array_filter( $indexed, static fn ( string $key ): bool => ! str_starts_with( $key, Widgets::PREFIX ) );
		foreach ( null === $next ? array_keys( $this->widgets->all() ) : [] as $id ) {
			$keys[] = Widgets::PREFIX . $id;
		}

		$mentions = [];
		foreach ( $keys as $key ) {
			$item = $this->catalogue->item( $key );
			foreach ( $matcher->names as $name ) {
				array_push( $mentions, ...self::mentions_in( $item, $name, $to ) );
			}
		}
		$left = null === $next ? 0 : $this->table->count_naming( $matcher->names, $next );
		return new Batch( $mentions, $next, $left ? 1 - $left / max( $left, $this->table->count_naming( $matcher->names ) ) : 1 );
	}

	/**
	 * @return list<Mention> One for what a rename changes, and one for what it leaves.
	 */
	private static function mentions_in( Item $item, string $name, string $to ): array {
		$has_class = false;
		foreach ( $item->fields as $field ) {
			$has_class = $has_class || isset( $field->classes()[ $name ] ) || isset( $field->selected()[ $name ] );
		}
		$changes  = $has_class ? $item->changes( $name, $to ) : [];
		$obstacle = $has_class ? $item->obstacle( $name, $to ) : null;
		$left     = $changes + array_map( static fn ( $field ): string => $field->text, $item->fields );
		$selects  = ( new Matcher( [ $name ] ) )->find( Rows::as_markup( $left ) )[ $name ] ?? null;

		$mentions = $changes ? [ new Mention( $name, $item->describe(), null ) ] : [];
		if ( null !== $obstacle || null !== $selects ) {
			$mentions[] = new Mention( $name, $item->describe(), $obstacle ?? Places::in_content(), $selects ?? false );
		}
		return $mentions;
	}
}
