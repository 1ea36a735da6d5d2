<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Markup;

use Kntnt\Global_Styles\Css\Edits;

/**
 * Reads and renames the classes in stored content: in its HTML, its blocks' attributes and its own CSS.
 *
 * @internal
 */
final class Content {

	/**
	 * @return array<array-key, true> Keyed by class.
	 */
	public static function classes( string $content ): array {
		if ( false === stripos( $content, 'class' ) ) {
			return [];
		}
		// Finding the comments alone is quicker than parsing the blocks.
		preg_match_all( '/<!--\s++wp:[a-z][\w\/-]*+\s++\{(?:[^-]++|-(?!->))*+/', $content, $openers );
		return Html::classes( $content ) + Json_Strings::classes( implode( '', $openers[0] ) );
	}

	/**
	 * @return array<array-key, mixed> Keyed by the classes that style elements and blocks' own CSS select.
	 */
	public static function selected( string $content ): array {
		$names = [];
		if ( str_contains( $content, '"css"' ) || false !== stripos( $content, '<style' ) ) {
			foreach ( Block::all_in( $content ) as $block ) {
				$names += Other_Css::selected_in_nested( $block->own_css() );
				$names += Block_Judge::is_plain_html( $block ) ? Other_Css::selected_in_html( $block->html() ) : [];
			}
		}
		return $names;
	}

	/**
	 * The blocks that have a class and that a rename would make invalid.
	 *
	 * @return list<Block>
	 */
	public static function blocks_that_keep( string $content, string $name ): array {
		return array_values( array_filter( Block::all_in( $content ), static fn ( Block $block ): bool => self::keeps( $block, $name ) ) );
	}

	/**
	 * Renames in each block where that is safe.
	 */
	public static function rename( string $content, string $from, string $to ): string {
		// The content's own CSS cannot follow both names.
		if ( isset( self::selected( $content )[ $from ] ) && self::blocks_that_keep( $content, $from ) ) {
			return $content;
		}
		$parts = [];
		foreach ( Block::all_in( $content ) as $block ) {
			if ( self::keeps( $block, $from ) ) {
				continue;
			}
			$parts[] = [ $block->offset, strlen( $block->opener ), Json_Strings::rename( $block->opener, $from, $to, [ $block->own_css() ] ) ];
			foreach ( $block->pieces as $offset => $html ) {
				$renamed = Html::rename( $html, [ $from => $to ] );
				$parts[] = [ $offset, strlen( $html ), Block_Judge::is_plain_html( $block ) ? Other_Css::rename_in_html( $renamed, $from, $to ) : $renamed ];
			}
		}
		sort( $parts );
		$edits = new Edits( $content );
		foreach ( $parts as [ $offset, $length, $text ] ) {
			$edits->replace( $offset, $length, $text );
		}
		return $edits->result();
	}

	private static function keeps( Block $block, string $name ): bool {
		return isset( self::classes( $block->opener . $block->html() )[ $name ] ) && ! Block_Judge::can_rename( $block, $name );
	}
}
