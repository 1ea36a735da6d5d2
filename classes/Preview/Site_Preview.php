<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Integrations\Caches;

defined( 'ABSPATH' ) || exit;

/**
 * A page of the site as the editors ask for it: with a mark where the stylesheet would be linked.
 *
 * The browser puts the working text there, so a draft is in no response, and no cache or other user can get it.
 *
 * @internal
 */
final class Site_Preview {

	/** The query argument. Its value is the site's ID, since links lead on to a network's other sites. */
	public const ARGUMENT = 'kntnt-global-styles-preview';

	public static function is_requested(): bool {
		// phpcs:ignore WordPress.Security.NonceVerification -- It changes nothing.
		return sanitize_text_field( wp_unslash( $_GET[ self::ARGUMENT ] ?? '' ) ) === (string) get_current_blog_id() && ! is_admin() && ( Capability::granted() || Content_Mark::is_requested() );
	}

	/**
	 * A page's address for a script of the editor to fetch. In a preview, plugins make a post's CSS anew and do not keep it.
	 */
	public static function url_of( string $page ): string {
		$arguments = [
			'preview'      => 'true',
			self::ARGUMENT => get_current_blog_id(),
		];
		// The admin may have HTTPS while the site's address does not.
		return set_url_scheme( add_query_arg( $arguments, $page ) );
	}

	/**
	 * The same for the page as visitors have it, and not as a preview of unsaved changes.
	 */
	public static function url_as_published( string $page ): string {
		return remove_query_arg( 'preview', self::url_of( $page ) );
	}

	/**
	 * @param string $our_handle That of the style whose link the mark replaces.
	 */
	public static function set_up_if_requested( string $our_handle ): void {
		if ( ! self::is_requested() ) {
			return;
		}
		// An optimiser that combined the stylesheets would move them away from our mark.
		Caches::keep_off();
		add_filter( 'show_admin_bar', '__return_false', PHP_INT_MAX );
		add_filter( 'style_loader_tag', static fn ( mixed $tag, mixed $handle ): mixed => $our_handle === $handle ? self::mark() : $tag, PHP_INT_MAX, 2 );
		add_filter( 'wp_redirect', self::stay_in_preview( ... ) );
		// The router would bring the next page's link to the published file into this one.
		wp_interactivity_config( 'core/router', [ 'clientNavigationDisabled' => true ] );
	}

	private static function mark(): string {
		// Outside the frame nothing would fill the place.
		$leave = sprintf( 'if ( self === top ) { const url = new URL( location ); url.searchParams.delete( "%s" ); location.replace( url ); }', self::ARGUMENT );
		return sprintf( '<meta name="%s" content="">', self::ARGUMENT ) . wp_get_inline_script_tag( $leave );
	}

	private static function stay_in_preview( mixed $location ): mixed {
		if ( ! is_string( $location ) || ! str_starts_with( $location, home_url( '/' ) ) ) {
			return $location;
		}
		$preview = add_query_arg( self::ARGUMENT, get_current_blog_id(), $location );
		// A plugin that redirects to get rid of unknown arguments would do so without end.
		$is_loop = 'get' === sanitize_key( $_SERVER['REQUEST_METHOD'] ?? '' ) && esc_url_raw( wp_make_link_relative( $preview ) ) === esc_url_raw( wp_unslash( $_SERVER['REQUEST_URI'] ?? '' ) );
		return $is_loop ? $location : $preview;
	}
}
