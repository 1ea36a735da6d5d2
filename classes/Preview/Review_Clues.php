<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Markup\Core_Classes;
use Kntnt\Global_Styles\Usage\Posts;
use Kntnt\Global_Styles\Usage\Table;

/**
 * Works out what to look for in content, from the selectors and variables that a draft changes.
 *
 * @internal
 */
final class Review_Clues {

	/** @var list<string> The classes to look up in the index. */
	public readonly array $classes;

	/** @var list<string> The texts to search the content for. */
	public readonly array $texts;

	/**
	 * @param list<array{classes?: list<string>, texts?: list<string>}> $selectors The classes of each, and the pieces of HTML that its tags, ids and attributes need.
	 * @param list<string>                                              $variables
	 */
	public function __construct( array $selectors, array $variables, Table $table ) {
		$classes = array_values( array_unique( array_merge( ...array_column( $selectors, 'classes' ) ) ) );
		$texts   = [ self::texts_for_variables( $variables ), ...array_map( self::texts_for_class( ... ), $classes ) ];
		foreach ( $selectors as $selector ) {
			if ( ! empty( $selector['texts'] ) && ! self::is_only_in_posts( $selector['classes'] ?? [], $table ) ) {
				$texts[] = $selector['texts'];
			}
		}
		$this->classes = $classes;
		$this->texts   = array_values( array_unique( array_merge( ...$texts ) ) );
	}

	/**
	 * @return list<string> What content has where a plugin prints something: its blocks, and the start of its shortcodes.
	 */
	public static function texts_for_plugins(): array {
		$spaces     = array_diff( array_map( static fn ( string $block ): string => (string) strtok( $block, '/' ), Theme::block_names() ), [ 'core' ] );
		$shortcodes = array_map( static fn ( int|string $tag ): string => '[' . strtok( (string) $tag, '_-' ), array_keys( $GLOBALS['shortcode_tags'] ) );
		return array_values( array_unique( [ ...array_map( static fn ( string $space ): string => "<!-- wp:$space/", $spaces ), ...$shortcodes ] ) );
	}

	/**
	 * Whether the classes alone tell which content a selector reaches. A class that the theme prints says nothing of the content within.
	 *
	 * @param list<string> $classes
	 */
	private static function is_only_in_posts( array $classes, Table $table ): bool {
		$items = $table->items_using( array_values( array_filter( $classes, static fn ( string $name ): bool => ! Core_Classes::is_own( $name ) ) ) );
		return $items && ! array_filter( $items, static fn ( string $key ): bool => ! str_starts_with( $key, Posts::PREFIX ) );
	}

	/**
	 * A block that the server renders has its class in no stored HTML.
	 *
	 * @return list<string>
	 */
	private static function texts_for_class( string $name ): array {
		$is_its = static fn ( string $block ): bool => 1 === preg_match( '/^' . preg_quote( wp_get_block_default_classname( $block ), '/' ) . '(?:__|$)/D', $name );
		$blocks = str_starts_with( $name, 'wp-block-' ) ? array_filter( Theme::block_names(), $is_its ) : [];
		return [ ...array_map( self::text_for_block( ... ), array_values( $blocks ) ), ...( Core_Classes::is_own( $name ) ? [ $name ] : [] ) ];
	}

	private static function text_for_block( string $block ): string {
		return '<!-- wp:' . strip_core_block_namespace( $block ) . ' ';
	}

	/**
	 * @param list<string> $changed
	 * @return list<string> Each way in which content can use the variables.
	 */
	private static function texts_for_variables( array $changed ): array {
		$variables = $changed ? self::with_those_fed( $changed ) : [];
		$texts     = [];
		foreach ( $variables as $name ) {
			// A block's attributes have each `--` escaped.
			array_push( $texts, $name, str_replace( '--', '\u002d\u002d', $name ) );
			if ( preg_match( '/^--wp--preset--([a-z-]+?)--(.+)$/D', $name, $preset ) ) {
				array_push( $texts, "has-$preset[2]-", "|$preset[1]|$preset[2]\"", "\":\"$preset[2]\"" );
			}
		}
		foreach ( $variables ? wp_get_global_styles()['blocks'] ?? [] : [] as $block => $styles ) {
			if ( self::has_any( (string) wp_json_encode( $styles ), $variables ) ) {
				$texts[] = self::text_for_block( (string) $block );
			}
		}
		return $texts;
	}

	/**
	 * Adds the variables of theme.json that take their values from these, as a palette colour may.
	 *
	 * @param list<string> $variables
	 * @return list<string>
	 */
	private static function with_those_fed( array $variables ): array {
		$properties = Theme::properties();
		do {
			$fed       = array_diff( array_keys( array_filter( $properties, static fn ( string $value ): bool => self::has_any( $value, $variables ) ) ), $variables );
			$variables = [ ...$variables, ...$fed ];
		} while ( $fed );
		return $variables;
	}

	/**
	 * @param list<string> $texts
	 */
	public static function has_any( string $content, array $texts ): bool {
		return str_replace( $texts, '', $content ) !== $content;
	}
}
