<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

use Kntnt\Global_Styles\Optimize\Serve\Browser_Scripts;
use Kntnt\Global_Styles\Optimize\Serve\Response;
use Kntnt\Global_Styles\Optimize\Shorten\Short_Names;
use Kntnt\Global_Styles\Optimize\Variant_Files;
use Kntnt\Global_Styles\Settings;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Usage\Index;

/**
 * Tells what the switches save and cost.
 *
 * @internal
 */
final class Report {

	private const VIEWS = 5;

	public function __construct(
		private readonly Builder $builder,
		private readonly Publisher $publisher,
		private readonly Index $index,
		private readonly Variant_Files $files,
		private readonly Browser_Scripts $scripts,
		private readonly Settings $settings,
		private readonly Front_Page_Check $front_page,
	) {}

	/**
	 * With both switches off it tells what pruning would save.
	 *
	 * @param bool $prune Whether to count on pruning whatever the settings.
	 * @return array{before: array{raw: int, gzip: int}, after: array{raw: int, gzip: int}, gain: array<string, int>, advice: list<string>, dropped: list<string>, names: list<array{name: string, short: string, reason: string}>, learned: int, unread: list<string>, warning: string|null, served: array{optimized: bool|null, message: string}|null, visitor_url: string}
	 */
	public function make( bool $prune = false ): array {
		// First, since that page view may teach the optimiser something.
		$served  = $this->served();
		$known   = $this->builder->gather();
		$shorten = $known->settings['shorten'];
		$prune   = $prune || $known->settings['prune'] || ! $shorten;
		$plan    = $this->builder->plan( $known, $prune, $shorten );
		$gain    = $this->gain( $known, $plan );
		$pruning = $prune && $shorten ? $this->gain( $known, $this->builder->plan( $known, true, false ) ) : ( $prune ? $gain : null );
		return [
			'before'      => self::sizes( $known->content ),
			'after'       => self::sizes( $plan->css ),
			'gain'        => $gain->describe(),
			'advice'      => self::advice( $pruning, $shorten ? $gain : null ),
			'dropped'     => $plan->selectors,
			'names'       => $shorten && $this->index->is_complete() ? self::names( $plan->short, $known ) : [],
			'learned'     => count( $known->learned['used'] + $known->learned['mentioned'] ),
			'unread'      => $shorten ? array_values( $known->learned['unread'] ) : [],
			'warning'     => false === $served?->optimized ? $served->message : $this->obstacle(),
			'served'      => $served ? [
				'optimized' => $served->optimized,
				'message'   => $served->message,
			] : null,
			'visitor_url' => add_query_arg( Response::AS_VISITOR, '1', home_url( '/' ) ),
		];
	}

	private function gain( Knowledge $known, Plan $plan ): Gain {
		return new Gain( $known->content, $plan, $this->scripts, add_query_arg( 'ver', $this->publisher->hash(), $this->publisher->url() ) );
	}

	/**
	 * @param Gain|null $pruning    By pruning alone, if that counts.
	 * @param Gain|null $shortening With shortening too, if that is on.
	 * @return list<string>
	 */
	private static function advice( ?Gain $pruning, ?Gain $shortening ): array {
		$advice     = [];
		$by_pruning = $pruning?->over( self::VIEWS ) ?? 0;
		if ( $pruning && $by_pruning <= 0 ) {
			/* translators: %s: a number of bytes. */
			$advice[] = sprintf( __( 'Dropping unused CSS is not worth it here: over five page views a visitor loads %s bytes more.', 'kntnt-global-styles' ), number_format_i18n( -$by_pruning ) );
		}
		if ( $shortening && $shortening->over( self::VIEWS ) <= $by_pruning ) {
			/* translators: %s: a number of bytes. */
			$advice[] = sprintf( __( 'Shortening class names is not worth it here: over five page views a visitor loads %s bytes more.', 'kntnt-global-styles' ), number_format_i18n( $by_pruning - $shortening->over( self::VIEWS ) ) );
		}
		return $advice;
	}

	/**
	 * @return list<array{name: string, short: string, reason: string}>
	 */
	private static function names( Short_Names $short, Knowledge $known ): array {
		$row = static fn ( int|string $name ): array => [
			'name'   => (string) $name,
			'short'  => $short->names[ $name ] ?? '',
			'reason' => $short->kept[ $name ] ?? ( isset( $short->names[ $name ] ) ? '' : __( 'It has no hint.', 'kntnt-global-styles' ) ),
		];
		return array_map( $row, array_keys( $short->names + $short->kept + $known->classes ) );
	}

	/**
	 * @return Served|null Null while nothing is to be optimised.
	 */
	private function served(): ?Served {
		if ( ! $this->settings->optimizes() || '' === $this->publisher->hash() ) {
			return null;
		}
		$obstacle = $this->obstacle();
		return null === $obstacle ? $this->front_page->run() : new Served( false, $obstacle );
	}

	private function obstacle(): ?string {
		if ( ! $this->index->is_complete() ) {
			return __( 'Visitors get the full stylesheet until all content is indexed.', 'kntnt-global-styles' );
		}
		return $this->files->can_write() ? null : __( 'Visitors get the full stylesheet, since no file can be written to the uploads folder.', 'kntnt-global-styles' );
	}

	/**
	 * @return array{raw: int, gzip: int}
	 */
	private static function sizes( string $css ): array {
		return [
			'raw'  => strlen( $css ),
			'gzip' => Gain::gzipped( $css ),
		];
	}
}
