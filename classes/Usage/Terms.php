<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Storage\Database;

defined( 'ABSPATH' ) || exit;

/**
 * The descriptions of categories, tags and other terms. An id is a term_taxonomy_id.
 *
 * @internal
 */
final class Terms implements Source {

	public const PREFIX = 'term:';

	/**
	 * @return array<int, array<string, Field>> Id => its fields, for the terms that may have classes.
	 */
	public function all(): array {
		global $wpdb;
		$terms = [];
		foreach ( Database::rows( $wpdb->prepare( "SELECT term_taxonomy_id, description FROM $wpdb->term_taxonomy WHERE description LIKE %s", '%class%' ) ) as [ $id, $description ] ) {
			$terms[ (int) $id ] = self::fields_of( $description );
		}
		return $terms;
	}

	public function fields( string $id ): array {
		global $wpdb;
		$description = Database::rows( $wpdb->prepare( "SELECT description FROM $wpdb->term_taxonomy WHERE term_taxonomy_id = %d", $id ) )[0][0] ?? null;
		return null === $description ? [] : self::fields_of( $description );
	}

	public function describe( string $id ): ?array {
		$term     = self::term( $id );
		$taxonomy = $term ? get_taxonomy( $term->taxonomy ) : null;
		if ( ! $term || ! $taxonomy || ! ( $taxonomy->public || Capability::allows( 'edit_term', $term->term_id ) ) ) {
			return null;
		}
		return [
			'id'       => $term->term_id,
			'type'     => $term->taxonomy,
			'label'    => $taxonomy->labels->singular_name,
			'title'    => html_entity_decode( $term->name ),
			'edit_url' => admin_url( "term.php?taxonomy=$term->taxonomy&tag_ID=$term->term_id" ),
		];
	}

	public function obstacle( string $id ): ?string {
		$term = self::term( $id );
		return $term && Capability::allows( 'edit_term', $term->term_id ) ? null : __( 'You may not edit it.', 'kntnt-global-styles' );
	}

	/**
	 * Not through wp_update_term(), whose filters strip classes.
	 */
	public function write( string $id, array $texts ): ?string {
		global $wpdb;
		$term = self::term( $id );
		if ( ! $term || false === $wpdb->update( $wpdb->term_taxonomy, $texts, [ 'term_taxonomy_id' => $id ] ) ) {
			return Database::failure()->getMessage();
		}
		clean_term_cache( $term->term_id, $term->taxonomy );
		return null;
	}

	private static function term( string $id ): ?\WP_Term {
		$term = get_term_by( 'term_taxonomy_id', $id );
		return $term instanceof \WP_Term ? $term : null;
	}

	/**
	 * @return array<string, Field>
	 */
	private static function fields_of( string $description ): array {
		return [ 'description' => Field::html_or_data( $description ) ];
	}
}
