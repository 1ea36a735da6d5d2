<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

use Kntnt\Global_Styles\Css\Pruner;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Optimize\Asset_Reader;
use Kntnt\Global_Styles\Optimize\Lessons;
use Kntnt\Global_Styles\Optimize\Local_Assets;
use Kntnt\Global_Styles\Optimize\Serve\Page;
use Kntnt\Global_Styles\Optimize\Shorten\Name_Map;
use Kntnt\Global_Styles\Settings;
use Kntnt\Global_Styles\Stylesheet\Page_Caches;
use Kntnt\Global_Styles\Stylesheet\Publisher;

/**
 * What the Optimize tab and WP-CLI can do.
 *
 * @internal
 */
final class Optimizer {

	public function __construct(
		private readonly Builder $builder,
		private readonly Publisher $publisher,
		private readonly Lessons $lessons,
		private readonly Local_Assets $assets,
		private readonly Name_Map $map,
		private readonly Settings $settings,
		private readonly Scheduler $scheduler,
		private readonly Page_Caches $caches,
	) {}

	/**
	 * The CSS that some pages need, whatever the rest of the site uses.
	 *
	 * @param list<string> $pages The HTML of each.
	 */
	public function css_for( array $pages ): string {
		$known = $this->builder->gather();
		$used  = [];
		foreach ( $pages as $html ) {
			$page = new Page( $html );
			if ( ! $page->is_whole ) {
				throw new Failure( 'incomplete_html', __( 'A page ends in the middle of a tag, comment or script, so its classes cannot all be read.', 'kntnt-global-styles' ) );
			}
			( new Asset_Reader( $this->assets, $page->mentions ) )->read_urls( $page->assets, null );
			$used += $page->classes + $page->mentions->in_scripts( $known->classes );
		}
		return Pruner::prune( $known->content, $known->with_protected( $used ) )['css'];
	}

	/**
	 * @param array<string, mixed> $changes Valid by the settings' schema.
	 */
	public function change_settings( array $changes ): void {
		$before = $this->settings_for_visitors();
		$this->settings->update( $changes );
		$this->scheduler->build_now();
		if ( $this->settings_for_visitors() !== $before ) {
			$this->caches->purge_soon();
		}
	}

	public function forget(): void {
		$this->lessons->forget();
		$this->rebuild();
	}

	public function export_map( bool $reverse ): string {
		return $this->map->export( $reverse );
	}

	/**
	 * @throws Failure If the map is bad; the present one then stays.
	 */
	public function import_map( string $json, bool $reverse ): void {
		$this->map->replace( Name_Map::parse( $json, $reverse, Selectors::count_classes( $this->publisher->content() ) ) );
		$this->rebuild();
	}

	public function reset_map(): void {
		$this->map->replace( [] );
		$this->rebuild();
	}

	private function rebuild(): void {
		$this->builder->build();
		if ( $this->settings->optimizes() ) {
			$this->caches->purge_soon();
		}
	}

	/**
	 * @return array<string, mixed>
	 */
	private function settings_for_visitors(): array {
		$settings = $this->settings->all();
		return $settings['prune'] || $settings['shorten'] ? array_diff_key( $settings, array_flip( [ 'suggest_unhinted', 'hinted_only', 'presets_only' ] ) ) : [];
	}
}
