<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Limits;
use Kntnt\Global_Styles\Stylesheet\Merging;
use Kntnt\Global_Styles\Stylesheet\Snapshot;
use Kntnt\Global_Styles\Stylesheet\Status;
use Kntnt\Global_Styles\Stylesheet\Store;

/**
 * Reads and saves the stylesheet.
 *
 * @internal
 */
final class Stylesheet_Routes {

	public function __construct(
		private readonly Store $store,
		private readonly Merging $merging,
		private readonly Filters $filters,
		private readonly Status $status,
	) {}

	public function register(): void {
		$css     = Route::text( __( 'The stylesheet as it was typed.', 'kntnt-global-styles' ) );
		$version = Route::text( __( 'The version that the text was edited from.', 'kntnt-global-styles' ) );
		$base    = Route::STRING + [ 'description' => __( 'The text that it was edited from. With it, changes that were published meanwhile are merged in.', 'kntnt-global-styles' ) ];

		Route::register(
			'/stylesheet',
			Route::object_of(
				[
					'css'     => Route::STRING,
					'version' => Route::STRING,
					'warning' => Route::STRING,
					'hints'   => Route::STRING_MAP,
					'merged'  => Merge_Routes::news_schema(),
				]
			),
			[
				Route::endpoint( 'GET', fn (): array => $this->describe( $this->store->read() ) ),
				Route::endpoint( 'POST', $this->save( ... ), compact( 'css', 'version', 'base' ) ),
			]
		);
	}

	/**
	 * Core rejects JSON with invalid UTF-8 before we see it, and does not say where the fault is.
	 */
	public static function explain_bad_bytes( mixed $response, \WP_REST_Request $request ): mixed {
		if ( ! $response instanceof \WP_Error || 'rest_invalid_json' !== $response->get_error_code() || ! str_starts_with( $request->get_route(), '/' . Route::NAMESPACE . '/' ) ) {
			return $response;
		}
		[ $with, $without ] = array_map( static fn ( int $flag ): mixed => json_decode( $request->get_body(), true, 8, $flag )['css'] ?? '', [ JSON_INVALID_UTF8_SUBSTITUTE, JSON_INVALID_UTF8_IGNORE ] );
		if ( ! is_string( $with ) || ! is_string( $without ) || $with === $without ) {
			return $response;
		}
		// The two readings first differ at the first bad byte.
		return Limits::invalid_utf8( $with, strspn( $with ^ $without, "\0" ) )->to_wp_error();
	}

	/**
	 * @return array<string, mixed>
	 */
	private function save( \WP_REST_Request $request ): array {
		[ $saved, $merged ] = $this->merging->save_edit( $request['css'], $request['version'], $request['base'] );
		return $this->describe( $saved ) + array_filter( [ 'merged' => $merged?->news() ] );
	}

	/**
	 * @return array<string, mixed>
	 */
	private function describe( Snapshot $snapshot ): array {
		return [
			'css'     => $snapshot->css,
			'version' => $snapshot->version,
			'hints'   => (object) $this->filters->hints( $snapshot->css ),
		] + array_filter( [ 'warning' => $this->status->warning() ] );
	}
}
