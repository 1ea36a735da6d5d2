<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

use Kntnt\Global_Styles\Css\Annotation;
use Kntnt\Global_Styles\Css\Design_Token;
use Kntnt\Global_Styles\Css\Design_Tokens;
use Kntnt\Global_Styles\Css\Edits;
use Kntnt\Global_Styles\Css\Groups;
use Kntnt\Global_Styles\Css\Hints;

/**
 * Checks that each hinted class keeps its description and its group, each group its terms, and each token its line.
 *
 * A group runs on until the next, so one side's hint may land in the other's new group. A `@group` line mends that.
 *
 * @internal
 */
final class Hints_Check {

	/** @var array<string, list<Change>> By what they name, such as `hint card`, `group Size` or `choose`. */
	private array $changes = [];

	/** @var list<array<string, string>> For the base, mine and theirs, unless no such line has changed. */
	private readonly array $facts;

	/**
	 * @param list<Change> $changes
	 */
	public function __construct( Texts $texts, array $changes ) {
		foreach ( $changes as $change ) {
			foreach ( $change->nodes() as $node ) {
				foreach ( $node->annotations() as $line ) {
					$this->changes[ self::label_of( $line ) ][] = $change;
				}
			}
		}
		$this->facts = $this->changes ? $texts->map( self::facts_in( ... ) ) : [];
	}

	/**
	 * Opens each hint's own group again where another has come before it.
	 */
	public function regroup( string $merged, string $line_end ): string {
		if ( ! $this->facts ) {
			return $merged;
		}
		$headings = [ '' => true ] + ( new Groups( $merged ) )->all;
		$edits    = new Edits( $merged );
		$open     = '';
		foreach ( Annotation::all_in( $merged ) as $line ) {
			$open     = 'group' === $line->tag ? Annotation::trim( $line->value ) : $open;
			$versions = 'hint' === $line->tag ? $this->versions_of( 'member ' . Hints::read( $line )['name'] ) : [];
			$wanted   = $versions && ! Texts::disagree( ...$versions ) ? Texts::newer( ...$versions ) : null;
			if ( null !== $wanted && $wanted !== $open && isset( $headings[ $wanted ] ) ) {
				$open = $wanted;
				$edits->replace( $line->start, 0, rtrim( "@group $wanted" ) . self::line_break_at( $merged, $line->start, $line_end ) );
			}
		}
		return $edits->result();
	}

	/**
	 * @return iterable<list<Change>> For each loss, the changes that must be one clash.
	 */
	public function losses_in( string $merged ): iterable {
		$facts = $this->facts ? self::facts_in( $merged ) : [];
		$named = [];
		foreach ( array_keys( array_merge( $facts, ...$this->facts ) ) as $fact ) {
			$versions = $this->versions_of( $fact );
			$is_kept  = Texts::disagree( ...$versions ) ? null === $versions[1] || null === $versions[2] : Texts::newer( ...$versions ) === ( $facts[ $fact ] ?? null );
			$labels   = $is_kept ? [] : self::labels_for( $fact, [ ...$versions, $facts[ $fact ] ?? null ] );
			if ( $labels ) {
				// One change is enough to lead to the clash that the others of its label are in.
				yield array_merge( ...array_map( fn ( string $label ): array => array_slice( $this->changes[ $label ] ?? [], 0, isset( $named[ $label ] ) ? 1 : null ), $labels ) );
				$named += array_flip( $labels );
			}
		}
	}

	/**
	 * @return list<string|null>
	 */
	private function versions_of( string $fact ): array {
		return array_map( static fn ( array $facts ): ?string => $facts[ $fact ] ?? null, $this->facts );
	}

	/**
	 * @return array<string, string> Such as `hint card` => its description, `member card` => its groups, and `choose Size` => `one`.
	 */
	private static function facts_in( string $css ): array {
		$facts = [];
		foreach ( Hints::parse( $css ) as $name => $description ) {
			$facts[ "hint $name" ]   = $description;
			$facts[ "member $name" ] = '';
		}
		foreach ( ( new Design_Tokens( $css ) )->all as $preset => $token ) {
			$facts[ "token $preset" ] = "$token->variable $token->label";
		}

		$groups = ( new Groups( $css ) )->all;
		ksort( $groups, SORT_STRING );
		foreach ( $groups as $heading => $group ) {
			foreach ( array_unique( $group->classes ) as $name ) {
				$facts[ "member $name" ] = ltrim( $facts[ "member $name" ] . "\n$heading", "\n" );
			}
			foreach ( $group->blocks as $block ) {
				$facts[ "blocks $heading\n$block" ] = $block;
			}
			foreach ( $group->when as $name ) {
				$facts[ "when $heading\n$name" ] = $name;
			}
			$facts += $group->choose ? [ "choose $heading" => $group->choose ] : [];
		}
		return $facts;
	}

	private static function label_of( Annotation $line ): string {
		return match ( $line->tag ) {
			'hint' => 'hint ' . Hints::read( $line )['name'],
			'group' => 'group ' . Annotation::trim( $line->value ),
			'token' => 'token ' . Design_Token::read( $line )?->preset_variable(),
			default => $line->tag,
		};
	}

	/**
	 * @param list<string|null> $versions
	 * @return list<string> Those of the lines that a fact comes from.
	 */
	private static function labels_for( string $fact, array $versions ): array {
		[ $kind, $name ] = explode( ' ', explode( "\n", $fact )[0], 2 );
		$headings        = explode( "\n", implode( "\n", array_filter( $versions, is_string( ... ) ) ) );
		return match ( $kind ) {
			'hint', 'token' => [ $fact ],
			'member' => [ "hint $name", ...array_map( static fn ( string $heading ): string => "group $heading", array_unique( $headings ) ) ],
			default => [ $kind, "group $name" ],
		};
	}

	/**
	 * What starts a new line in the style of the one at an offset.
	 */
	private static function line_break_at( string $css, int $offset, string $line_end ): string {
		$before = substr( $css, max( 0, $offset - 80 ), min( 80, $offset ) );
		preg_match( '/(?|\n([ \t*]*)|([ \t]*\/\*[ \t*!]*))$/D', $before, $lead );
		return str_contains( $lead[1] ?? '', '/*' ) ? " */$line_end$lead[1]" : ( $line_end ?: "\n" ) . ( $lead[1] ?? '' );
	}
}
