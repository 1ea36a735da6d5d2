<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Some hinted classes under a heading, and how they are offered.
 *
 * @internal
 */
final class Group {

	public const WAYS_TO_CHOOSE = [ 'one', 'any' ];

	/** The names that `@blocks` has for the fields of selected text and of the page's body. */
	public const OTHER_FIELDS = [ 'text', 'body' ];

	/**
	 * @param string|null  $choose  One of WAYS_TO_CHOOSE, or null for a group without controls.
	 * @param list<string> $blocks  As block_name() gives them. With none, the group is for all.
	 * @param list<string> $classes
	 * @param list<string> $when    The classes of which a block must have one. With none, it needs none.
	 */
	public function __construct(
		public readonly string $name,
		public ?string $choose = null,
		public array $blocks = [],
		public array $classes = [],
		public array $when = [],
	) {}

	/**
	 * Whether the group is more than a heading.
	 */
	public function has_terms(): bool {
		return null !== $this->choose || [] !== $this->blocks || [] !== $this->when;
	}

	/**
	 * Whether the group is for a block, as block_name() gives it.
	 */
	public function is_for( string $block ): bool {
		return ! $this->blocks || array_intersect( $this->blocks, [ $block, strtok( $block, '/' ) . '/*' ] );
	}

	/**
	 * A block's full name, a namespace with its star, or one of OTHER_FIELDS.
	 */
	public static function block_name( string $written ): string {
		$name = strtolower( $written );
		return match ( true ) {
			in_array( $name, self::OTHER_FIELDS, true ) => $name,
			// The star may have been read as a part of the comment's end.
			str_ends_with( $name, '/' ) => "$name*",
			str_contains( $name, '/' ) => $name,
			default => "core/$name",
		};
	}

	/**
	 * @return array{name: string, choose: string|null, blocks: list<string>, classes: list<string>, when: list<string>}
	 */
	public function describe(): array {
		return [
			'name'    => $this->name,
			'choose'  => $this->choose,
			'blocks'  => array_values( array_unique( $this->blocks ) ),
			'classes' => array_values( array_unique( $this->classes ) ),
			'when'    => array_values( array_unique( $this->when ) ),
		];
	}
}
