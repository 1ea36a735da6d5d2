<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Css\Context;
use Kntnt\Global_Styles\Css\Edits;
use Kntnt\Global_Styles\Css\Part;
use Kntnt\Global_Styles\Css\Reader;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Css\Token;
use Kntnt\Global_Styles\Css\Tokenizer;
use Kntnt\Global_Styles\Css\Too_Deep;
use Kntnt\Global_Styles\Css\Urls;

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
	private const IMPORT_STOP = self::NOTHING . '{}';

	/** A selector that selects nothing, scoped or not. */
	private const NOTHING = '>x';

	/**
	 * @param \Closure(): string $file_url Gives the published file's address, from which relative URLs resolve.
	 */
	public function __construct( private readonly \Closure $file_url ) {}

	/**
	 * @param string $content What the published file holds, or would hold.
	 */
	public function prepare( string $content ): string {
		return self::scopable( Urls::rebase( $content, ( $this->file_url )() ) );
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
	 * And it gives up at a syntax error, so what browsers skip is taken out, and open blocks are closed.
	 */
	private static function ready_for_scoping( string $css ): string {
		$reader  = new Reader( $css );
		$edits   = new Edits( $css );
		$imports = false;
		$depth   = 0;
		// Only a file may start with a byte-order mark.
		$edits->replace( 0, $reader->end, '' );
		do {
			$around  = $reader->context;
			$part    = $reader->next();
			$imports = $imports || ( Part::Statement === $part && 'import' === $reader->at_rule_name() );
			$depth  += (int) ( Part::Open === $part ) - (int) ( Part::Close === $part );
			if ( Part::Open === $part && $reader->broken && '' === $reader->at_rule ) {
				$edits->replace( $reader->start, strlen( $reader->text ), self::NOTHING );
			} elseif ( self::is_skipped( $part, $reader ) ) {
				$edits->replace( $reader->start, $reader->end - $reader->start, '' );
			} elseif ( Part::Open === $part && Context::Style === $around && Context::Style === $reader->context && '' === $reader->at_rule && ! $reader->broken ) {
				$members = array_map( static fn ( string $member ): string => '' === trim( $member ) || str_contains( $member, '&' ) ? $member : "& $member", Selectors::split( $reader->text ) );
				$edits->replace( $reader->start, strlen( $reader->text ), implode( ',', $members ) );
			}
		} while ( Part::End !== $part );
		return ( $imports ? self::IMPORT_STOP : '' ) . $edits->result() . str_repeat( '}', $depth );
	}

	private static function is_skipped( Part $part, Reader $reader ): bool {
		if ( Part::Statement !== $part ) {
			return Part::Comment === $part && $reader->broken;
		}
		if ( $reader->broken || str_starts_with( $reader->text, '@' ) || str_starts_with( $reader->text, '--' ) ) {
			return $reader->broken;
		}
		// A declaration has one colon outside its brackets, and one that lacks its semicolon has the next one's too.
		return $reader->context->has_only_rules() || 1 !== self::count_colons( $reader->text );
	}

	private static function count_colons( string $declaration ): int {
		if ( substr_count( $declaration, ':' ) < 2 ) {
			return substr_count( $declaration, ':' );
		}
		$tokens = new Tokenizer( $declaration );
		$depth  = 0;
		$colons = 0;
		for ( $token = $tokens->next(); Token::End !== $token; $token = $tokens->next() ) {
			$depth  += $token->depth_change();
			$colons += (int) ( Token::Colon === $token && ! $depth );
		}
		return $colons;
	}
}
