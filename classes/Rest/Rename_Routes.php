<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Markup\Class_List;
use Kntnt\Global_Styles\Usage\Field;
use Kntnt\Global_Styles\Usage\Format;
use Kntnt\Global_Styles\Usage\Old_Names;
use Kntnt\Global_Styles\Usage\Rename;
use Kntnt\Global_Styles\Usage\Search\Search;

/**
 * The routes that rename a class, find where it is named, and retire an old name.
 *
 * @internal
 */
final class Rename_Routes {

	public function __construct(
		private readonly Rename $rename,
		private readonly Old_Names $old_names,
		private readonly Search $search,
	) {}

	public function register(): void {
		$this->register_rename( Usage_Routes::PROGRESS + Usage_Routes::items( [ 'changed' => Route::BOOLEAN ] ) );
		$this->register_mentions();
		$this->register_old_names();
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
			'next'     => Route::list_of( Route::object_of( $names ) ),
		];
		$plan     = array_fill_keys( [ 'selectors', 'uses' ], Route::INTEGER ) + array_fill_keys( [ 'hint', 'exists' ], Route::BOOLEAN );
		$contents = Route::list_of( Route::STRING );
		$texts    = [
			'contents' => $contents + [ 'default' => [] ],
			'styles'   => Route::BOOLEAN + [ 'default' => false ],
		];

		$rename = $names + [ 'merge' => Route::BOOLEAN + [ 'default' => false ] ];

		Route::register(
			'/rename',
			Route::object_of( $step ),
			[
				Route::endpoint( 'GET', fn (): array => [ 'pending' => $this->rename->pending() ] + array_filter( [ 'next' => $this->rename->next() ] ) ),
				Route::endpoint( 'POST', fn ( \WP_REST_Request $request ): array => $this->rename->step( $request['from'], $request['to'], $request['merge'], $request['next'] ), $rename + [ 'next' => Route::list_of( Route::object_of( $rename ) ) + [ 'default' => [] ] ] ),
			]
		);
		Route::register( '/rename/plan', Route::object_of( $plan ), [ Route::endpoint( 'GET', fn ( \WP_REST_Request $request ): array => $this->rename->plan( $request['from'], $request['to'] ), $names ) ] );
		Route::register( '/rename/content', $contents, [ Route::endpoint( 'POST', self::rename_content( ... ), $names + $texts ) ] );
	}

	private function register_mentions(): void {
		$item = [
			'name'    => Route::STRING,
			'selects' => Route::BOOLEAN,
		];
		$page = [
			'hidden' => Route::object_of( [] ) + [ 'additionalProperties' => Route::INTEGER ],
			'next'   => Route::STRING_OR_NULL,
		];
		$args = array_fill_keys( [ 'names', 'to', 'after' ], Route::STRING + [ 'default' => '' ] );
		Route::register( '/mentions', Route::object_of( Usage_Routes::PROGRESS + Usage_Routes::items( $item ) + $page ), [ Route::endpoint( 'GET', $this->mentions( ... ), $args ) ] );
	}

	private function register_old_names(): void {
		$row    = array_fill_keys( [ 'name', 'to' ], Route::STRING ) + [ 'defined' => Route::BOOLEAN ];
		$retire = function ( \WP_REST_Request $request ): array {
			$this->old_names->retire( $request['name'] );
			return $this->old_names->all();
		};
		Route::register(
			'/old-names',
			Route::list_of( Route::object_of( $row ) ),
			[
				Route::endpoint( 'GET', fn (): array => $this->old_names->all() ),
				Route::endpoint( 'DELETE', $retire, [ 'name' => Route::text( __( 'The old name to retire.', 'kntnt-global-styles' ) ) ] ),
			]
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	private function mentions( \WP_REST_Request $request ): array {
		$names = array_map( strval( ... ), array_keys( Class_List::split( $request['names'] ) ) );
		$step  = $this->search->step( $names, $request['to'], $request['after'] );
		return array_replace( $step, [ 'hidden' => (object) $step['hidden'] ] );
	}

	/**
	 * Renames in content, or in the JSON of the site's Styles, that is open in the editor and not saved.
	 *
	 * @return array<string>
	 */
	private static function rename_content( \WP_REST_Request $request ): array {
		Rename::check_names( $request['from'], $request['to'] );
		$format = $request['styles'] ? Format::Json : Format::Markup;
		return array_map( static fn ( string $content ): string => ( new Field( $format, $content ) )->renamed( $request['from'], $request['to'] ), $request['contents'] );
	}
}
