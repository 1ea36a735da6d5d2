<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Css\Merge\Side;
use Kntnt\Global_Styles\Stylesheet\History;
use Kntnt\Global_Styles\Stylesheet\Merging;
use Kntnt\Global_Styles\Stylesheet\Snapshot;

/**
 * Merges a draft with a newer published text for the editor, and stores nothing.
 *
 * @internal
 */
final class Merge_Routes {

	public function __construct( private readonly Merging $merging, private readonly History $history ) {}

	public function register(): void {
		$args   = [
			'css'     => Route::text( __( 'The stylesheet as it was typed.', 'kntnt-global-styles' ) ),
			'version' => Route::text( __( 'The version that the text was edited from.', 'kntnt-global-styles' ) ),
			'theirs'  => Route::text( __( 'The text to merge it with.', 'kntnt-global-styles' ) ),
			'base'    => Route::STRING,
			'choices' => Route::list_of( Route::STRING + [ 'enum' => array_column( Side::cases(), 'value' ) ] ),
		];
		$answer = [
			'css'     => Route::STRING,
			'clashes' => Route::list_of( Route::object_of( array_fill_keys( [ 'where', 'base', 'mine', 'theirs', 'whole' ], Route::STRING ) ) ),
			'merged'  => self::news_schema(),
		];
		Route::register( '/merge', Route::object_of( $answer ), [ Route::endpoint( 'POST', $this->merge( ... ), $args ) ] );
	}

	/**
	 * @return array<string, mixed>
	 */
	public static function news_schema(): array {
		return Route::object_of(
			[
				'authors' => Route::list_of( Route::STRING ),
				'renamed' => Route::list_of( Route::object_of( array_fill_keys( [ 'from', 'to' ], Route::STRING ) ) ),
			]
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	private function merge( \WP_REST_Request $request ): array {
		// A draft that the browser has kept knows only its version. Before the first save, that was of no text.
		$base   = $request['base'] ?? ( Snapshot::hash( '' ) === $request['version'] ? '' : $this->history->css_of_version( $request['version'] ) );
		$merged = $this->merging->merge( $request['css'], $base, new Snapshot( $request['theirs'] ), array_map( Side::from( ... ), $request['choices'] ?? [] ) );
		return [
			'css'     => $merged->css,
			'clashes' => $merged->clashes,
			'merged'  => $merged->news(),
		];
	}
}
