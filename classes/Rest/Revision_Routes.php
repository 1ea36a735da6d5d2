<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Stylesheet\History;

/**
 * Reads the history. A revision is restored by saving its text.
 *
 * @internal
 */
final class Revision_Routes {

	public function __construct( private readonly History $history ) {}

	public function register(): void {
		$revision = [
			'id'      => Route::INTEGER,
			'version' => Route::STRING,
			'author'  => Route::STRING,
			'date'    => Route::STRING_OR_NULL,
			'bytes'   => Route::INTEGER,
			'current' => Route::BOOLEAN,
		];
		Route::register( '/revisions', Route::list_of( Route::object_of( $revision ) ), [ Route::endpoint( 'GET', fn (): array => $this->history->describe() ) ] );
		Route::register(
			'/revisions/(?P<id>\d+)',
			Route::object_of( [ 'css' => Route::STRING ] ),
			[ Route::endpoint( 'GET', fn ( \WP_REST_Request $request ): array => [ 'css' => $this->history->css( $request['id'] ) ], [ 'id' => Route::INTEGER ] ) ]
		);
	}
}
