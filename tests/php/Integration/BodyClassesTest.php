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

	private function body_tag( $id ) {
		$GLOBALS['wp_query']->query( [ 'p' => $id ] );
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
