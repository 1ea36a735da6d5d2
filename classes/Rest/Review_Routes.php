<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Markup\Core_Classes;
use Kntnt\Global_Styles\Preview\Guide_Request;
use Kntnt\Global_Styles\Preview\Review_Clues;
use Kntnt\Global_Styles\Preview\Review_Content;
use Kntnt\Global_Styles\Preview\Review_Pages;
use Kntnt\Global_Styles\Preview\Sample_Page;
use Kntnt\Global_Styles\Preview\Site_Preview;
use Kntnt\Global_Styles\Usage\Catalogue;
use Kntnt\Global_Styles\Usage\Index;
use Kntnt\Global_Styles\Usage\Table;

/**
 * Names the pages for the review of a draft, and for a look at what the site prints. It gets names from the changed rules, and never the draft.
 *
 * @internal
 */
final class Review_Routes {

	public function __construct( private readonly Index $index, private readonly Table $table, private readonly Catalogue $catalogue ) {}

	public function register(): void {
		$names  = Route::list_of( Route::STRING ) + [ 'default' => [] ];
		$args   = [
			'classes'   => $names,
			'clues'     => Route::list_of( Route::object_of( array_fill_keys( [ 'classes', 'texts' ], Route::list_of( Route::STRING ) ) ) ) + [ 'default' => [] ],
			'variables' => $names,
			'lost'      => $names,
			'offset'    => Route::INTEGER + array_fill_keys( [ 'default', 'minimum' ], 0 ),
		];
		$answer = [
			'pages'      => Route::list_of( Route::object_of( array_fill_keys( [ 'url', 'title' ], Route::STRING ) + [ 'is_using' => Route::BOOLEAN ] ) ),
			'next'       => [ 'type' => [ 'integer', 'null' ] ],
			'total'      => Route::INTEGER,
			'is_shared'  => Route::BOOLEAN,
			'is_indexed' => Route::BOOLEAN,
			'lost_uses'  => Route::list_of( Route::INTEGER ),
		];
		Route::register( '/review', Route::object_of( $answer ), [ Route::endpoint( 'POST', $this->pages( ... ), $args ) ] );
		$printed = [
			'pages'   => $answer['pages'],
			'by_core' => Route::list_of( Route::STRING ),
		];
		Route::register( '/printed', Route::object_of( $printed ), [ Route::endpoint( 'POST', $this->printed( ... ), compact( 'names' ) ) ] );
	}

	/**
	 * @return array<string, mixed> A page of each kind, and pages with the shortcodes and blocks of plugins.
	 */
	private function printed( \WP_REST_Request $request ): array {
		$clues   = new Review_Clues( [ [ 'texts' => Review_Clues::texts_for_plugins() ] ], [], $this->table );
		$pages   = new Review_Pages( new Review_Content( $clues, $this->table, $this->catalogue ), [], $this->table );
		$first   = $pages->batch( 0 );
		$offered = [ ...$first['pages'], ...( $first['next'] ? $pages->batch( $first['next'] )['pages'] : [] ) ];
		return [
			'pages'   => array_map( static fn ( array $page ): array => self::describe( ...$page ), $offered ),
			'by_core' => array_values( array_filter( $request['names'], Core_Classes::is_printed( ... ) ) ),
		];
	}

	/**
	 * @return array<string, mixed>
	 */
	private function pages( \WP_REST_Request $request ): array {
		$this->index->catch_up();
		// A small site is then indexed whole, and a large one goes on in the background.
		if ( ! $this->index->is_complete() ) {
			$this->index->step();
		}
		$clues   = new Review_Clues( [ [ 'classes' => $request['classes'] ], ...array_values( $request['clues'] ) ], $request['variables'], $this->table );
		$content = new Review_Content( $clues, $this->table, $this->catalogue );
		$batch   = ( new Review_Pages( $content, $clues->classes, $this->table ) )->batch( $request['offset'] );

		// It shows the hinted classes that no page uses yet.
		if ( ! $request['offset'] && current_user_can( 'edit_posts' ) ) {
			$batch['pages'][] = [ new Sample_Page( 'guide', Guide_Request::url(), __( 'Style guide', 'kntnt-global-styles' ), [] ), false ];
		}

		return [
			'pages'      => array_map( static fn ( array $page ): array => self::describe( ...$page ), $batch['pages'] ),
			'next'       => $batch['next'],
			'total'      => count( $content->posts ),
			'is_shared'  => [] !== $content->holders,
			'is_indexed' => $this->index->is_complete(),
			'lost_uses'  => array_map( $this->table->count( ... ), $request['lost'] ),
		];
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function describe( Sample_Page $page, bool $is_using ): array {
		return [
			'url'      => Site_Preview::url_as_published( $page->url ),
			'title'    => $page->name(),
			'is_using' => $is_using,
		];
	}
}
