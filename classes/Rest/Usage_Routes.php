<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Usage\Catalogue;
use Kntnt\Global_Styles\Usage\Index;

/**
 * The class manager's routes: the index, and the classes and their uses.
 *
 * @internal
 */
final class Usage_Routes {

	public const PROGRESS = [
		'done'  => Route::INTEGER,
		'total' => Route::INTEGER,
	];

	private const PAGE = 100;

	public function __construct(
		private readonly Index $index,
		private readonly Catalogue $catalogue,
	) {}

	public function register(): void {
		$class = array_fill_keys( [ 'name', 'description' ], Route::STRING ) + array_fill_keys( [ 'defined', 'generated' ], Route::BOOLEAN ) + [ 'uses' => Route::INTEGER ];

		Route::register(
			'/index',
			Route::object_of( self::PROGRESS ),
			[
				Route::endpoint( 'GET', fn (): array => $this->index->progress() ),
				Route::endpoint( 'POST', fn (): array => $this->index->step() ),
			]
		);
		Route::register( '/classes', Route::list_of( Route::object_of( $class ) ), [ Route::endpoint( 'GET', fn (): array => $this->catalogue->classes() ) ] );

		$page = [
			'hidden' => Route::INTEGER,
			'next'   => Route::STRING_OR_NULL,
		];
		$args = [
			'name'  => Route::text( __( 'A class name.', 'kntnt-global-styles' ) ),
			'after' => Route::STRING + [ 'default' => '' ],
		];
		Route::register( '/usage', Route::object_of( self::items() + $page ), [ Route::endpoint( 'GET', fn ( \WP_REST_Request $request ): array => $this->catalogue->where( $request['name'], $request['after'], self::PAGE ), $args ) ] );
	}

	/**
	 * The schema of a list of content.
	 *
	 * @param array<string, array<string, mixed>> $more What each item has beside its description.
	 * @return array<string, array<string, mixed>>
	 */
	public static function items( array $more = [] ): array {
		$item = array_fill_keys( [ 'type', 'label', 'title', 'edit_url' ], Route::STRING ) + [
			'id'       => [ 'type' => [ 'integer', 'string' ] ],
			'obstacle' => Route::STRING_OR_NULL,
		];
		return [ 'items' => Route::list_of( Route::object_of( $item + $more ) ) ];
	}
}
