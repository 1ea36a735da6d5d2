<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * A statement that one side has added, edited or deleted.
 *
 * @internal
 */
final class Change {

	public function __construct( public readonly Piece $piece, public readonly Side $side ) {}

	/**
	 * @return list<Node> The statement before and after.
	 */
	public function nodes(): array {
		return array_values( array_filter( [ $this->piece->base, $this->piece->of( $this->side ) ] ) );
	}

	public function text(): string {
		return implode( "\n", array_map( static fn ( Node $node ): string => $node->text(), $this->nodes() ) );
	}

	/**
	 * @return \Generator<Scope, Node>
	 */
	public function declarations(): \Generator {
		foreach ( $this->nodes() as $node ) {
			yield from Declarations::of( $node, $this->piece->scope );
		}
		// A new selector also gets what the other side has put in the rule, and the old one loses that.
		[ $base, $own, $others ] = [ $this->piece->base, $this->piece->of( $this->side ), $this->piece->of( $this->side->other() ) ];
		if ( $base && $own && Kind::Rule === $others?->kind && $others !== $base && $own->key() !== $base->key() ) {
			yield from Declarations::of( $others, $this->piece->scope );
			yield from Declarations::in( $own->head . $others->body, $this->piece->scope );
		}
	}
}
