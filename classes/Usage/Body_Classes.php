<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Integrations\WooCommerce;
use Kntnt\Global_Styles\Markup\Class_List;

/**
 * The classes that a post puts on the body of its page.
 *
 * @internal
 */
final class Body_Classes {

	public const META = '_kntnt_global_styles_body_classes';

	public static function register(): void {
		register_post_meta(
			'',
			self::META,
			[
				'type'              => 'string',
				'single'            => true,
				'default'           => '',
				'show_in_rest'      => true,
				// So that Preview shows them before they are saved.
				'revisions_enabled' => true,
				'sanitize_callback' => static fn ( mixed $classes ): string => implode( ' ', self::names( $classes ) ),
				'auth_callback'     => static fn ( bool $allowed, string $key, int $id, int $user ): bool => user_can( $user, 'edit_post', $id ),
			]
		);
	}

	/**
	 * Core escapes the names when it prints them. It has read a post's meta by now, so on a post's own page this runs no query.
	 */
	public static function add_to_body( mixed $classes ): mixed {
		$id = (int) apply_filters( 'kntnt-global-styles-body-classes-post', self::shown_post() );
		return $id > 0 && is_array( $classes ) ? [ ...$classes, ...self::names( get_post_meta( $id, self::META, true ) ) ] : $classes;
	}

	/**
	 * @return int The ID of the post that is shown or that stands for the shown archive, or 0.
	 */
	private static function shown_post(): int {
		$shown = get_queried_object();
		if ( $shown instanceof \WP_Post_Type && ! is_search() ) {
			// Several plugins name the option after core's page_for_posts. Asking for one that is missing would cost a query.
			$option = "page_for_$shown->name";
			return WooCommerce::page_for( $shown->name ) ?: (int) ( isset( wp_load_alloptions()[ $option ] ) ? get_option( $option ) : 0 );
		}
		return $shown instanceof \WP_Post ? $shown->ID : 0;
	}

	/**
	 * @return list<string>
	 */
	private static function names( mixed $classes ): array {
		return is_string( $classes ) ? array_map( strval( ... ), array_keys( Class_List::split( $classes ) ) ) : [];
	}
}
