<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

use Kntnt\Global_Styles\Css\Renamer;
use Kntnt\Global_Styles\Optimize\Shorten\Name_Pattern;
use Kntnt\Global_Styles\Optimize\Shorten\Short_Names;
use Kntnt\Global_Styles\Optimize\Variant;
use Kntnt\Global_Styles\Optimize\Variant_Files;
use Kntnt\Global_Styles\Optimize\Watch;

/**
 * What a variant would hold. Nothing is written yet.
 *
 * @internal
 */
final class Plan {

	/** The longest expression that goes into the page itself. A longer one is a file. */
	private const MAX_INLINE = 400;

	/** More classes than this take too much memory to list, so any new class that starts like one of them counts. */
	private const MAX_LISTED = 30000;

	/** The pruned CSS with short names. */
	public readonly string $css;

	/** @var array<string, Watch> As Variant has them. */
	public readonly array $watches;

	/** @var array<string, string> The name of each file that the watches need => its content. */
	public array $lists = [];

	/**
	 * @param string                 $real_css  The pruned CSS with real names.
	 * @param list<string>           $selectors Those that were dropped.
	 * @param array<array-key, true> $dropped   The classes with which a page would need more.
	 * @param array<string, true>    $absent    The tags, ids and attributes likewise.
	 */
	public function __construct(
		public readonly string $real_css,
		public readonly array $selectors,
		public readonly array $dropped,
		public readonly array $absent,
		public readonly Short_Names $short,
	) {
		$this->css = Renamer::in_selectors( $real_css, $short->names );

		// Part of a page of another build may bring any short name that was ever given.
		$every_short   = array_flip( $short->names + $short->spare );
		$without_rules = array_flip( array_intersect_key( $short->names, $dropped ) + $short->spare );
		$this->watches = [ Variant::SHORT => $this->watch( $dropped + $short->names + $without_rules, $absent ) ] + ( $every_short ? [
			Variant::REAL => $this->watch( $dropped + $every_short, $absent ),
			Variant::FULL => $this->watch( $every_short, [] ),
		] : [] );
	}

	/**
	 * The full stylesheet for real and short names alike, or null if no name is short.
	 */
	public function bridge( string $content ): ?string {
		$others = array_map( static fn ( string $name ): array => [ $name ], $this->short->names + $this->short->spare );
		return $others ? Renamer::widen( $content, $others ) : null;
	}

	/**
	 * @param array<array-key, mixed> $classes  As keys.
	 * @param array<string, true>     $elements
	 */
	private function watch( array $classes, array $elements ): Watch {
		$is_listed = count( $classes ) <= self::MAX_LISTED;
		$exact     = $is_listed ? Name_Pattern::exact( array_keys( $classes ) ) : '.';
		$selector  = implode( ',', array_keys( $elements ) );
		if ( $is_listed && strlen( $exact ) <= self::MAX_INLINE ) {
			return new Watch( $exact, '', $selector );
		}
		$json = (string) wp_json_encode( $exact, JSON_UNESCAPED_SLASHES );
		$file = Variant_Files::name_of( $json, 'json' );

		$this->lists[ $file ] = $json;
		return new Watch( Name_Pattern::coarse( array_keys( $classes ) ), $file, $selector );
	}
}
