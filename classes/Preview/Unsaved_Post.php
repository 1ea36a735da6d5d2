<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

defined( 'ABSPATH' ) || exit;

/**
 * Makes one request see a post as the editor has it.
 *
 * @internal
 */
final class Unsaved_Post {

	/** The editor's names for what it edits => the post's. */
	private const FIELDS = [
		'content' => 'post_content',
		'title'   => 'post_title',
		'excerpt' => 'post_excerpt',
	];

	private const META = [
		'template'       => '_wp_page_template',
		'featured_media' => '_thumbnail_id',
	];

	private readonly \WP_Post $post;

	/** @var array<string, array<mixed>> Key => all its values. */
	private readonly array $meta;

	/**
	 * @param array<string, mixed> $edits By the names that the REST API has for them.
	 */
	public function __construct( \WP_Post $saved, array $edits ) {
		$post = clone $saved;
		foreach ( array_intersect_key( self::FIELDS, $edits ) as $name => $field ) {
			$post->$field = self::as_saved( $field, (string) $edits[ $name ], $post->ID );
		}
		// Whoever may edit a post needs no password for it, and a new post has a page like any draft.
		$post->post_password = '';
		$post->post_status   = 'auto-draft' === $post->post_status ? 'draft' : $post->post_status;

		$this->post = $post;
		$this->meta = self::meta_in( $edits, $post );
	}

	/**
	 * A field after the filters of a save, which strip HTML that the user may not write.
	 */
	public static function as_saved( string $field, string $text, int $id = 0 ): string {
		return wp_unslash( (string) sanitize_post_field( $field, wp_slash( $text ), $id, 'db' ) );
	}

	public function show(): void {
		add_filter( 'posts_results', $this->swap_in_results( ... ), PHP_INT_MIN );
		add_filter( 'get_post_metadata', $this->swap_meta( ... ), 10, 3 );
		// get_post() has no filter. It reads the cache, which only this request may see.
		if ( ! Read_Only::has_shared_cache() ) {
			wp_cache_set( $this->post->ID, (object) get_object_vars( $this->post ), 'posts' );
			return;
		}
		$this->render_instead_of( 'core/block' );
		$this->render_instead_of( 'core/navigation' );
	}

	private function swap_in_results( mixed $posts ): mixed {
		$swap = fn ( mixed $post ): mixed => $post instanceof \WP_Post && $post->ID === $this->post->ID ? clone $this->post : $post;
		return is_array( $posts ) ? array_map( $swap, $posts ) : $posts;
	}

	private function swap_meta( mixed $values, mixed $id, mixed $key ): mixed {
		return (int) $id === $this->post->ID ? $this->meta[ (string) $key ] ?? $values : $values;
	}

	/**
	 * Gives a block that refers to the post its blocks directly, since it would fetch them with get_post().
	 */
	private function render_instead_of( string $block_name ): void {
		$type   = \WP_Block_Type_Registry::get_instance()->get_registered( $block_name );
		$render = $type?->render_callback;
		if ( ! $type || ! $render ) {
			return;
		}
		$type->render_callback = function ( array $attributes, string $content, \WP_Block $block ) use ( $render ): mixed {
			if ( ( $attributes['ref'] ?? null ) !== $this->post->ID ) {
				return $render( $attributes, $content, $block );
			}
			unset( $attributes['ref'] );
			$block->parsed_block['innerBlocks']  = parse_blocks( $this->post->post_content );
			$block->parsed_block['innerContent'] = array_fill( 0, count( $block->parsed_block['innerBlocks'] ), null );
			$block->refresh_context_dependents();
			return 'core/block' === $block->name ? $block->render( [ 'dynamic' => false ] ) : $render( $attributes, $content, $block );
		};
	}

	/**
	 * @param array<string, mixed> $edits
	 * @return array<string, array<mixed>> What the REST API would let the user store.
	 */
	private static function meta_in( array $edits, \WP_Post $post ): array {
		$meta = [];
		foreach ( array_intersect_key( self::META, $edits ) as $name => $key ) {
			$meta[ $key ] = [ (string) $edits[ $name ] ];
		}
		$registered = get_registered_meta_keys( 'post', $post->post_type ) + get_registered_meta_keys( 'post' );
		foreach ( array_intersect_key( $edits['meta'] ?? [], $registered ) as $key => $value ) {
			if ( $registered[ $key ]['show_in_rest'] && $registered[ $key ]['single'] && current_user_can( 'edit_post_meta', $post->ID, $key ) ) {
				$meta[ (string) $key ] = [ sanitize_meta( (string) $key, $value, 'post', $post->post_type ) ];
			}
		}
		return $meta;
	}
}
