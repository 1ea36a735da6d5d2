<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Tests\Site_Case;
use Kntnt\Global_Styles\Usage\Body_Classes;

final class BodyClassesTest extends Site_Case {

	private function save( $id, $classes ) {
		Body_Classes::register();
		$request = new \WP_REST_Request( 'POST', "/wp/v2/posts/$id" );
		$request->set_body_params( [ 'meta' => [ Body_Classes::META => $classes ] ] );
		return rest_do_request( $request )->get_status();
	}

	private function body_tag( $query ) {
		$GLOBALS['wp_query']->query( is_array( $query ) ? $query : [ 'p' => $query ] );
		ob_start();
		body_class();
		$tag = new \WP_HTML_Tag_Processor( '<body ' . ob_get_clean() . '>' );
		$tag->next_tag();
		$GLOBALS['wp_query']->init();
		return $tag;
	}

	public function test_an_author_sets_them_on_own_posts_alone_and_they_stay_text() {
		$foreign = $this->add_post( '' );
		$this->log_in( 'author' );
		$own = $this->add_post( '', [ 'post_author' => get_current_user_id() ] );

		$this->assertSame( 403, $this->save( $foreign, 'dark' ) );
		$this->assertSame( 200, $this->save( $own, " md:dark\n404 md:dark \"onload=\"x" ) );
		$this->assertSame( 'md:dark 404 "onload="x', get_post_meta( $own, Body_Classes::META, true ) );
		$this->assertStringEndsWith( ' md:dark 404 "onload="x', $this->body_tag( $own )->get_attribute( 'class' ) );
		$this->assertSame( [ 'class' ], $this->body_tag( $own )->get_attribute_names_with_prefix( '' ) );
		$this->assertNull( get_post_meta( $foreign )[ Body_Classes::META ] ?? null );
	}

	public function test_an_archive_gets_those_of_the_page_that_stands_for_it() {
		require_once dirname( __DIR__, 2 ) . '/fixtures/shop.php';
		$this->log_in( 'administrator' );
		$page = $this->add_post( '', [ 'post_type' => 'page' ] );
		update_post_meta( $page, Body_Classes::META, 'dark' );
		$public = array_fill_keys( [ 'public', 'has_archive' ], true );
		array_map( fn ( $type ) => register_post_type( $type, $public ), [ 'product', 'event' ] );
		$is_dark = fn ( $type, $more = [] ) => $this->body_tag( [ 'post_type' => $type ] + $more )->has_class( 'dark' );

		$this->assertSame( [ false, false ], [ $is_dark( 'product' ), $is_dark( 'event' ) ] );
		update_option( 'woocommerce_shop_page_id', $page );
		$this->assertSame( [ true, false, false ], [ $is_dark( 'product' ), $is_dark( 'product', [ 's' => 'hat' ] ), $is_dark( 'event' ) ] );
		update_option( 'page_for_event', $page );
		$this->assertTrue( $is_dark( 'event' ) );

		update_option( 'show_on_front', 'page' );
		update_option( 'page_for_posts', $page );
		$this->assertTrue( $this->body_tag( [ 'pagename' => get_post( $page )->post_name ] )->has_class( 'dark' ) );

		$this->assertFalse( $this->body_tag( [ 'cat' => 1 ] )->has_class( 'dark' ) );
		add_filter( 'kntnt-global-styles-body-classes-post', fn ( $id ) => is_category() ? $page : $id );
		$this->assertTrue( $this->body_tag( [ 'cat' => 1 ] )->has_class( 'dark' ) );
		array_map( unregister_post_type( ... ), [ 'product', 'event' ] );
	}

	public function test_translation_plugins_are_told_to_copy_them_once() {
		$config = simplexml_load_file( dirname( __DIR__, 3 ) . '/wpml-config.xml' );
		$this->assertSame( [ Body_Classes::META ], array_map( strval( ... ), $config->xpath( 'custom-fields/custom-field[@action="copy-once"]' ) ) );
	}

	public function test_the_index_follows_them() {
		$this->log_in( 'administrator' );
		$id = $this->add_post( '' );
		$this->build_index();
		$uses = fn () => array_column( $this->rest( 'GET', '/classes' )[1], 'uses', 'name' )['dark'] ?? 0;
		$this->save( $id, 'dark' );
		$this->assertSame( 1, $uses() );
		$this->save( $id, '' );
		$this->assertSame( 0, $uses() );
	}
}
