<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Markup;

use Kntnt\Global_Styles\Css\Edits;
use Kntnt\Global_Styles\Css\Renamer;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Css\Too_Deep;

/**
 * Reads and renames the classes that CSS other than ours selects. CSS past our nesting limit is left alone.
 *
 * @internal
 */
final class Other_Css {

	/** A block's CSS is the inside of a rule. */
	private const RULE = '&{';

	/**
	 * @return array<array-key, mixed> Keyed by class.
	 */
	public static function selected( string $css ): array {
		try {
			return Selectors::count_classes( $css );
		} catch ( Too_Deep ) {
			return [];
		}
	}

	public static function rename( string $css, string $from, string $to ): string {
		try {
			return Renamer::in_selectors( $css, [ $from => $to ] );
		} catch ( Too_Deep ) {
			return $css;
		}
	}

	/**
	 * @return array<array-key, mixed> Keyed by class.
	 */
	public static function selected_in_nested( string $css ): array {
		return self::selected( self::RULE . $css );
	}

	/**
	 * @param string $raw A JSON string, without its quotes, that holds a block's CSS.
	 */
	public static function rename_in_json( string $raw, string $from, string $to ): string {
		$rule = self::RULE . $raw;
		try {
			return substr( Renamer::in_selectors( Json_Edits::decode( $rule ), [ $from => $to ], new Json_Edits( $rule ) ), strlen( self::RULE ) );
		} catch ( Too_Deep ) {
			return $raw;
		}
	}

	/**
	 * @return array<array-key, mixed> Keyed by class.
	 */
	public static function selected_in_html( string $html ): array {
		$names = [];
		foreach ( Html::styles( $html ) as $css ) {
			$names += self::selected( $css );
		}
		return $names;
	}

	public static function rename_in_html( string $html, string $from, string $to ): string {
		$edits = new Edits( $html );
		foreach ( Html::styles( $html ) as $offset => $css ) {
			$edits->replace( $offset, strlen( $css ), self::rename( $css, $from, $to ) );
		}
		return $edits->result();
	}
}
