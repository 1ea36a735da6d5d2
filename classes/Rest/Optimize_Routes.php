<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Optimize\Build\Optimizer;
use Kntnt\Global_Styles\Optimize\Build\Report;

/**
 * The Optimize tab's routes.
 *
 * @internal
 */
final class Optimize_Routes {

	public function __construct( private readonly Optimizer $optimizer, private readonly Report $report ) {}

	public function register(): void {
		$sizes  = Route::object_of( array_fill_keys( [ 'raw', 'gzip' ], Route::INTEGER ) );
		$served = [
			'optimized' => [ 'type' => [ 'boolean', 'null' ] ],
			'message'   => Route::STRING,
		];
		$report = [
			'before'      => $sizes,
			'after'       => $sizes,
			'gain'        => Route::object_of( array_fill_keys( [ 'guard', 'list', 'one_view', 'five_views' ], Route::INTEGER ) ),
			'advice'      => Route::list_of( Route::STRING ),
			'unread'      => Route::list_of( Route::STRING ),
			'dropped'     => Route::list_of( Route::STRING ),
			'names'       => Route::list_of( Route::object_of( array_fill_keys( [ 'name', 'short', 'reason' ], Route::STRING ) ) ),
			'learned'     => Route::INTEGER,
			'warning'     => Route::STRING_OR_NULL,
			'served'      => [ 'type' => [ 'object', 'null' ] ] + Route::object_of( $served ),
			'visitor_url' => Route::STRING,
		];
		Route::register( '/optimize', Route::object_of( $report ), [ Route::endpoint( 'GET', fn (): array => $this->report->make() ) ] );
		Route::register( '/optimize/learned', Route::object_of( [] ), [ Route::endpoint( 'DELETE', $this->forget( ... ) ) ] );

		$reverse = [ 'reverse' => Route::BOOLEAN + [ 'default' => false ] ];
		Route::register(
			'/optimize/map',
			Route::object_of( [ 'json' => Route::STRING ] ),
			[
				Route::endpoint( 'GET', $this->export( ... ), $reverse ),
				Route::endpoint( 'POST', $this->import( ... ), $reverse + [ 'json' => Route::text( __( 'The map, as the text of a JSON file.', 'kntnt-global-styles' ) ) ] ),
				Route::endpoint( 'DELETE', $this->reset( ... ), $reverse ),
			]
		);
	}

	private function forget(): \stdClass {
		$this->optimizer->forget();
		return new \stdClass();
	}

	/**
	 * @return array{json: string}
	 */
	private function export( \WP_REST_Request $request ): array {
		return [ 'json' => $this->optimizer->export_map( $request['reverse'] ) ];
	}

	/**
	 * @return array{json: string}
	 */
	private function import( \WP_REST_Request $request ): array {
		$this->optimizer->import_map( $request['json'], $request['reverse'] );
		return $this->export( $request );
	}

	/**
	 * @return array{json: string}
	 */
	private function reset( \WP_REST_Request $request ): array {
		$this->optimizer->reset_map();
		return $this->export( $request );
	}
}
