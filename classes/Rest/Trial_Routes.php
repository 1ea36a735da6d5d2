<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Preview\Page_Finder;
use Kntnt\Global_Styles\Preview\Sample_Page;
use Kntnt\Global_Styles\Preview\Site_Preview;
use Kntnt\Global_Styles\Preview\Trial;
use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Limits;

/**
 * What the editor needs to try a text on the site's real pages. These routes store nothing.
 *
 * @internal
 */
final class Trial_Routes {

	public function __construct( private readonly Filters $filters ) {}

	public function register(): void {
		$page    = Route::object_of( array_fill_keys( [ 'url', 'title', 'nonce' ], Route::STRING ) + [ 'edit' => Route::STRING_MAP ] );
		$content = array_fill_keys( [ 'type', 'id' ], Route::STRING + [ 'default' => '' ] );
		$css     = [ 'css' => Route::text( __( 'The stylesheet as it was typed.', 'kntnt-global-styles' ) ) ];

		Route::register( '/trial', Route::list_of( $page ), [ Route::endpoint( 'POST', self::trial( ... ), $content ) ] );
		Route::register( '/pages', Route::list_of( Route::STRING ), [ Route::endpoint( 'GET', self::pages( ... ) ) ] );
		Route::register( '/minimize', Route::object_of( [ 'css' => Route::STRING ] ), [ Route::endpoint( 'POST', $this->minimize( ... ), $css ) ] );
	}

	/**
	 * @return list<array<string, mixed>>
	 */
	private static function trial( \WP_REST_Request $request ): array {
		Trial::check_right( $request['type'], $request['id'] );
		$describe = static fn ( Sample_Page $page ): array => [
			'url'   => Site_Preview::url_of( $page->url ),
			'title' => $page->name(),
			'nonce' => wp_create_nonce( Trial::FIELD ),
		] + array_filter( [ 'edit' => $page->edit ] );
		return array_map( $describe, ( new Page_Finder() )->pages_for( $request['type'], $request['id'] ) );
	}

	/**
	 * @return list<string> The address of one page of each of the site's commonest kinds, without our stylesheet.
	 */
	private static function pages(): array {
		$address = static fn ( Sample_Page $page ): string => Site_Preview::url_as_published( $page->url );
		return array_map( $address, array_slice( ( new Page_Finder() )->one_of_each_kind(), 0, Page_Finder::MOST_PAGES ) );
	}

	/**
	 * @return array{css: string} What the published file would hold.
	 */
	private function minimize( \WP_REST_Request $request ): array {
		Limits::check( $request['css'] );
		return [ 'css' => $this->filters->minimize( $request['css'] ) ];
	}
}
