<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * A variable of the stylesheet that WordPress's pickers offer, from a line such as `@token color --brand | Brand`.
 *
 * Content stores it as an ordinary preset. The preset's slug comes from the variable's first name, which the line keeps
 * after a rename: `@token color --primary was --brand`. `src/css/design-tokens.ts` reads the line and makes the slug too.
 *
 * @internal
 */
final class Design_Token {

	/** Kind => the end of each class that WordPress writes for such a preset => the property that it sets. */
	public const KINDS = [
		'color'       => [
			'color'            => 'color',
			'background-color' => 'background-color',
			'border-color'     => 'border-color',
		],
		'gradient'    => [ 'gradient-background' => 'background' ],
		'spacing'     => [],
		'font-size'   => [ 'font-size' => 'font-size' ],
		'font-family' => [ 'font-family' => 'font-family' ],
		'shadow'      => [],
	];

	/** Finds a slug within a class, an attribute or a variable. Without its last word, `--a` and `--a-border` would share a class. */
	public const SLUG = '/kgs-[a-z\d-]+-token/';

	private const VARIABLE = '/^--[\w\x80-\xFF-]+$/D';

	/** Four letters can spell this many checksums. */
	private const CHECKSUMS = 26 ** 4;

	public readonly string $slug;

	private function __construct( public readonly string $kind, public readonly string $variable, public readonly string $label, public readonly string $was ) {
		$this->slug = self::slug_of( $was ?: $variable );
	}

	/**
	 * @param string $was The variable's first name, or ''.
	 *
	 * @return self|null Null for an unknown kind, or a name that no variable has.
	 */
	public static function of( string $kind, string $variable, string $label = '', string $was = '' ): ?self {
		$is_sound = isset( self::KINDS[ $kind ] ) && preg_match( self::VARIABLE, $variable ) && preg_match( self::VARIABLE, $was ?: $variable );

		return $is_sound ? new self( $kind, $variable, $label, $was ) : null;
	}

	/**
	 * @return self|null Null if the line is malformed.
	 */
	public static function read( Annotation $line ): ?self {
		$fields = explode( '|', $line->value, 2 );
		$head   = str_replace( "\u{A0}", ' ', $fields[0] );

		// Without a label, a star at the end is the edge of a drawn box.
		$is_whole = preg_match( '/^[ \t]+([\w-]+)[ \t]+([^ \t]+)(?:[ \t]+was[ \t]+([^ \t]+))?$/D', rtrim( $head, isset( $fields[1] ) ? " \t" : " \t*" ), $words );

		return $is_whole ? self::of( strtolower( $words[1] ), $words[2], Annotation::trim( $fields[1] ?? '' ), $words[3] ?? '' ) : null;
	}

	/**
	 * What tells it from the other tokens in content.
	 */
	public function preset_variable(): string {
		return "--wp--preset--$this->kind--$this->slug";
	}

	/**
	 * WordPress respells a slug unless it is words and numbers in lower case, parted by hyphens.
	 * Another name gets a checksum, so that `--h1` and `--h-1` stay apart.
	 */
	private static function slug_of( string $variable ): string {
		preg_match_all( '/[a-z]+|\d+/', strtolower( $variable ), $found );
		$words = $found[0];

		if ( ! $words || '--' . implode( '-', $words ) !== $variable ) {
			$words[] = self::checksum( $variable );
		}

		return 'kgs-' . implode( '-', $words ) . '-token';
	}

	private static function checksum( string $text ): string {
		$sum = 0;
		foreach ( str_split( $text ) as $byte ) {
			$sum = ( $sum * 131 + ord( $byte ) ) % self::CHECKSUMS;
		}

		return implode( array_map( static fn ( int $power ): string => chr( ord( 'a' ) + intdiv( $sum, 26 ** $power ) % 26 ), [ 0, 1, 2, 3 ] ) );
	}
}
