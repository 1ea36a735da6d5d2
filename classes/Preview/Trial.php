<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Failure;

defined( 'ABSPATH' ) || exit;

/**
 * A page of the site with content that is not saved, so that the editor can try a change on it.
 *
 * The editor posts its edits to the page's own address, and WordPress renders the page as
 * always. Nothing is stored meanwhile. Site_Preview leaves our stylesheet's place open.
 *
 * @internal
 */
final class Trial {

	/** The form field with the edits as JSON, and the action of the nonce. */
	public const FIELD = 'kntnt-global-styles-trial';

	public const TEMPLATE_TYPES = [ 'wp_template', 'wp_template_part' ];

	public const SIDEBAR = 'sidebar';

	/**
	 * Call it once post types, blocks and widgets are registered.
	 */
	public static function set_up_if_requested(): void {
		// phpcs:ignore WordPress.Security.NonceVerification -- read_edits() does.
		if ( ! isset( $_POST[ self::FIELD ] ) || is_admin() ) {
			return;
		}
		try {
			$unsaved = array_map( self::unsaved( ... ), self::read_edits() );
		} catch ( Failure $failure ) {
			wp_send_json( [ 'message' => $failure->getMessage() ], $failure->status );
		}
		Read_Only::start();
		self::render_as_for_visitors();
		foreach ( $unsaved as $each ) {
			$each->show();
		}
	}

	/**
	 * @param string $type A post type, or self::SIDEBAR.
	 * @throws Failure If the content is gone, or the user may not edit it.
	 */
	public static function check_right( string $type, string $id ): void {
		$is_post = ! in_array( $type, [ ...self::TEMPLATE_TYPES, self::SIDEBAR ], true );
		if ( $is_post && ( (int) $id < 1 || get_post_type( (int) $id ) !== $type ) ) {
			throw self::not_found();
		}
		if ( ! ( $is_post ? current_user_can( 'edit_post', (int) $id ) : current_user_can( 'edit_theme_options' ) ) ) {
			throw new Failure( 'forbidden', __( 'Sorry, you are not allowed to edit this content.', 'kntnt-global-styles' ), 403 );
		}
	}

	/**
	 * @throws Failure If the request is not from the editor of a user with the capability.
	 */
	public static function check_login(): void {
		if ( ! Capability::granted() || ! check_ajax_referer( self::FIELD, self::FIELD . '-nonce', false ) ) {
			throw new Failure( 'forbidden', __( 'The site did not accept your login. Log in again, and then try once more.', 'kntnt-global-styles' ), 403 );
		}
	}

	/**
	 * @return list<array<string, mixed>>
	 * @throws Failure If the request is not from the editor of a user with the capability.
	 */
	private static function read_edits(): array {
		self::check_login();

		// phpcs:ignore WordPress.Security.NonceVerification -- check_login() does.
		$json  = wp_unslash( $_POST[ self::FIELD ] ?? null );
		$edits = is_string( $json ) ? json_decode( $json, true ) : null;
		$valid = rest_validate_value_from_schema( $edits, self::schema(), self::FIELD );
		if ( is_wp_error( $valid ) || ! is_array( $edits ) ) {
			throw new Failure( 'malformed', __( 'The content to try is malformed.', 'kntnt-global-styles' ) );
		}
		return array_values( $edits );
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function schema(): array {
		$text    = [ 'type' => 'string' ];
		$list_of = static fn ( array $properties ): array => [
			'type'  => 'array',
			'items' => [
				'type'       => 'object',
				'properties' => $properties,
			],
		];
		return $list_of(
			array_fill_keys( [ 'type', 'id' ], $text + [ 'required' => true ] ) + array_fill_keys( [ 'content', 'title', 'excerpt', 'template' ], $text ) + [
				'featured_media' => [ 'type' => 'integer' ],
				'meta'           => [ 'type' => 'object' ],
				'widgets'        => $list_of( array_fill_keys( [ 'id', 'content' ], $text ) ),
			]
		);
	}

	/**
	 * @param array<string, mixed> $edit
	 * @throws Failure If the content is gone, or the user may not edit it.
	 */
	private static function unsaved( array $edit ): Unsaved_Post|Unsaved_Template|Unsaved_Sidebar {
		self::check_right( $edit['type'], $edit['id'] );
		if ( self::SIDEBAR === $edit['type'] ) {
			return new Unsaved_Sidebar( $edit['id'], $edit['widgets'] ?? [] );
		}
		$saved = in_array( $edit['type'], self::TEMPLATE_TYPES, true ) ? get_block_template( $edit['id'], $edit['type'] ) : get_post( (int) $edit['id'] );
		return match ( true ) {
			$saved instanceof \WP_Block_Template => new Unsaved_Template( $saved, $edit['content'] ?? $saved->content ),
			$saved instanceof \WP_Post => new Unsaved_Post( $saved, $edit ),
			default => throw self::not_found(),
		};
	}

	private static function not_found(): Failure {
		return new Failure( 'not_found', __( 'This content no longer exists.', 'kntnt-global-styles' ), 404 );
	}

	/**
	 * Two renderings are compared, so what is picked at random must come out the same in both.
	 */
	private static function render_as_for_visitors(): void {
		mt_srand( 1 ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- Nothing secret depends on it.
		add_filter( 'posts_orderby', static fn ( mixed $order ): mixed => preg_replace( '/\bRAND\(\d*\)/i', $GLOBALS['wpdb']->posts . '.ID', (string) $order ), PHP_INT_MAX );
		add_filter( 'body_class', static fn ( mixed $classes ): array => array_diff( (array) $classes, [ 'logged-in' ] ), PHP_INT_MAX );
	}
}
