<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Preview\Names_In_Use;

/**
 * Tells the editor which names in CSS from elsewhere the site uses already.
 *
 * @internal
 */
final class Transfer_Routes {

	public function __construct( private readonly Names_In_Use $in_use ) {}

	public function register(): void {
		$names = Route::list_of( Route::STRING );
		$args  = [
			'names'  => $names + [ 'default' => [] ],
			'except' => Route::INTEGER + [ 'default' => 0 ],
		];
		$among = fn ( \WP_REST_Request $request ): array => $this->in_use->among( array_values( $request['names'] ), $request['except'] );
		Route::register( '/names-in-use', $names, [ Route::endpoint( 'POST', $among, $args ) ] );
	}
}
