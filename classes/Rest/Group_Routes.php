<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Store;

/**
 * Gives the groups of the published stylesheet.
 *
 * @internal
 */
final class Group_Routes {

	public function __construct( private readonly Store $store, private readonly Filters $filters ) {}

	public function register(): void {
		Route::register( '/groups', self::schema(), [ Route::endpoint( 'GET', fn (): array => $this->filters->groups( $this->store->read()->css )->describe() ) ] );
	}

	/**
	 * @return array<string, mixed>
	 */
	public static function schema(): array {
		$group = [
			'name'    => Route::STRING,
			'choose'  => Route::STRING_OR_NULL,
			'blocks'  => Route::list_of( Route::STRING ),
			'classes' => Route::list_of( Route::STRING ),
			'when'    => Route::list_of( Route::STRING ),
		];
		return Route::list_of( Route::object_of( $group ) );
	}
}
