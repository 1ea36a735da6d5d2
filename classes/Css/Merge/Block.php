<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

use Kntnt\Global_Styles\Css\Part;
use Kntnt\Global_Styles\Css\Reader;
use Kntnt\Global_Styles\Css\Tokenizer;
use Kntnt\Global_Styles\Css\Too_Deep;

/**
 * One level of a stylesheet: its statements, and the white space after the last. Deeper levels are read when asked for.
 *
 * @internal
 */
final class Block {

	/** The bytes that a node takes beside its text, with its piece and its place in an alignment. */
	private const NODE_BYTES = 480;

	/**
	 * @param list<Node> $nodes
	 * @param string     $around The heads of the rules that it is in, which decide how it is read.
	 */
	private function __construct( public readonly array $nodes, public readonly string $tail, private readonly Budget $budget, private readonly string $around = '' ) {}

	/**
	 * @param array<string, Node> $known Those of other versions of the block, by a hash of their bytes. An unchanged statement is then held once.
	 * @throws Too_Deep|Too_Many Past the limits.
	 */
	public static function of( string $css, Budget $budget, string $around = '', array &$known = [] ): self {
		$text   = $around . $css;
		$reader = new Reader( $text );
		$done   = strlen( $around );
		$nodes  = [];
		for ( $part = $reader->next(); Part::End !== $part; $part = $reader->next() ) {
			if ( $reader->start < $done ) {
				continue;
			}
			$node  = self::node_at( $reader, $part, $text, substr( $text, $done, $reader->start - $done ) );
			$bytes = $node->lead . $node->text();
			$hash  = md5( $bytes, true ) . (int) $node->is_cut_short;
			$done += strlen( $bytes );
			$budget->spend( isset( $known[ $hash ] ) ? self::NODE_BYTES >> 2 : self::NODE_BYTES + strlen( $bytes ) );
			$nodes[] = $known[ $hash ] ??= $node;
		}
		return new self( $nodes, substr( $text, $done ), $budget, $around );
	}

	/**
	 * What is inside one of this block's rules or comments. Nothing is inside no node.
	 *
	 * @param array<string, Node> $known As for of().
	 */
	public function inside( ?Node $node, array &$known = [] ): self {
		if ( Kind::Comment !== $node?->kind ) {
			return $node ? self::of( $node->body, $this->budget, $this->around . $node->head, $known ) : new self( [], '', $this->budget );
		}
		$body = rtrim( $node->body, Tokenizer::WHITESPACE . '*' );
		$this->budget->spend( strlen( $body ) + self::NODE_BYTES * (int) preg_match_all( '/[\r\n]++/', $body ) );
		preg_match_all( '/(\s*+)([^\r\n]++)/', $body, $lines );
		$nodes = array_map( static fn ( string $lead, string $line ): Node => new Node( Kind::Line, $lead, $line ), $lines[1], $lines[2] );
		return new self( $nodes, substr( $node->body, strlen( implode( '', $lines[0] ) ) ), $this->budget );
	}

	/**
	 * The statement that a reader has just come to. The reader goes on to its end.
	 */
	public static function node_at( Reader $reader, Part $part, string $text, string $lead ): Node {
		$source = substr( $text, $reader->start, $reader->end - $reader->start );
		if ( Part::Open === $part ) {
			$body_start = $reader->end;
			$is_closed  = $reader->skip_blocks( 1 );
			return new Node( Kind::Rule, $lead, $source, substr( $text, $body_start, $reader->end - $body_start - (int) $is_closed ), $is_closed ? '}' : '', ! $is_closed );
		}
		if ( Part::Comment === $part ) {
			$is_whole = str_starts_with( $source, '/*' ) && ! $reader->broken;
			return $is_whole ? new Node( Kind::Comment, $lead, '/*', substr( $source, 2, -2 ), '*/' ) : new Node( Kind::Comment, $lead, $source, '', '', $reader->broken );
		}
		if ( ';' === $reader->terminator ) {
			return new Node( Kind::Statement, $lead, substr( $source, 0, -1 ), '', ';' );
		}
		// White space before a block's end is the block's, unless an escape has it.
		$length = max( strlen( $reader->text ), strlen( rtrim( $source, Tokenizer::WHITESPACE ) ) );
		// Between rules, no semicolon can end a selector that lacks its block.
		$is_selector = $reader->context->has_only_rules() && '@' !== $source[0];
		return new Node( Kind::Statement, $lead, substr( $source, 0, $length ), '', '', $reader->broken || $is_selector );
	}
}
