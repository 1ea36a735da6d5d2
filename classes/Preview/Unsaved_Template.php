<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

defined( 'ABSPATH' ) || exit;

/**
 * Makes one request see a template or template part as the editor has it.
 *
 * @internal
 */
final class Unsaved_Template {

	/** Plugins add their templates at any priority, and WooCommerce adapts their content right after the usual one. */
	private const PRIORITIES = [ PHP_INT_MIN, 10, PHP_INT_MAX ];

	/** @var \WeakMap<\WP_Block_Template, true> */
	private \WeakMap $swapped;

	public function __construct( private readonly \WP_Block_Template $saved, private readonly string $content ) {
		$this->swapped = new \WeakMap();
	}

	public function show(): void {
		// The Template Part block reads an edited part from its post.
		$post = $this->saved->wp_id ? get_post( $this->saved->wp_id ) : null;
		if ( $post instanceof \WP_Post ) {
			( new Unsaved_Post( $post, [ 'content' => $this->content ] ) )->show();
		}
		foreach ( self::PRIORITIES as $priority ) {
			add_filter( 'get_block_templates', fn ( mixed $all ): mixed => is_array( $all ) ? array_map( $this->swap( ... ), $all ) : $all, $priority );
			foreach ( [ 'pre_get_block_template', 'get_block_template', 'pre_get_block_file_template', 'get_block_file_template' ] as $hook ) {
				add_filter( $hook, $this->swap( ... ), $priority );
			}
		}
	}

	/**
	 * The slug decides, since a plugin's template has the plugin's name or the theme's in its id.
	 */
	private function swap( mixed $template ): mixed {
		$is_edited = $template instanceof \WP_Block_Template && $template->type === $this->saved->type && $template->slug === $this->saved->slug;
		if ( ! $is_edited || isset( $this->swapped[ $template ] ) ) {
			return $template;
		}
		$unsaved                   = clone $template;
		$unsaved->content          = Unsaved_Post::as_saved( 'post_content', $this->content );
		$this->swapped[ $unsaved ] = true;
		return $unsaved;
	}
}
