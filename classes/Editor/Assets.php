<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Editor;

use Kntnt\Global_Styles\Bundle;
use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Preview\Content_Mark;
use Kntnt\Global_Styles\Preview\Page_Finder;


/**
 * Loads our script and styles in the block editors.
 *
 * @internal
 */
final class Assets {

	public function __construct( private readonly Bundle $bundle ) {}

	public function enqueue(): void {
		if ( $this->bundle->is_built() ) {
			// Core forbids wp-editor beside the widget editors, and our script does without it there.
			$edits_widgets = in_array( $GLOBALS['pagenow'] ?? '', [ 'widgets.php', 'customize.php' ], true );
			$this->bundle->enqueue( $edits_widgets ? [ 'wp-editor' ] : [], self::about_the_post() );
		} elseif ( Capability::granted() ) {
			// The block editor hides ordinary admin notices.
			wp_add_inline_script( 'wp-notices', sprintf( 'wp.data.dispatch( "core/notices" ).createWarningNotice( %s );', Bundle::json( Bundle::build_message() ) ) );
		}
	}

	/**
	 * @return array<string, mixed> What the post editor needs to know. Other editors have no post.
	 */
	private static function about_the_post(): array {
		$post = in_array( $GLOBALS['pagenow'] ?? '', [ 'post.php', 'post-new.php' ], true ) ? get_post() : null;
		if ( ! $post instanceof \WP_Post ) {
			return [];
		}
		$reaches_pages = Page_Finder::reaches_pages( $post->post_type );
		return [
			'reachesPages' => $reaches_pages,

			'markedPage'   => $reaches_pages && is_post_type_viewable( $post->post_type ) ? Content_Mark::url_for( $post ) : '',
		];
	}

	public function print_build_notice(): void {
		if ( ! $this->bundle->is_built() && current_user_can( 'activate_plugins' ) ) {
			wp_admin_notice( esc_html( Bundle::build_message() ), [ 'type' => 'warning' ] );
		}
	}
}
