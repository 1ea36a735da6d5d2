<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * Writes merged pieces out. It adds only what two statements need that were never neighbours: a semicolon or a line end.
 *
 * @internal
 */
final class Printer {

	/** Whether something came after a statement that is never closed, and so is swallowed by it. */
	public bool $has_swallowed = false;

	/**
	 * @param string $line_end Empty for a text on one line.
	 */
	public function __construct( public readonly string $line_end ) {}

	/**
	 * @param list<Piece> $pieces
	 */
	public function print( array $pieces ): string {
		$text      = '';
		$last      = null;
		$last_side = null;
		foreach ( $pieces as $piece ) {
			$node = $this->node_for( $piece );
			if ( ! $node ) {
				continue;
			}
			$side      = $piece->added_by();
			$text     .= ( $last ? $this->joint( $last, $node, $side && $side->other() === $last_side ) : '' ) . $node->lead . $node->text();
			$last      = $node;
			$last_side = $side;
		}
		return $text;
	}

	private function node_for( Piece $piece ): ?Node {
		$node = $piece->clash ? $piece->of( $piece->clash->choice ) : $piece->merged;
		if ( $piece->clash || ! $node || null === $piece->children ) {
			return $node;
		}
		$body = $this->print( $piece->children );
		// A new rule that lost all its declarations in clashes is no use.
		$is_emptied = '' === $body && $piece->children && ! $piece->base;
		return $is_emptied ? null : new Node( $node->kind, $node->lead, $node->head, $body . $node->body, $node->end, $node->is_cut_short );
	}

	private function joint( Node $last, Node $next, bool $changes_side ): string {
		$this->has_swallowed = $this->has_swallowed || $last->is_cut_short;
		if ( Kind::Line === $next->kind ) {
			return false === strpbrk( $next->lead, "\r\n" ) ? ( $this->line_end ?: "\n" ) : '';
		}
		$semicolon = Kind::Statement === $last->kind && '' === $last->end ? ';' : '';
		$lines     = Kind::Statement === $next->kind ? (int) $next->is_import() : 2;
		return $semicolon . ( $changes_side && '' === $next->lead ? str_repeat( $this->line_end, $lines ) : '' );
	}
}
