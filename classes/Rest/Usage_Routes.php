<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Markup\Content;
use Kntnt\Global_Styles\Usage\Catalogue;
use Kntnt\Global_Styles\Usage\Index;
use Kntnt\Global_Styles\Usage\Rename;

/**
 * The class manager's routes: the index, the classes and their uses, and renaming.
 *
 * @internal
 */
final class Usage_Routes {

	private const PAGE = 100;

	public function __construct(
		private readonly Index $index,
		private readonly Catalogue $catalogue,
		private readonly Rename $rename,
	) {}

	public function register(): void {
		$progress = array_fill_keys( [ 'done', 'total' ], Route::INTEGER );
		$class    = array_fill_keys( [ 'name', 'description' ], Route::STRING ) + array_fill_keys( [ 'defined', 'generated' ], Route::BOOLEAN ) + [ 'uses' => Route::INTEGER ];
		$item     = array_fill_keys( [ 'type', 'label', 'title', 'edit_url' ], Route::STRING ) + [
			'id'       => [ 'type' => [ 'integer', 'string' ] ],
			'obstacle' => Route::STRING_OR_NULL,
		];
		$items    = [ 'items' => Route::list_of( Route::object_of( $item ) ) ];

		Route::register(
			'/index',
			Route::object_of( $progress ),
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
		Route::register( '/usage', Route::object_of( $items + $page ), [ Route::endpoint( 'GET', fn ( \WP_REST_Request $request ): array => $this->catalogue->where( $request['name'], $request['after'], self::PAGE ), $args ) ] );

		$this->register_rename( $progress + $items );
	}

	/**
	 * @param array<string, array<string, mixed>> $step What a step of the rename shares with the other answers.
	 */
	private function register_rename( array $step ): void {
		$names    = [
			'from' => Route::text( __( 'The class’s old name.', 'kntnt-global-styles' ) ),
			'to'   => Route::text( __( 'The class’s new name.', 'kntnt-global-styles' ) ),
		];
		$step    += array_fill_keys( [ 'changed', 'skipped' ], Route::INTEGER ) + [
			'finished' => Route::BOOLEAN,
			'pending'  => [ 'type' => [ 'object', 'null' ] ],
		];
		$plan     = array_fill_keys( [ 'selectors', 'uses' ], Route::INTEGER ) + array_fill_keys( [ 'hint', 'exists' ], Route::BOOLEAN );
		$contents = Route::list_of( Route::STRING );

		Route::register(
			'/rename',
			Route::object_of( $step ),
			[
				Route::endpoint( 'GET', fn (): array => [ 'pending' => $this->rename->pending() ] ),
				Route::endpoint( 'POST', fn ( \WP_REST_Request $request ): array => $this->rename->step( $request['from'], $request['to'], $request['merge'] ), $names + [ 'merge' => Route::BOOLEAN + [ 'default' => false ] ] ),
			]
		);
		Route::register( '/rename/plan', Route::object_of( $plan ), [ Route::endpoint( 'GET', fn ( \WP_REST_Request $request ): array => $this->rename->plan( $request['from'], $request['to'] ), $names ) ] );
		Route::register( '/rename/content', $contents, [ Route::endpoint( 'POST', self::rename_content( ... ), $names + [ 'contents' => $contents + [ 'default' => [] ] ] ) ] );
	}

	/**
	 * Renames in content that is open in the editor and not saved.
	 *
	 * @return array<string>
	 */
	private static function rename_content( \WP_REST_Request $request ): array {
		Rename::check_names( $request['from'], $request['to'] );
		return array_map( static fn ( string $content ): string => Content::rename( $content, $request['from'], $request['to'] ), $request['contents'] );
	}
}
