<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

defined( 'ABSPATH' ) || exit;

/**
 * Makes one request see a widget area as the editor has it.
 *
 * @internal
 */
final class Unsaved_Sidebar {

	/**
	 * @param list<array{id?: string, content?: string}> $widgets A block widget has content. A new one has no id.
	 */
	public function __construct( private readonly string $id, private readonly array $widgets ) {}

	public function show(): void {
		$block_widget = $GLOBALS['wp_widget_factory']->get_widget_object( 'block' );
		if ( ! $block_widget instanceof \WP_Widget ) {
			return;
		}
		$instances = (array) $block_widget->get_settings();
		$next      = max( [ 1, ...array_filter( array_keys( $instances ), is_int( ... ) ) ] ) + 1;
		$ids       = [];
		foreach ( $this->widgets as $widget ) {
			if ( ! isset( $widget['content'] ) ) {
				$ids[] = $widget['id'] ?? '';
				continue;
			}
			$number               = preg_match( '/^block-(\d+)$/', $widget['id'] ?? '', $match ) ? (int) $match[1] : $next++;
			$instances[ $number ] = $block_widget->update( [ 'content' => $widget['content'] ], $instances[ $number ] ?? [] );
			$block_widget->_set( $number );
			$block_widget->_register_one( $number );
			$ids[] = $block_widget->id;
		}
		add_filter( 'pre_option_widget_block', static fn (): array => $instances + [ '_multiwidget' => 1 ] );
		add_filter( 'sidebars_widgets', fn ( mixed $sidebars ): array => [ $this->id => $ids ] + (array) $sidebars, PHP_INT_MIN );
	}
}
