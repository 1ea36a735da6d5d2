<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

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
	 * Core has read the post's meta by now, so this runs no query. It escapes the names when it prints them.
	 */
	public static function add_to_body( mixed $classes ): mixed {
		$post = get_queried_object();
		return $post instanceof \WP_Post && is_array( $classes ) ? [ ...$classes, ...self::names( get_post_meta( $post->ID, self::META, true ) ) ] : $classes;
	}

	/**
	 * @return list<string>
	 */
	private static function names( mixed $classes ): array {
		return is_string( $classes ) ? array_map( strval( ... ), array_keys( Class_List::split( $classes ) ) ) : [];
	}
}
