<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Css\Formatter;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Preview\Analysis;
use Kntnt\Global_Styles\Preview\Canvas_Css;
use Kntnt\Global_Styles\Preview\Theme;
use Kntnt\Global_Styles\Stylesheet\Decoder;
use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Limits;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Stylesheet\Suggestions;

/**
 * Lends the CSS engine to the editor. These routes store nothing.
 *
 * @internal
 */
final class Editor_Routes {

	public function __construct(
		private readonly Filters $filters,
		private readonly Canvas_Css $canvas,
		private readonly Suggestions $suggestions,
		private readonly Publisher $publisher,
	) {}

	public function register(): void {
		$css        = [ 'css' => Route::text( __( 'The stylesheet as it was typed.', 'kntnt-global-styles' ) ) ];
		$suggestion = Route::object_of( array_fill_keys( [ 'name', 'description' ], Route::STRING ) );
		$problem    = Route::object_of( array_fill_keys( [ 'from', 'to' ], Route::INTEGER ) + array_fill_keys( [ 'message', 'block' ], Route::STRING ) );
		$preview    = [
			'css'         => Route::STRING,
			'suggestions' => Route::list_of( $suggestion ),
			'groups'      => Route::list_of( Route::list_of( Route::STRING ) ),
			'terms'       => Group_Routes::schema(),
			'tokens'      => Token_Routes::schema(),
			'tokenCss'    => Route::STRING,
			'filtered'    => Route::BOOLEAN,
			'problems'    => Route::list_of( $problem ),
		];
		$decoded    = [
			'css'    => Route::STRING,
			'notice' => Route::STRING_OR_NULL,
		];
		$theme      = [
			'properties'     => Route::STRING_MAP,
			'variable_names' => Route::list_of( Route::STRING ),
			'palette'        => Route::list_of( Route::object_of( array_fill_keys( [ 'name', 'variable' ], Route::STRING ) ) ),
			'additional_css' => Route::STRING,
			'home'           => Route::STRING,
			'breakpoints'    => Route::STRING_MAP,
			'blocks'         => Route::list_of( Route::STRING ),
		];

		Route::register( '/preview', Route::object_of( $preview ), [ Route::endpoint( 'POST', fn ( \WP_REST_Request $request ): array => $this->preview( $request['css'] ), $css ) ] );
		Route::register( '/format', Route::object_of( [ 'css' => Route::STRING ] ), [ Route::endpoint( 'POST', self::format( ... ), $css ) ] );
		Route::register( '/decode', Route::object_of( $decoded ), [ Route::endpoint( 'POST', self::decode( ... ), [ 'file' => Route::text( __( 'The bytes of a CSS file, in Base64.', 'kntnt-global-styles' ) ) ] ) ] );
		Route::register( '/theme', Route::object_of( $theme ), [ Route::endpoint( 'GET', self::theme( ... ) ) ] );
	}

	/**
	 * @return array<string, mixed>
	 */
	private function preview( string $css ): array {
		Limits::check( $css );
		$offered = $this->suggestions->for_css( $css ) + $this->suggestions->tokens_for( $css );
		// The others are sent only where they apply.
		return [
			'css'         => $this->canvas->prepare( $this->filters->minimize( $css ) ),
			'suggestions' => $offered['suggestions'],
		] + Analysis::of( $css, $this->publisher->url() ) + array_filter( $offered + [ 'filtered' => $this->filters->may_change_meaning() ] );
	}

	/**
	 * @return array{css: string}
	 */
	private static function format( \WP_REST_Request $request ): array {
		Limits::check( $request['css'] );
		return [ 'css' => Formatter::format( $request['css'] ) ?? throw new Failure( 'unformattable', __( 'The text is left as it is, since formatting could change what it means. Fix its syntax errors first.', 'kntnt-global-styles' ) ) ];
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function decode( \WP_REST_Request $request ): array {
		$bytes = base64_decode( $request['file'], true ); // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- JSON cannot carry bytes otherwise.
		if ( false === $bytes ) {
			throw new Failure( 'not_base64', __( 'The file is not in Base64.', 'kntnt-global-styles' ) );
		}
		$decoded = Decoder::decode( $bytes );
		Limits::check_size( strlen( $decoded['css'] ) );
		return $decoded;
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function theme(): array {
		return [
			'properties'     => (object) Theme::properties(),
			'variable_names' => Theme::variable_names(),
			'palette'        => Theme::palette(),
			'additional_css' => Theme::additional_css(),
			'home'           => home_url( '/' ),
			'breakpoints'    => (object) Theme::breakpoints(),
			'blocks'         => Theme::block_names(),
		];
	}
}
