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

	private const MOST_NODES = 40000;

	/**
	 * @param list<Node> $nodes
	 * @param string     $around The heads of the rules that it is in, which decide how it is read.
	 */
	private function __construct( public readonly array $nodes, public readonly string $tail, private readonly string $around = '' ) {}

	/**
	 * @throws Too_Deep|Too_Many Past the limits.
	 */
	public static function of( string $css, string $around = '' ): self {
		$text   = $around . $css;
		$reader = new Reader( $text );
		$done   = strlen( $around );
		$nodes  = [];
		for ( $part = $reader->next(); Part::End !== $part; $part = $reader->next() ) {
			if ( $reader->start < $done ) {
				continue;
			}
			$node    = self::node_at( $reader, $part, $text, substr( $text, $done, $reader->start - $done ) );
			$nodes[] = $node;
			$done   += strlen( $node->lead ) + strlen( $node->text() );
			if ( count( $nodes ) > self::MOST_NODES ) {
				throw new Too_Many();
			}
		}
		return new self( $nodes, substr( $text, $done ), $around );
	}

	/**
	 * What is inside one of this block's rules or comments. Nothing is inside no node.
	 */
	public function inside( ?Node $node ): self {
		if ( Kind::Comment !== $node?->kind ) {
			return $node ? self::of( $node->body, $this->around . $node->head ) : new self( [], '' );
		}
		$body = rtrim( $node->body, Tokenizer::WHITESPACE . '*' );
		preg_match_all( '/(\s*+)([^\r\n]++)/', $body, $lines );
		if ( count( $lines[0] ) > self::MOST_NODES ) {
			throw new Too_Many();
		}
		$nodes = array_map( static fn ( string $lead, string $line ): Node => new Node( Kind::Line, $lead, $line ), $lines[1], $lines[2] );
		return new self( $nodes, substr( $node->body, strlen( implode( '', $lines[0] ) ) ) );
	}

	private static function node_at( Reader $reader, Part $part, string $text, string $lead ): Node {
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
