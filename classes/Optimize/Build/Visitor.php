<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Markup\Html;
use Kntnt\Global_Styles\Optimize\Local_Assets;
use Kntnt\Global_Styles\Optimize\Serve\Bail_Out;

/**
 * Asks the site for a page and its CSS as someone who is not logged in, so that the answer passes every cache and optimiser.
 *
 * @internal
 */
final class Visitor {

	private const SECONDS = 8;

	/** How many stylesheets that are no plain files are asked for. */
	private const MAX_FETCHED = 4;

	public function __construct( private readonly Local_Assets $assets ) {}

	/**
	 * @return array{string, string} The body, and what the server guard says in its header, if anything.
	 * @throws Failure If the site does not answer with what was asked for.
	 */
	public function fetch( string $url ): array {
		$options  = [
			'timeout'   => self::SECONDS,
			// Core's own requests to the site go by this filter too.
			'sslverify' => apply_filters( 'https_local_ssl_verify', false, $url ),
			'headers'   => [ 'Accept' => 'text/html,text/css,*/*' ] + self::basic_auth(),
		];
		$response = wp_remote_get( $url, $options );
		if ( is_wp_error( $response ) ) {
			throw new Failure( 'no_page', $response->get_error_message() );
		}
		$status = (int) wp_remote_retrieve_response_code( $response );
		if ( in_array( $status, [ 401, 403, 503 ], true ) ) {
			/* translators: %d: an HTTP status, such as 503. */
			throw new Failure( 'no_page', sprintf( __( 'The site turns visitors away with the status %d, as a login wall or a coming-soon page does.', 'kntnt-global-styles' ), $status ) );
		}
		if ( 200 !== $status ) {
			/* translators: %d: an HTTP status, such as 500. */
			throw new Failure( 'no_page', sprintf( __( 'The site answered with the error %d.', 'kntnt-global-styles' ), $status ) );
		}
		return [ wp_remote_retrieve_body( $response ), implode( (array) wp_remote_retrieve_header( $response, Bail_Out::HEADER ) ) ];
	}

	/**
	 * A site behind the web server's password gets the one that this request came with, as in core's own requests to the site.
	 *
	 * @return array<string, string>
	 */
	private static function basic_auth(): array {
		// phpcs:ignore WordPress.Security.ValidatedSanitizedInput, WordPress.PHP.DiscouragedPHPFunctions -- It is passed on as it came, in the encoding of the header.
		return isset( $_SERVER['PHP_AUTH_USER'], $_SERVER['PHP_AUTH_PW'] ) ? [ 'Authorization' => 'Basic ' . base64_encode( wp_unslash( $_SERVER['PHP_AUTH_USER'] . ':' . $_SERVER['PHP_AUTH_PW'] ) ) ] : [];
	}

	/**
	 * @return list<string> The URLs of a page's stylesheets, also those that are only preloaded until a script takes over.
	 */
	public static function stylesheets_of( string $html ): array {
		$urls = [];
		$tags = new Html( $html );
		while ( $tags->next_tag( [ 'tag_name' => 'LINK' ] ) ) {
			if ( 1 === preg_match( '/stylesheet|preload style/i', $tags->get_attribute( 'rel' ) . ' ' . $tags->get_attribute( 'as' ) ) ) {
				$urls[] = \WP_Http::make_absolute_url( (string) $tags->get_attribute( 'href' ), home_url( '/' ) );
			}
		}
		return array_values( array_unique( $urls ) );
	}

	/**
	 * No other host is asked, so what lies there is left out.
	 *
	 * @return list<string> The text of each of a page's stylesheets.
	 * @throws Failure If one cannot be fetched.
	 */
	public function css_of( string $html ): array {
		$texts   = array_values( iterator_to_array( Html::styles( $html ) ) );
		$fetched = 0;
		foreach ( self::stylesheets_of( $html ) as $url ) {
			$path = $this->assets->find( $url );
			if ( null !== $path ) {
				$texts[] = (string) file_get_contents( $path ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
			} elseif ( $this->assets->is_same_site( $url ) && ++$fetched <= self::MAX_FETCHED ) {
				$texts[] = $this->fetch( $url )[0];
			}
		}
		return $texts;
	}
}
