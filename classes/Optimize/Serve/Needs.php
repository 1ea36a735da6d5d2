<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

use Kntnt\Global_Styles\Optimize\Lessons;
use Kntnt\Global_Styles\Optimize\Variant;

/**
 * What a page needs that the variant does not give it. The fields are as Lessons describes them.
 *
 * @phpstan-import-type Learned from Lessons
 * @internal
 */
final class Needs {

	/**
	 * @param array<array-key, true> $used
	 * @param array<string, true>    $elements
	 * @param array<array-key, true> $mentioned
	 * @param array<array-key, true> $taken
	 * @param array<string, string>  $assets
	 * @param list<string>           $unread
	 */
	public function __construct(
		public readonly array $used,
		public readonly array $elements,
		public readonly array $mentioned,
		public readonly array $taken,
		public readonly array $assets,
		public readonly array $unread,
	) {}

	public function rule_out_variant(): bool {
		return $this->used || $this->elements || $this->mentioned || $this->taken;
	}

	/**
	 * @return Learned|null What the next build should know, or null if it knows all.
	 */
	public function news_for( Variant $variant ): ?array {
		$unread = [];
		foreach ( $this->unread as $address ) {
			// An address may have a new nonce or time on every view.
			$shown = substr( (string) preg_replace( '/[^!-~]/', '?', $address ), 0, 200 );

			$unread[ (string) preg_replace( '/=[^&]*|,.*/', '', $shown ) ] = $shown;
		}
		$news = [
			'used'      => $this->used,
			'elements'  => $this->elements,
			'mentioned' => $this->mentioned,
			'taken'     => $this->taken,
			// Past the limits, files are read on each view instead of remembered.
			'assets'    => count( $variant->assets ) < Lessons::MAX_ASSETS ? $this->assets : [],
			'unread'    => count( $variant->unread ) < Lessons::MAX_UNREAD ? array_diff_key( $unread, $variant->unread ) : [],
		];
		return array_filter( $news ) ? $news : null;
	}
}
