<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Css\Context;
use Kntnt\Global_Styles\Css\Edits;
use Kntnt\Global_Styles\Css\Part;
use Kntnt\Global_Styles\Css\Reader;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Css\Too_Deep;
use Kntnt\Global_Styles\Css\Urls;
use Kntnt\Global_Styles\Stylesheet\Publisher;

/**
 * Prepares published or draft CSS for the editor's canvas.
 *
 * An iframed canvas takes it as it is. Outside an iframe WordPress puts the canvas's
 * selector before each of ours, and the CSS is prepared to be right both ways.
 *
 * @internal
 */
final class Canvas_Css {

	/**
	 * An imported stylesheet cannot be scoped and would style the admin screen. Browsers skip
	 * this rule as invalid, but scoping makes it valid, and a valid rule voids later imports.
	 */
	private const IMPORT_STOP = '>x{}';

	public function __construct( private readonly Publisher $publisher ) {}

	/**
	 * @param string $content What the published file holds, or would hold.
	 */
	public function prepare( string $content ): string {
		return self::scopable( Urls::rebase( $content, $this->publisher->url() ) );
	}

	public static function scopable( string $css ): string {
		try {
			return self::ready_for_scoping( $css );
		} catch ( Too_Deep ) {
			return self::IMPORT_STOP . $css;
		}
	}

	/**
	 * Scoping also prefixes nested selectors, which then only match if their & is written out.
	 */
	private static function ready_for_scoping( string $css ): string {
		$reader  = new Reader( $css );
		$edits   = new Edits( $css );
		$imports = false;
		// Only a file may start with a byte-order mark.
		$edits->replace( 0, $reader->end, '' );
		do {
			$around  = $reader->context;
			$part    = $reader->next();
			$imports = $imports || ( Part::Statement === $part && 'import' === $reader->at_rule_name() );
			if ( Part::Open === $part && Context::Style === $around && Context::Style === $reader->context && '' === $reader->at_rule && ! $reader->broken ) {
				$members = array_map( static fn ( string $member ): string => '' === trim( $member ) || str_contains( $member, '&' ) ? $member : "& $member", Selectors::split( $reader->text ) );
				$edits->replace( $reader->start, strlen( $reader->text ), implode( ',', $members ) );
			}
		} while ( Part::End !== $part );
		return ( $imports ? self::IMPORT_STOP : '' ) . $edits->result();
	}
}
