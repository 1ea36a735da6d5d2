<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles;

use Kntnt\Global_Styles\Storage\Folder;
use Kntnt\Global_Styles\Storage\Options;
use Kntnt\Global_Styles\Storage\Preferences;
use Kntnt\Global_Styles\Stylesheet\Open_Saves;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Stylesheet\Store;
use Kntnt\Global_Styles\Usage\Index;

/**
 * Sets a site up on its first request, and removes all traces on uninstall.
 *
 * Activation is not relied on: replacing the files of version 1.1.1 fires no
 * hook, and neither does a new site in a network.
 *
 * @internal
 */
final class Lifecycle {

	public function __construct(
		private readonly Store $store,
		private readonly Publisher $publisher,
		private readonly Open_Saves $open_saves,
		private readonly Index $index,
		private readonly Options $options,
		private readonly Folder $folder,
	) {}

	/**
	 * Runs no query on a site that is set up. Version 1.1.1 shows by autoloading the CSS.
	 */
	public function set_up_if_needed(): void {
		if ( wp_installing() ) {
			return;
		}
		if ( ! $this->publisher->is_set_up() || isset( wp_load_alloptions()[ Store::OPTION ] ) ) {
			$this->set_up();
		}
		$this->open_saves->finish();
		$this->index->set_up_if_needed();
	}

	public function set_up(): void {
		// Uninstalling deletes the option too, and must not publish anew.
		if ( defined( 'WP_UNINSTALL_PLUGIN' ) ) {
			return;
		}
		$this->store->migrate();
		$this->publisher->refresh();
	}

	/**
	 * CSS and content may have changed while the plugin was off. Other sites publish on their
	 * own next request, when their own theme's and plugins' filters are in place.
	 */
	public function activate( bool $is_network_wide ): void {
		if ( $is_network_wide && ! wp_is_large_network() ) {
			self::on_every_site(
				function (): void {
					$this->store->migrate();
					$this->publisher->forget();
					$this->index->forget();
				}
			);
		}
		$this->set_up();
		$this->index->restart();
	}

	public function uninstall(): void {
		self::on_every_site(
			function (): void {
				$this->options->delete_all();
				delete_post_meta_by_key( Usage\Body_Classes::META );
				Preferences::delete_all();
				$this->folder->remove();
				$this->index->uninstall();
				wp_unschedule_hook( Optimize\Build\Scheduler::CRON );
				wp_unschedule_hook( Optimize\Variant_Files::EXPIRE );
			}
		);
	}

	/**
	 * @param callable(): void $task
	 */
	private static function on_every_site( callable $task ): void {
		if ( ! is_multisite() ) {
			$task();
			return;
		}
		$query = [
			'fields' => 'ids',
			'number' => 0,
		];
		foreach ( get_sites( $query ) as $site_id ) {
			switch_to_blog( $site_id );
			try {
				$task();
			} finally {
				restore_current_blog();
			}
		}
	}
}
