<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles;

use Kntnt\Global_Styles\Preview\Guide_Request;
use Kntnt\Global_Styles\Preview\Trial;
use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Stylesheet\Store;
use Kntnt\Global_Styles\Stylesheet\Suggestions;

/**
 * Loads a built entry of our user interface, with its styles, translations and first state.
 *
 * @internal
 */
final class Bundle {

	/**
	 * @param string $entry Its name in webpack.config.js.
	 */
	public function __construct(
		private readonly string $entry,
		private readonly string $plugin_file,
		private readonly Store $store,
		private readonly Suggestions $suggestions,
		private readonly Filters $filters,
		private readonly Publisher $publisher,
	) {}

	public function is_built(): bool {
		return is_file( $this->path( "js/$this->entry.asset.php" ) ) && is_file( $this->path( "js/$this->entry.js" ) );
	}

	/**
	 * @param list<string>         $without Dependencies that this screen must not get.
	 * @param array<string, mixed> $site    What this screen knows beyond what all do.
	 */
	public function enqueue( array $without = [], array $site = [] ): void {
		$asset  = require $this->path( "js/$this->entry.asset.php" );
		$handle = "kntnt-global-styles-$this->entry";

		wp_enqueue_script( $handle, plugins_url( "js/$this->entry.js", $this->plugin_file ), array_diff( $asset['dependencies'], $without ), $asset['version'], true );
		wp_set_script_translations( $handle, 'kntnt-global-styles', $this->path( 'languages' ) );
		wp_add_inline_script( $handle, sprintf( 'wp.data.dispatch( "kntnt-global-styles" ).start( %s );', self::json( $this->initial_state( $site ) ) ) );
		$this->load_chunk_translations( $handle );
		wp_enqueue_style( $handle, plugins_url( "css/$this->entry.css", $this->plugin_file ), [ 'wp-components' ], $asset['version'] );
	}

	/**
	 * @param array<string, mixed> $site
	 * @return array<string, mixed>
	 */
	private function initial_state( array $site ): array {
		$css = $this->store->css();

		return [
			'site'     => $site + [
				'isBlockTheme'  => wp_is_block_theme(),
				'isHintedOnly'  => $this->suggestions->are_binding(),
				'isPresetsOnly' => $this->suggestions->are_presets_binding(),
				'reachesPages'  => true,
				'markedPage'    => '',
				'trialNonce'    => Capability::granted() ? wp_create_nonce( Trial::FIELD ) : '',
				'guideUrl'      => current_user_can( 'edit_posts' ) ? Guide_Request::url() : '',
				'screenUrl'     => admin_url( 'themes.php?page=kntnt-global-styles' ),
				'fileUrl'       => $this->publisher->url(),
				'backupKey'     => sprintf( 'kntnt-global-styles:%s:%d:', site_url( '', 'relative' ), get_current_user_id() ),
			],
			'canEdit'  => Capability::granted(),
			'filtered' => $this->filters->may_change_meaning(),
		] + $this->suggestions->for_css( $css ) + $this->suggestions->tokens_for( $css );
	}

	/**
	 * WordPress keeps one translation file a script, and knows nothing of the chunks that webpack loads.
	 */
	private function load_chunk_translations( string $owner ): void {
		foreach ( glob( $this->path( 'js/lazy-*.js' ) ) ?: [] as $chunk ) {
			$handle = "$owner-" . basename( $chunk, '.js' );
			wp_register_script( $handle, plugin_dir_url( $this->plugin_file ) . 'js/' . basename( $chunk ), [], '1', true );
			wp_set_script_translations( $handle, 'kntnt-global-styles', $this->path( 'languages' ) );
			$translations = wp_scripts()->print_translations( $handle, false );
			wp_deregister_script( $handle );
			if ( $translations ) {
				wp_add_inline_script( $owner, $translations, 'before' );
			}
		}
	}

	private function path( string $relative ): string {
		return plugin_dir_path( $this->plugin_file ) . $relative;
	}

	public static function build_message(): string {
		/* translators: %s: a shell command. */
		return sprintf( __( 'The editor of Kntnt Global Styles is not built. Run “%s” in the plugin’s folder, or install the release zip. Your published CSS still works.', 'kntnt-global-styles' ), 'npm install && npm run build' );
	}

	public static function json( mixed $value ): string {
		return (string) wp_json_encode( $value, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES );
	}
}
