<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Failure;


/**
 * The style guide's address, and who gets the guide there.
 *
 * @internal
 */
final class Guide_Request {

	private const ARGUMENT = 'kntnt-global-styles-guide';

	/** The form field with a draft, whose hints and tokens are then shown. */
	private const DRAFT = 'kntnt-global-styles-draft';

	public static function url(): string {
		return add_query_arg( self::ARGUMENT, '', set_url_scheme( home_url( '/' ) ) );
	}

	public static function is_made(): bool {
		// phpcs:ignore WordPress.Security.NonceVerification -- It changes nothing.
		return isset( $_GET[ self::ARGUMENT ] ) && ! is_admin() && current_user_can( 'edit_posts' );
	}

	/**
	 * @throws Failure If there is a draft, and it is not from the editor of a user with the capability.
	 */
	public static function draft(): ?string {
		// phpcs:ignore WordPress.Security.NonceVerification -- Trial::check_login() does.
		$json = wp_unslash( $_POST[ self::DRAFT ] ?? null );
		if ( null === $json ) {
			return null;
		}

		Trial::check_login();
		$draft = is_string( $json ) ? json_decode( $json ) : null;

		return is_string( $draft ) ? $draft : throw new Failure( 'malformed', __( 'The content to try is malformed.', 'kntnt-global-styles' ) );
	}
}
