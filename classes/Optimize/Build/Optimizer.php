<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

use Kntnt\Global_Styles\Css\Pruner;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Optimize\Lessons;
use Kntnt\Global_Styles\Optimize\Local_Assets;
use Kntnt\Global_Styles\Optimize\Serve\Page;
use Kntnt\Global_Styles\Optimize\Serve\Response;
use Kntnt\Global_Styles\Optimize\Variant_Files;
use Kntnt\Global_Styles\Settings;
use Kntnt\Global_Styles\Stylesheet\Page_Caches;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Usage\Index;

/**
 * What the Optimize tab and WP-CLI can ask and do.
 *
 * @internal
 */
final class Optimizer {

	public function __construct(
		private readonly Builder $builder,
		private readonly Publisher $publisher,
		private readonly Index $index,
		private readonly Lessons $lessons,
		private readonly Local_Assets $assets,
		private readonly Name_Map $map,
		private readonly Variant_Files $files,
		private readonly Settings $settings,
		private readonly Scheduler $scheduler,
		private readonly Page_Caches $caches,
	) {}

	/**
	 * What the settings save. With both switches off it tells what pruning would.
	 *
	 * @param bool $prune Whether to count on pruning whatever the settings.
	 * @return array{before: array{raw: int, gzip: int}, after: array{raw: int, gzip: int}, dropped: list<string>, names: list<array{name: string, short: string, reason: string}>, learned: int, warning: string|null, visitor_url: string}
	 */
	public function report( bool $prune = false ): array {
		$known = $this->builder->gather();
		$plan  = $this->builder->plan( $known, $prune || $known->settings['prune'] || ! $known->settings['shorten'], $known->settings['shorten'] );
		$row   = static fn ( int|string $name ): array => [
			'name'   => (string) $name,
			'short'  => $plan['names'][ $name ] ?? '',
			'reason' => $plan['kept'][ $name ] ?? ( isset( $plan['names'][ $name ] ) ? '' : __( 'It has no hint.', 'kntnt-global-styles' ) ),
		];
		return [
			'before'      => self::sizes( $known->content ),
			'after'       => self::sizes( $plan['css'] ),
			'dropped'     => $plan['selectors'],
			'names'       => $known->settings['shorten'] && $this->index->is_complete() ? array_map( $row, array_keys( $plan['names'] + $plan['kept'] + $known->classes ) ) : [],
			'learned'     => count( $known->learned['used'] + $known->learned['mentioned'] ),
			'warning'     => match ( true ) {
				! $this->index->is_complete() => __( 'Visitors get the full stylesheet until all content is indexed.', 'kntnt-global-styles' ),
			! $this->files->can_write() => __( 'Visitors get the full stylesheet, since no file can be written to the uploads folder.', 'kntnt-global-styles' ),
			default => null,
			},
			'visitor_url' => add_query_arg( Response::AS_VISITOR, '1', home_url( '/' ) ),
		];
	}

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
			$this->assets->read( array_keys( $this->assets->locate( $page->assets ) ), $page->mentions );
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
		return $settings['prune'] || $settings['shorten'] ? array_diff_key( $settings, [ 'suggest_unhinted' => true ] ) : [];
	}

	/**
	 * @return array{raw: int, gzip: int}
	 */
	private static function sizes( string $css ): array {
		return [
			'raw'  => strlen( $css ),
			'gzip' => function_exists( 'gzencode' ) ? strlen( (string) gzencode( $css, 9 ) ) : strlen( $css ),
		];
	}
}
