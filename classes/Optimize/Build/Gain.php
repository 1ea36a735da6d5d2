<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

use Kntnt\Global_Styles\Optimize\Serve\Browser_Scripts;
use Kntnt\Global_Styles\Optimize\Variant;

/**
 * What a visitor saves in gzipped bytes, after paying for the guard on each page and for its list once.
 *
 * The list is counted although not every visitor fetches it, and what short names save in the HTML is not.
 *
 * @internal
 */
final class Gain {

	/** Saved once, since the file is cached. */
	public readonly int $stylesheet;

	public readonly int $guard;

	public readonly int $list;

	public function __construct( string $content, Plan $plan, Browser_Scripts $scripts, string $full_url ) {
		$watch = $plan->watches[ Variant::SHORT ];

		$this->stylesheet = self::gzipped( $content ) - self::gzipped( $plan->css );
		$this->guard      = $scripts->is_built() ? self::gzipped( $scripts->guard( $watch, $full_url, $full_url, [] ) ) : 0;
		$this->list       = '' === $watch->file ? 0 : self::gzipped( $plan->lists[ $watch->file ] );
	}

	public function over( int $views ): int {
		return $this->stylesheet - $this->list - $views * $this->guard;
	}

	/**
	 * @return array{guard: int, list: int, one_view: int, five_views: int}
	 */
	public function describe(): array {
		return [
			'guard'      => $this->guard,
			'list'       => $this->list,
			'one_view'   => $this->over( 1 ),
			'five_views' => $this->over( 5 ),
		];
	}

	public static function gzipped( string $text ): int {
		return strlen( function_exists( 'gzencode' ) ? (string) gzencode( $text, 9 ) : $text );
	}
}
