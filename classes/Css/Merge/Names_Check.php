<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * Checks that a variable, keyframes, a font or a container keeps both its definition and its uses.
 *
 * They come apart when one side renames or deletes it, or takes a variable from the whole page, and the other writes the old name once more.
 *
 * @internal
 */
final class Names_Check {

	private const COMMENT = '\/\*[^*]*+\*++(?:[^\/*][^*]*+\*++)*+\/(*SKIP)(*FAIL)';

	private const NAME = '(?|"([^"\n]*+)"|\'([^\'\n]*+)\'|(?<![\w\x80-\xFF.#-])([\w\x80-\xFF-]++))';

	private const BEFORE_NAME = '@(?:property|function|(?:-\w+-)?keyframes|counter-style|position-try|font-palette-values)\s++|@font-face\s*+\{[^{}]*?font-family\s*+:\s*+|(?:container|container-name|anchor-name)\s*+:\s*+';

	private const DEFINITION = '/' . self::COMMENT . '|(?|(?:' . self::BEFORE_NAME . ')' . self::NAME . '|(?<![\w(-])(--[\w\x80-\xFF-]++)\s*+:)/i';

	private const MENTION = '/' . self::COMMENT . '|' . self::NAME . '/';

	/** @var list<array<array-key, int>> For the base, mine and theirs. */
	private readonly array $definitions;

	/**
	 * @param list<Change> $changes
	 */
	public function __construct( private readonly Texts $texts, private readonly array $changes ) {
		$this->definitions = $texts->map( static fn ( string $css ): array => self::count( self::DEFINITION, $css ) );
	}

	/**
	 * @return iterable<list<Change>> For each loss, the changes that must be one clash.
	 */
	public function losses_in( string $merged ): iterable {
		$lost = [ ...$this->parted_in( $merged ), ...$this->narrowed_in( $merged ) ];
		$all  = array_fill_keys( $lost, [] );
		foreach ( $lost ? $this->changes : [] as $change ) {
			foreach ( array_keys( self::count( self::MENTION, $change->text(), $all ) ) as $name ) {
				$all[ $name ][] = $change;
			}
		}
		return $all;
	}

	/**
	 * @return list<array-key> The names that one side defines and uses, and of which the merged text has only half.
	 */
	private function parted_in( string $merged ): array {
		[ $base, $mine, $theirs ] = $this->definitions;

		$defined = self::count( self::DEFINITION, $merged );
		$parted  = [];
		foreach ( [ [ $mine, $theirs, $this->texts->mine, $this->texts->theirs ], [ $theirs, $mine, $this->texts->theirs, $this->texts->mine ] ] as [ $own, $others, $own_text, $other_text ] ) {
			$names = array_diff_key( $own, $others, array_diff_key( $defined, $base ) );

			[ $in_own, $in_other, $in_merged ] = array_map( static fn ( string $css ): array => $names ? self::count( self::MENTION, $css, $names ) : [], [ $own_text, $other_text, $merged ] );
			foreach ( $in_merged as $name => $mentions ) {
				$is_used = ( $in_own[ $name ] ?? 0 ) > $own[ $name ];
				$is_half = in_array( $defined[ $name ] ?? 0, [ 0, $mentions ], true );
				// The other side may have left some uses, since the theme defines the name.
				if ( $is_used && $is_half && $mentions > ( $in_other[ $name ] ?? 0 ) ) {
					$parted[] = $name;
				}
			}
		}
		return $parted;
	}

	/**
	 * @return list<array-key> The variables that one side has for the whole page and uses more, while the merged text has them only here and there.
	 */
	private function narrowed_in( string $merged ): array {
		$is_removal = static fn ( Change $change ): bool => ! $change->piece->merged && str_contains( $change->text(), '--' );
		if ( ! array_filter( $this->changes, $is_removal ) ) {
			return [];
		}
		[ $mine, $theirs, $left ] = array_map( self::for_whole_page( ... ), [ $this->texts->mine, $this->texts->theirs, $merged ] );

		$names    = array_diff_key( $mine + $theirs, $left );
		$mentions = array_map( static fn ( string $css ): array => $names ? self::count( self::MENTION, $css, $names ) : [], [ $this->texts->mine, $this->texts->theirs, $merged ] );
		$has_more = static fn ( string $name ): bool => ( $mentions[2][ $name ] ?? 0 ) > ( $mentions[ (int) isset( $mine[ $name ] ) ][ $name ] ?? 0 );
		return array_values( array_filter( array_keys( $names ), $has_more ) );
	}

	/**
	 * @return array<string, true>
	 */
	private static function for_whole_page( string $css ): array {
		$names = [];
		foreach ( Declarations::in( $css ) as $scope => $node ) {
			if ( str_starts_with( $node->head, '--' ) && ! $scope->conditions() && array_intersect( $scope->selectors(), [ ':root', 'html', 'body' ] ) ) {
				$names[ $node->key() ] = true;
			}
		}
		return $names;
	}

	/**
	 * @param array<array-key, mixed>|null $wanted Keyed by the names to count, if not all.
	 * @return array<array-key, int>
	 * @throws Too_Many If PCRE gives up.
	 */
	private static function count( string $pattern, string $css, ?array $wanted = null ): array {
		$counts = [];
		$note   = static function ( array $found ) use ( &$counts, $wanted ): string {
			if ( null === $wanted || isset( $wanted[ $found[1] ] ) ) {
				$counts[ $found[1] ] = ( $counts[ $found[1] ] ?? 0 ) + 1;
			}
			return '';
		};
		// A token's line uses its variable, although it stands in a comment.
		preg_match_all( '/@token[ \t]++[\w-]++[ \t]++\K--[\w\x80-\xFF-]++/', $css, $tokens );

		return null === preg_replace_callback( $pattern, $note, $tokens[0] ? implode( ' ', $tokens[0] ) . ";$css" : $css ) ? throw new Too_Many() : $counts;
	}
}
