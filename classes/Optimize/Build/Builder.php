<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

use Kntnt\Global_Styles\Css\Pruner;
use Kntnt\Global_Styles\Css\Renamer;
use Kntnt\Global_Styles\Optimize\Lessons;
use Kntnt\Global_Styles\Optimize\Local_Assets;
use Kntnt\Global_Styles\Optimize\Mentions;
use Kntnt\Global_Styles\Optimize\Safelist;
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
 * @phpstan-type Plan array{css: string, selectors: list<string>, classes: array<array-key, true>, names: array<array-key, string>, kept: array<array-key, string>}
 * @internal
 */
final class Builder {

	/** The longest list of names that goes into the page itself, so that the guard stays within 1 KB. */
	private const MAX_INLINE_NAMES = 300;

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
	 * Does nothing on a site that does not optimise. The variant is marked with what it was
	 * really made from, so one that a save has overtaken never counts as current.
	 */
	public function build(): void {
		$settings  = $this->settings->all();
		$optimizes = $settings['prune'] || $settings['shorten'];
		if ( $optimizes ) {
			$this->index->check_table();
		}
		if ( ! $optimizes || ! $this->index->is_complete() || '' === $this->publisher->hash() ) {
			if ( $this->files->is_in_use() ) {
				$this->files->switch_to( null, '' );
			}
			return;
		}
		try {
			$this->build_from( $this->gather() );
		} catch ( \Throwable $error ) {
			$this->files->rest();
			throw $error;
		}
	}

	private function build_from( Knowledge $known ): void {
		$plan = $this->plan( $known, $known->settings['prune'], $known->settings['shorten'] );
		$this->lessons->tidy( $known->classes );

		$watched = implode( ' ', array_keys( $plan['classes'] + $plan['names'] ) );
		$is_long = strlen( $watched ) > self::MAX_INLINE_NAMES;
		$variant = new Variant(
			file: $this->files->add( $plan['css'], 'css' ),
			bridge: $plan['names'] ? $this->files->add( Renamer::widen( $known->content, array_map( static fn ( string $short ): array => [ $short ], $plan['names'] ) ), 'css' ) : '',
			watched: $is_long ? $this->files->add( (string) wp_json_encode( $watched ), 'json' ) : $watched,
			watched_is_file: $is_long,
			dropped: $plan['classes'],
			names: $plan['names'],
			assets: array_fill_keys( $known->learned['assets'], true ),
			safelist: Variant::hash_safelist( $known->safelist ),
		);
		$this->files->switch_to( $variant, Variant_Files::basis_of( Snapshot::hash( $known->css ), Publisher::hash_of( $known->content ), $known->settings ) );
	}

	public function gather(): Knowledge {
		$this->index->catch_up();
		$settings = $this->settings->all();
		$snapshot = $this->store->read();
		$content  = $this->publisher->content_of( $snapshot );
		$learned  = $this->lessons->all();
		$mentions = new Mentions();

		$learned['assets'] = $this->assets->stamps( array_keys( $learned['assets'] ) );
		$imported          = $this->assets->locate( Local_Assets::imports_in( $content ), dirname( $this->publisher->path() ) );
		$this->assets->read( array_keys( $learned['assets'] + $imported ), $mentions );

		return new Knowledge( $snapshot->css, $content, $settings, Safelist::filtered( $settings['safelist'] ), $this->table->counts(), $this->aliases->all(), $learned, $mentions );
	}

	/**
	 * @return Plan
	 */
	public function plan( Knowledge $known, bool $prune, bool $shorten ): array {
		$plan = Pruner::prune( $known->content, $prune ? $known->used() : $known->classes );
		// Names are given for good, so not before all content's classes are known.
		$plan += $shorten && $this->index->is_complete() ? $this->shortener->decide( $known ) : [
			'names' => [],
			'kept'  => [],
		];

		$plan['css'] = Renamer::in_selectors( $plan['css'], $plan['names'] );
		return $plan;
	}
}
