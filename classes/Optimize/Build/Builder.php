<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

use Kntnt\Global_Styles\Css\Element_Names;
use Kntnt\Global_Styles\Css\Pruner;
use Kntnt\Global_Styles\Markup\Usual_Markup;
use Kntnt\Global_Styles\Optimize\Asset_Reader;
use Kntnt\Global_Styles\Optimize\Lessons;
use Kntnt\Global_Styles\Optimize\Local_Assets;
use Kntnt\Global_Styles\Optimize\Mentions;
use Kntnt\Global_Styles\Optimize\Safelist;
use Kntnt\Global_Styles\Optimize\Shorten\Short_Names;
use Kntnt\Global_Styles\Optimize\Shorten\Shortener;
use Kntnt\Global_Styles\Optimize\Variant;
use Kntnt\Global_Styles\Optimize\Variant_Files;
use Kntnt\Global_Styles\Settings;
use Kntnt\Global_Styles\Stylesheet\Aliases;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Stylesheet\Snapshot;
use Kntnt\Global_Styles\Stylesheet\Store;
use Kntnt\Global_Styles\Usage\Index;
use Kntnt\Global_Styles\Usage\Table;

/**
 * Builds the pruned and shortened variant of the published stylesheet.
 *
 * @internal
 */
final class Builder {

	/** The tags, ids and attributes to watch go into every page, so past this many their rules stay. */
	private const MAX_ELEMENTS = 80;

	public function __construct(
		private readonly Store $store,
		private readonly Publisher $publisher,
		private readonly Settings $settings,
		private readonly Index $index,
		private readonly Table $table,
		private readonly Aliases $aliases,
		private readonly Lessons $lessons,
		private readonly Local_Assets $assets,
		private readonly Shortener $shortener,
		private readonly Variant_Files $files,
	) {}

	/**
	 * On a site that does not optimise, it only lets old files expire. The variant is marked with what it was
	 * really made from, so one that a save has overtaken never counts as current.
	 */
	public function build(): void {
		$settings  = $this->settings->all();
		$optimizes = $settings['prune'] || $settings['shorten'];
		if ( $optimizes ) {
			$this->index->check_table();
		}
		if ( ! $optimizes || ! $this->index->is_complete() || '' === $this->publisher->hash() ) {
			$this->files->switch_to( null, '' );
			return;
		}
		try {
			$this->build_from( $this->gather() );
		} catch ( \Throwable $error ) {
			$this->files->rest();
			throw $error;
		}
	}

	public function gather(): Knowledge {
		$this->index->catch_up();
		$settings = $this->settings->all();
		$snapshot = $this->store->read();
		$content  = $this->publisher->content_of( $snapshot );
		$learned  = $this->lessons->all();
		$elements = Element_Names::in_stylesheet( $content );
		$unusual  = array_filter( $elements, static fn ( string $name ): bool => ! Usual_Markup::has( $name ), ARRAY_FILTER_USE_KEY );

		$mentions = new Mentions();
		$reader   = new Asset_Reader( $this->assets, $mentions );
		$assets   = [];
		foreach ( $this->assets->stamps( array_keys( $learned['assets'] ) ) as $path => $stamp ) {
			$assets[ $stamp ] = $reader->read( $path );
		}

		return new Knowledge(
			css: $snapshot->css,
			content: $content,
			settings: $settings,
			safelist: Safelist::filtered( $settings['safelist'] ),
			uses: $this->table->counts(),
			old_names: $this->aliases->all(),
			learned: $learned,
			mentions: $mentions,
			assets: $assets,
			elements: $elements,
			unindexed: $this->table->absent_elements( $unusual ),
			unread_import: $reader->read_urls( Local_Assets::imports_in( $content ), dirname( $this->publisher->path() ) ),
		);
	}

	public function plan( Knowledge $known, bool $prune, bool $shorten ): Plan {
		$pruned = $prune ? self::prune( $known ) : Pruner::prune( $known->content, $known->classes );
		// Names are given for good, so not before all content's classes are known.
		$short = $shorten && $this->index->is_complete() ? $this->shortener->decide( $known ) : new Short_Names();
		return new Plan( $pruned['css'], $pruned['selectors'], $pruned['classes'], $pruned['elements'], $short );
	}

	/**
	 * @return array{css: string, selectors: list<string>, classes: array<array-key, true>, elements: array<string, true>}
	 */
	private static function prune( Knowledge $known ): array {
		$pruned = Pruner::prune( $known->content, $known->used(), $known->absent() );
		return count( $pruned['elements'] ) > self::MAX_ELEMENTS
			? Pruner::prune( $known->content, $known->used(), array_slice( $pruned['elements'], 0, self::MAX_ELEMENTS ) )
			: $pruned;
	}

	private function build_from( Knowledge $known ): void {
		$plan   = $this->plan( $known, $known->settings['prune'], $known->settings['shorten'] );
		$bridge = $plan->bridge( $known->content );
		$this->lessons->tidy( $known->classes, $known->elements );
		foreach ( $plan->lists as $json ) {
			$this->files->add( $json, 'json' );
		}

		$variant = new Variant(
			file: $this->files->add( $plan->css, 'css' ),
			real_file: $plan->short->names && $plan->selectors ? $this->files->add( $plan->real_css, 'css' ) : '',
			bridge: null === $bridge ? '' : $this->files->add( $bridge, 'css' ),
			watches: $plan->watches,
			dropped: $plan->dropped,
			absent: $plan->absent,
			names: $plan->short->names,
			spare: array_values( $plan->short->spare ),
			assets: $known->assets,
			unread: $known->learned['unread'],
			safelist: Variant::hash_safelist( $known->safelist ),
		);
		$this->files->switch_to( $variant, Variant_Files::basis_of( Snapshot::hash( $known->css ), Publisher::hash_of( $known->content ), $known->settings ) );
	}
}
