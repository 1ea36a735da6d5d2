<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles;

use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Store;

defined( 'ABSPATH' ) || exit;

/**
 * The public API, and the one place where the parts are wired to WordPress.
 */
final class Plugin {

	private const OPTION_CHANGES = [ 'add_option_', 'update_option_', 'delete_option_' ];

	private static Services $services;

	private static ?\WP_Error $last_error = null;

	/**
	 * The stored CSS as it was typed, or '' if there is none.
	 */
	public static function get_css(): string {
		return self::$services->store()->css();
	}

	/**
	 * The path of the published file.
	 */
	public static function get_css_path(): string {
		return self::$services->publisher()->path();
	}

	/**
	 * The URL of the published file, without a version.
	 */
	public static function get_css_url(): string {
		return self::$services->publisher()->url();
	}

	/**
	 * Saves and publishes the CSS. It checks no capability: that is the caller's job.
	 *
	 * @param string $css The whole stylesheet, unslashed.
	 * @return bool False if nothing was saved; get_last_error() tells why.
	 */
	public static function set_css( string $css ): bool {
		self::$last_error = null;
		try {
			self::$services->saver()->save( $css );
		} catch ( Failure $failure ) {
			self::$last_error = $failure->to_wp_error();
		}
		return null === self::$last_error;
	}

	/**
	 * Why the last call of set_css() failed, or null if it did not.
	 */
	public static function get_last_error(): ?\WP_Error {
		return self::$last_error;
	}

	/**
	 * Declares classes that the current page may come to use, so that their rules and names are kept.
	 *
	 * @param string $classes Names parted by spaces.
	 */
	public static function declare_classes( string $classes ): void {
		self::$services->response()->declare_classes( $classes );
	}

	/**
	 * Translates class names to those that the current page will have. Names that are not shortened stay.
	 *
	 * @param string $classes Names parted by spaces.
	 */
	public static function class_names( string $classes ): string {
		return self::$services->response()->class_names( $classes );
	}

	/**
	 * @internal
	 */
	public static function boot( string $plugin_file ): void {
		$services       = new Services( $plugin_file );
		self::$services = $services;

		// Core finds our folder of translations by itself, except where the plugin is activated for a network.
		add_action( 'init', static fn () => load_plugin_textdomain( 'kntnt-global-styles', false, dirname( plugin_basename( $plugin_file ) ) . '/languages' ) );
		add_filter( 'map_meta_cap', Capability::map( ... ), 10, 3 );
		add_action( 'rest_api_init', static fn () => $services->register_routes() );
		add_filter( 'rest_request_before_callbacks', static fn ( mixed $response, mixed $handler, \WP_REST_Request $request ): mixed => Rest\Stylesheet_Routes::explain_bad_bytes( $response, $request ), 10, 3 );
		add_action( 'wp_abilities_api_categories_init', static fn () => Abilities\Ability::register_category() );
		add_action( 'wp_abilities_api_init', static fn () => $services->register_abilities() );
		add_action( 'cli_init', static fn () => $services->add_commands() );
		self::on( 'activate_' . plugin_basename( $plugin_file ), static fn ( mixed $network_wide ) => $services->lifecycle()->activate( (bool) $network_wide ), 10, 1 );

		self::wire_stylesheet( $services );
		self::wire_admin( $services );
		self::wire_screen( $services, $plugin_file );
		self::wire_previews( $services );
		self::wire_usage( $services );
		self::wire_optimizing( $services );
	}

	private static function wire_stylesheet( Services $services ): void {
		// Not before wp_loaded, so that every callback of our filters is in place.
		self::on( 'wp_loaded', static fn () => $services->lifecycle()->set_up_if_needed() );
		self::on( 'wp_enqueue_scripts', static fn () => $services->front_end()->enqueue( Preview\Site_Preview::is_requested() ), Stylesheet\Front_End::PRIORITY );
		add_filter( 'style_loader_src', static fn ( mixed $url, mixed $handle ): mixed => Stylesheet\Front_End::HANDLE === $handle ? $services->front_end()->keep_version( $url ) : $url, PHP_INT_MAX, 2 );
		Integrations\Caches::add_hooks( Stylesheet\Front_End::HANDLE );
		add_filter( 'print_styles_array', static fn ( mixed $handles ): mixed => $services->front_end()->style_old_names( $handles ) );
		// Just before a classic theme prints Additional CSS.
		self::on( 'wp_head', static fn () => add_filter( 'wp_get_custom_css', static fn ( mixed $css ): string => $services->aliases()->apply( (string) $css ) ), 100 );
		// Code that was written for version 1.1.1 may write the option itself.
		foreach ( self::OPTION_CHANGES as $change ) {
			self::on( $change . Store::OPTION, static fn () => $services->lifecycle()->set_up() );
		}
	}

	private static function wire_admin( Services $services ): void {
		self::on( 'enqueue_block_editor_assets', static fn () => $services->assets()->enqueue() );
		add_filter( 'block_editor_settings_all', static fn ( array $settings ): array => $services->canvas()->add_to_settings( $services->pickers()->prepare( $settings ) ), 9999 );
		self::on( 'admin_notices', static fn () => $services->assets()->print_build_notice() );
		self::on( 'admin_notices', static fn () => $services->notices()->print_notices() );
		self::on( 'admin_post_' . Admin\Notices::RESTORE, static fn () => $services->notices()->restore() );
		add_filter( 'site_status_tests', static fn ( array $tests ): array => $services->health()->add_site_health_test( $tests ) );
	}

	private static function wire_screen( Services $services, string $plugin_file ): void {
		self::on( 'admin_menu', static fn () => $services->screen()->add_to_menu() );
		add_filter( 'plugin_action_links_' . plugin_basename( $plugin_file ), static fn ( mixed $links ): mixed => Admin\Links::add_to_plugin_row( $links ) );
		self::on( 'admin_bar_menu', static fn ( \WP_Admin_Bar $bar ) => Admin\Links::add_to_toolbar( $bar ), 90, 1 );
		// After core has enqueued the palette.
		self::on( 'admin_enqueue_scripts', static fn () => Admin\Links::add_command(), 20 );
	}

	private static function wire_previews( Services $services ): void {
		self::on( 'init', static fn () => Preview\Guide_Request::is_made() ? $services->guide()->set_up() : null );
		self::on( 'init', static fn () => Preview\Site_Preview::set_up_if_requested( Stylesheet\Front_End::HANDLE ) );
		// After our own upkeep, which may write.
		self::on( 'wp_loaded', Preview\Trial::set_up_if_requested( ... ), 11 );
		self::on( 'wp_loaded', Preview\Content_Mark::set_up_if_requested( ... ), 11 );
	}

	private static function wire_usage( Services $services ): void {
		self::on( 'init', Usage\Body_Classes::register( ... ) );
		add_filter( 'body_class', Usage\Body_Classes::add_to_body( ... ) );
		self::on( Usage\Index::CRON, static fn () => $services->index()->run_cron() );
		foreach ( [ 'save_post', 'add_attachment', 'edit_attachment' ] as $action ) {
			self::on( $action, static fn ( mixed $id ) => $services->index()->update_post( (int) $id ), 10, 1 );
		}
		foreach ( [ 'after_delete_post', 'delete_attachment' ] as $action ) {
			self::on( $action, static fn ( mixed $id, mixed $post = null ) => $services->index()->remove_post( (int) $id, $post instanceof \WP_Post ? $post : null ), 10, 2 );
		}
		foreach ( [ 'added_post_meta', 'updated_post_meta', 'deleted_post_meta' ] as $action ) {
			self::on( $action, static fn ( mixed $meta_id, mixed $id, mixed $key ) => isset( Usage\Post_Fields::META[ (string) $key ] ) ? $services->index()->update_post( (int) $id ) : null, 10, 3 );
		}
		foreach ( [ 'saved_term', 'delete_term' ] as $action ) {
			self::on( $action, static fn ( mixed $term_id, mixed $id ) => $services->index()->update_term( (int) $id ), 10, 2 );
		}
		self::on( 'after_switch_theme', static fn () => $services->index()->update_theme() );
		foreach ( array_keys( Usage\Widgets::FIELDS ) as $type ) {
			foreach ( self::OPTION_CHANGES as $change ) {
				self::on( "{$change}widget_$type", static fn () => $services->index()->update_widgets() );
			}
		}
		add_filter( 'wpmu_drop_tables', static fn ( array $tables ): array => [ ...$tables, Usage\Table::name() ] );
	}

	private static function wire_optimizing( Services $services ): void {
		self::on( Optimize\Build\Scheduler::CRON, static fn () => $services->scheduler()->build_now() );
		self::on( 'wp_enqueue_scripts', static fn () => $services->browser_scripts()->register_class_names(), 0 );
		self::on( Optimize\Variant_Files::EXPIRE, static fn () => $services->variant_files()->expire() );
		foreach ( [ 'activated_plugin', 'after_switch_theme', 'upgrader_process_complete' ] as $action ) {
			self::on( $action, static fn () => $services->on_code_change() );
		}
		self::on( 'admin_bar_menu', static fn ( \WP_Admin_Bar $bar ) => $services->admin_bar()->add_switch( $bar ), 100, 1 );
		add_filter( 'template_include', self::before_template( ... ), PHP_INT_MAX );
	}

	/**
	 * The last hook before a template that WordPress 6.8 has. Feeds, REST and the admin never reach it.
	 */
	private static function before_template( mixed $template ): mixed {
		try {
			// The style guide has every hinted class, and must not teach that pages use them.
			if ( self::$services->settings()->optimizes() && ! Guide\Page::is_template( $template ) ) {
				self::$services->response()->start();
			}
		} catch ( \Throwable $error ) {
			Filters::log( 'optimize', $error );
		}
		return $template;
	}

	/**
	 * Hooks work that must not take the request down if the database refuses it, or holds CSS that our limits would have kept out.
	 */
	private static function on( string $action, callable $task, int $priority = 10, int $arguments = 0 ): void {
		add_action(
			$action,
			static function ( mixed ...$values ) use ( $action, $task ): void {
				try {
					$task( ...$values );
				} catch ( Failure | Css\Too_Deep $failure ) {
					Filters::log( $action, $failure );
				}
			},
			$priority,
			$arguments
		);
	}
}
