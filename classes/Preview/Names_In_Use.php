<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Storage\Database;
use Kntnt\Global_Styles\Usage\Index;
use Kntnt\Global_Styles\Usage\Posts;
use Kntnt\Global_Styles\Usage\Table;

/**
 * Tells which of some classes, ids, variables, fonts and keyframes the site has outside our stylesheet: in its content, or in the theme's and the Additional CSS.
 *
 * @internal
 */
final class Names_In_Use {

	private const IN_CSS = '/(?:\.|#|(?<![\w-])--)[\w\x80-\xFF-]++/';

	private const POSTS_AT_A_TIME = 200;

	public function __construct( private readonly Index $index, private readonly Table $table ) {}

	/**
	 * @param list<string> $names  Such as `.card`, `#top`, `--gap` and `@font-face inter`.
	 * @param int          $except A post to leave out, since the editor knows better what it has now.
	 * @return list<string>
	 */
	public function among( array $names, int $except ): array {
		$this->index->catch_up();
		$wanted = array_flip( $names );
		$found  = $this->indexed( $names, $except );
		foreach ( Theme::stylesheets() as $css ) {
			preg_match_all( self::IN_CSS, $css, $matches );
			$found += array_intersect_key( $wanted, array_flip( $matches[0] ) );
			foreach ( preg_grep( '/^@/', $names ) ?: [] as $name ) {
				$found += preg_match( '/[\s:,"\']' . preg_quote( explode( ' ', $name, 2 )[1] ?? '', '/' ) . '["\']?\s*[\s,;{}!]/i', $css ) ? [ $name => true ] : [];
			}
		}
		$left = array_keys( array_diff_key( $wanted, $found ) );
		// The index has only classes.
		$needs_content = $this->index->is_complete() ? preg_grep( '/^[#-]/', $left ) : $left;
		foreach ( $needs_content ? self::contents( $except ) : [] as $html ) {
			$found += array_intersect_key( $wanted, array_flip( self::names_in( $html ) ) );
		}
		return array_map( strval( ... ), array_keys( $found ) );
	}

	/**
	 * @param list<string> $names
	 * @return array<string, true>
	 */
	private function indexed( array $names, int $except ): array {
		$counts = $this->table->counts();
		$found  = [];
		foreach ( $names as $name ) {
			$uses = str_starts_with( $name, '.' ) ? $counts[ substr( $name, 1 ) ] ?? 0 : 0;
			if ( $uses > 1 || ( $uses && [ Posts::PREFIX . $except ] !== $this->table->items( substr( $name, 1 ), '', 1 ) ) ) {
				$found[ $name ] = true;
			}
		}
		return $found;
	}

	/**
	 * @return \Generator<string>
	 */
	private static function contents( int $except ): \Generator {
		global $wpdb;
		yield implode( array_column( [ ...get_block_templates(), ...get_block_templates( [], 'wp_template_part' ), ...(array) get_option( 'widget_block' ) ], 'content' ) );
		$last = 0;
		do {
			$rows = Database::rows( $wpdb->prepare( "SELECT ID, post_content FROM $wpdb->posts WHERE ID > %d AND ID <> %d AND post_type <> 'revision' AND post_status <> 'trash' ORDER BY ID LIMIT %d", $last, $except, self::POSTS_AT_A_TIME ) );
			$last = (int) max( [ 0, ...array_column( $rows, 0 ) ] );
			yield implode( array_column( $rows, 1 ) );
		} while ( $rows );
	}

	/**
	 * @return list<string>
	 */
	private static function names_in( string $html ): array {
		// A block's attributes have each `--` escaped.
		preg_match_all( '/(?<![\w!-])--[\w\x80-\xFF-]++/', str_replace( '\u002d', '-', $html ), $variables );
		preg_match_all( '/(?:\sid=|"anchor":)["\']([^"\']++)/', $html, $ids );
		preg_match_all( '/(?:\sclass=|"className":)["\']([^"\']++)/', $html, $lists );
		$classes = array_unique( preg_split( '/\s+/', implode( ' ', array_unique( $lists[1] ) ) ) ?: [] );
		return [ ...$variables[0], ...substr_replace( $ids[1], '#', 0, 0 ), ...array_values( substr_replace( $classes, '.', 0, 0 ) ) ];
	}
}
