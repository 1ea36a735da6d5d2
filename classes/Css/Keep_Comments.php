<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Reads the comments that protect rules from pruning: ours, UnCSS's and PurgeCSS's.
 *
 * @internal
 */
final class Keep_Comments {

	private const MEANINGS = [
		'@keep'                   => 'next',
		'uncss:ignore'            => 'next',
		'purgecss ignore'         => 'next',
		'@keep start'             => 'start',
		'uncss:ignore start'      => 'start',
		'purgecss start ignore'   => 'start',
		'purgecss ignore start'   => 'start',
		'@keep end'               => 'end',
		'uncss:ignore end'        => 'end',
		'purgecss end ignore'     => 'end',
		'purgecss ignore end'     => 'end',
		'purgecss ignore current' => 'current',
	];

	/**
	 * The classes of the protected rules, and of the rules around and inside them.
	 * With these in use the rules stay, whatever a minifier has done to the comments.
	 *
	 * @return array<array-key, true>
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function classes( string $css ): array {
		$classes = [];
		foreach ( self::preludes( $css ) as $prelude ) {
			$classes += array_fill_keys( array_column( iterator_to_array( Selectors::classes( $prelude ), false ), 'name' ), true );
		}
		return $classes;
	}

	/**
	 * Their tags, ids and attributes likewise.
	 *
	 * @return array<string, true>
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function element_names( string $css ): array {
		return Element_Names::in_selector( implode( ',', self::preludes( $css ) ) );
	}

	/**
	 * @return list<string>
	 */
	private static function preludes( string $css ): array {
		$reader = new Reader( $css );
		$kept   = [];
		/** @var list<array{string, bool}> $open The prelude of each open block, and whether it is protected. */
		$open     = [];
		$in_range = false;
		$is_next  = false;
		for ( $part = $reader->next(); Part::End !== $part; $part = $reader->next() ) {
			$meaning  = Part::Comment === $part ? self::meaning( $reader->text ) : '';
			$in_range = 'start' === $meaning || ( $in_range && 'end' !== $meaning );
			if ( Part::Open === $part ) {
				$open[] = [ $reader->text, $is_next || $in_range || ( $open && end( $open )[1] ) ];
			} elseif ( Part::Close === $part ) {
				array_pop( $open );
			}
			if ( 'current' === $meaning || ( Part::Open === $part && end( $open )[1] ) ) {
				$kept += array_fill_keys( array_column( $open, 0 ), true );
			}
			$is_next = 'next' === $meaning || ( $is_next && Part::Comment === $part );
		}
		return array_map( strval( ... ), array_keys( $kept ) );
	}

	private static function meaning( string $comment ): string {
		return self::MEANINGS[ strtolower( (string) preg_replace( '/\s+/', ' ', trim( $comment, "/*! \t\n\r" ) ) ) ] ?? '';
	}
}
