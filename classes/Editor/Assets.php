<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Editor;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Stylesheet\Store;
use Kntnt\Global_Styles\Stylesheet\Suggestions;

/**
 * Loads our script and styles in the block editors.
 *
 * @internal
 */
final class Assets {

	private const HANDLE = 'kntnt-global-styles-editor';

	public function __construct(
		private readonly string $plugin_file,
		private readonly Store $store,
		private readonly Suggestions $suggestions,
		private readonly Filters $filters,
		private readonly Publisher $publisher,
	) {}

	public function enqueue(): void {
		if ( ! $this->is_built() ) {
			// The block editor hides ordinary admin notices.
			if ( Capability::granted() ) {
				wp_add_inline_script( 'wp-notices', sprintf( 'wp.data.dispatch( "core/notices" ).createWarningNotice( %s );', self::json( self::build_message() ) ) );
			}
			return;
		}
		$asset = require $this->path( 'js/editor.asset.php' );
		// Core forbids wp-editor beside the widget editors, and our script does without it there.
		$has_documents = ! in_array( $GLOBALS['pagenow'] ?? '', [ 'widgets.php', 'customize.php' ], true );
		$dependencies  = $has_documents ? $asset['dependencies'] : array_diff( $asset['dependencies'], [ 'wp-editor' ] );

		wp_enqueue_script( self::HANDLE, plugins_url( 'js/editor.js', $this->plugin_file ), $dependencies, $asset['version'], true );
		wp_set_script_translations( self::HANDLE, 'kntnt-global-styles', $this->path( 'languages' ) );
		wp_add_inline_script( self::HANDLE, sprintf( 'wp.data.dispatch( "kntnt-global-styles" ).start( %s );', self::json( $this->initial_state() ) ) );
		$this->load_chunk_translations();

		wp_enqueue_style( self::HANDLE, plugins_url( 'css/editor.css', $this->plugin_file ), [ 'wp-components' ], $asset['version'] );
	}

	public function print_build_notice(): void {
		if ( ! $this->is_built() && current_user_can( 'activate_plugins' ) ) {
			wp_admin_notice( esc_html( self::build_message() ), [ 'type' => 'warning' ] );
		}
	}

	/**
	 * @return array<string, mixed>
	 */
	private function initial_state(): array {
		return [
			'canEdit'      => Capability::granted(),
			'isBlockTheme' => wp_is_block_theme(),
			'isFiltered'   => $this->filters->may_change_meaning(),
			'fileUrl'      => $this->publisher->url(),
			'backupKey'    => sprintf( 'kntnt-global-styles:%s:%d:', site_url( '', 'relative' ), get_current_user_id() ),
			'suggestions'  => $this->suggestions->for_css( $this->store->css() ),
			'groups'       => $this->suggestions->groups( $this->store->css() ),
		];
	}

	/**
	 * WordPress keeps one translation file a script, and knows nothing of the chunks that webpack loads.
	 */
	private function load_chunk_translations(): void {
		foreach ( glob( $this->path( 'js/lazy-*.js' ) ) ?: [] as $chunk ) {
			$handle = self::HANDLE . '-' . basename( $chunk, '.js' );
			wp_register_script( $handle, plugin_dir_url( $this->plugin_file ) . 'js/' . basename( $chunk ), [], '1', true );
			wp_set_script_translations( $handle, 'kntnt-global-styles', $this->path( 'languages' ) );
			$translations = wp_scripts()->print_translations( $handle, false );
			wp_deregister_script( $handle );
			if ( $translations ) {
				wp_add_inline_script( self::HANDLE, $translations, 'before' );
			}
		}
	}

	private function is_built(): bool {
		return is_file( $this->path( 'js/editor.asset.php' ) ) && is_file( $this->path( 'js/editor.js' ) );
	}

	private function path( string $relative ): string {
		return plugin_dir_path( $this->plugin_file ) . $relative;
	}

	private static function build_message(): string {
		/* translators: %s: a shell command. */
		return sprintf( __( 'The editor of Kntnt Global Styles is not built. Run “%s” in the plugin’s folder, or install the release zip. Your published CSS still works.', 'kntnt-global-styles' ), 'npm install && npm run build' );
	}

	private static function json( mixed $value ): string {
		return (string) wp_json_encode( $value, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES );
	}
}
