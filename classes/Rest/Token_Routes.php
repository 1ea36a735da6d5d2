<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Usage\Catalogue;

/**
 * Gives the tokens of the published stylesheet.
 *
 * @internal
 */
final class Token_Routes {

	public function __construct( private readonly Catalogue $catalogue ) {}

	public function register(): void {
		Route::register( '/tokens', self::schema( [ 'uses' => Route::INTEGER ] ), [ Route::endpoint( 'GET', fn (): array => $this->catalogue->tokens() ) ] );
	}

	/**
	 * @param array<string, array<string, mixed>> $more What each token has beside its description.
	 *
	 * @return array<string, mixed>
	 */
	public static function schema( array $more = [] ): array {
		return Route::list_of( Route::object_of( array_fill_keys( [ 'variable', 'kind', 'label', 'value', 'slug' ], Route::STRING ) + $more ) );
	}
}
