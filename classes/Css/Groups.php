<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Reads the `@group`, `@choose`, `@blocks` and `@when` lines in a stylesheet's comments.
 *
 * A group holds the lines after it, in later comments too, until the next `@group`.
 * A heading that has come before opens the same group again, and `@group` alone ends one.
 *
 * @phpstan-import-type Finding from Linter
 * @internal
 */
final class Groups {

	/** Commas may part the words, and a star alone is the edge of a drawn box. */
	private const WORD = '/(?!\*+(?:\s|$))[^ \t,]+/';

	/** @var array<array-key, Group> By heading. */
	public array $all = [];

	/** @var list<Finding> */
	public array $findings = [];

	/** @var array<int, array{string, int}> Offset => a name after `@blocks`, and its length as written. */
	private array $named_blocks = [];

	/** @var array<int, array{string, int}> Offset => a class after `@when`, and its length as written. */
	public array $conditions = [];

	private ?Group $open = null;

	/**
	 * @throws Too_Deep Past the nesting limit.
	 */
	public function __construct( string $css ) {
		foreach ( Annotation::all_in( $css ) as $annotation ) {
			if ( 'token' !== $annotation->tag ) {
				$this->read( $annotation );
			}
		}
	}

	/**
	 * @param list<string> $known The names of the site's blocks.
	 * @return \Generator<Finding>
	 */
	public function unknown_blocks( array $known ): \Generator {
		$namespaces = array_map( static fn ( string $name ): string => strtok( $name, '/' ) . '/*', $known );
		$valid      = array_flip( [ ...$known, ...$namespaces, ...Group::OTHER_FIELDS ] );
		foreach ( $this->named_blocks as $offset => [ $name, $length ] ) {
			if ( ! isset( $valid[ $name ] ) ) {
				yield [ Problem::UnknownBlock, $offset, $offset + $length ];
			}
		}
	}

	/**
	 * @param array<array-key, mixed> $known Keyed by the classes that have a rule or a hint.
	 * @return \Generator<Finding>
	 */
	public function unknown_conditions( array $known ): \Generator {
		foreach ( $this->conditions as $offset => [ $name, $length ] ) {
			if ( ! isset( $known[ $name ] ) ) {
				yield [ Problem::UnknownCondition, $offset, $offset + $length ];
			}
		}
	}

	private function read( Annotation $line ): void {
		if ( 'hint' === $line->tag ) {
			$hinted = Hints::read( $line )['name'];
			if ( $this->open && '' !== $hinted ) {
				$this->open->classes[] = $hinted;
			}
			return;
		}
		$whole_line = [ $line->start, $line->end() ];
		$words      = self::words( $line->value, $line->value_start() );
		if ( 'group' === $line->tag ) {
			$heading    = Annotation::trim( $line->value );
			$this->open = '' === $heading ? null : ( $this->all[ $heading ] ??= new Group( $heading ) );
		} elseif ( ! $this->open ) {
			$this->findings[] = [ Problem::OutsideGroup, ...$whole_line ];
		} elseif ( 'choose' === $line->tag ) {
			$way = strtolower( implode( ' ', $words ) );
			if ( in_array( $way, Group::WAYS_TO_CHOOSE, true ) ) {
				$this->open->choose = $way;
			} else {
				$this->findings[] = [ Problem::BadChoose, ...$whole_line ];
			}
		} elseif ( ! $words ) {
			$this->findings[] = [ 'when' === $line->tag ? Problem::NoCondition : Problem::NoBlocks, ...$whole_line ];
		} elseif ( 'when' === $line->tag ) {
			foreach ( $words as $start => $word ) {
				$dot                               = strspn( $word, '.', 0, 1 );
				$name                              = Identifier::decode( substr( $word, $dot ) );
				$this->open->when[]                = $name;
				$this->conditions[ $start + $dot ] = [ $name, strlen( $word ) - $dot ];
			}
		} else {
			foreach ( $words as $start => $word ) {
				$this->open->blocks[]         = Group::block_name( $word );
				$this->named_blocks[ $start ] = [ Group::block_name( $word ), strlen( $word ) ];
			}
		}
	}

	/**
	 * @return array<int, string> By offset.
	 */
	private static function words( string $value, int $offset ): array {
		preg_match_all( self::WORD, str_replace( "\u{A0}", '  ', $value ), $found, PREG_OFFSET_CAPTURE );
		$words = [];
		foreach ( $found[0] as [ $word, $start ] ) {
			$words[ $offset + $start ] = $word;
		}
		return $words;
	}
}
