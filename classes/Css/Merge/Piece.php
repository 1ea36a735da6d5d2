<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * A place in the merged text, with what each of the three texts has there.
 *
 * @internal
 */
final class Piece {

	public ?Clash $clash = null;

	/** Merger sets it. */
	public Scope $scope;

	/** @var list<self>|null What is inside, if that is merged in turn. The body of `merged` is then the white space after it. */
	public ?array $children = null;

	/**
	 * @param Node|null $merged What stands here unless there is a clash.
	 */
	public function __construct(
		public readonly ?Node $base,
		public readonly ?Node $mine,
		public readonly ?Node $theirs,
		public ?Node $merged,
	) {}

	public static function added( Node $node, Side $side ): self {
		return Side::Mine === $side ? new self( null, $node, null, $node ) : new self( null, null, $node, $node );
	}

	public function of( Side $side ): ?Node {
		return Side::Mine === $side ? $this->mine : $this->theirs;
	}

	/**
	 * The side that alone has this piece, as something new.
	 */
	public function added_by(): ?Side {
		if ( $this->base || ( $this->mine && $this->theirs ) ) {
			return null;
		}
		return $this->mine ? Side::Mine : Side::Theirs;
	}
}
