<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize;

use Kntnt\Global_Styles\Css\Pruner;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Failure;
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

	public function forget(): void {
		$this->lessons->forget();
		$this->builder->build();
	}

	public function export_map( bool $reverse ): string {
		return $this->map->export( $reverse );
	}

	/**
	 * @throws Failure If the map is bad; the present one then stays.
	 */
	public function import_map( string $json, bool $reverse ): void {
		$this->map->replace( Name_Map::parse( $json, $reverse, Selectors::count_classes( $this->publisher->content() ) ) );
		$this->builder->build();
	}

	public function reset_map(): void {
		$this->map->replace( [] );
		$this->builder->build();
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
