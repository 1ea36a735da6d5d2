<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Markup;

/**
 * A block in stored content, without its inner blocks. HTML outside all blocks counts as a Classic block.
 *
 * Its parts are kept with their offsets, since serializing parsed blocks would change other bytes.
 *
 * @internal
 */
final class Block {

	/** @var array<int, string> Offset => a piece of the block's own HTML. */
	public array $pieces = [];

	/**
	 * @param array<array-key, mixed> $attributes
	 * @param string                  $opener     The comment that opens the block, which is at $offset.
	 */
	private function __construct(
		public readonly string $name,
		public readonly array $attributes = [],
		public readonly string $opener = '',
		public readonly int $offset = 0,
	) {}

	/**
	 * @return list<self>
	 */
	public static function all_in( string $content ): array {
		$parser           = new \WP_Block_Parser();
		$parser->document = $content;
		$parser->offset   = 0;

		$blocks = [ new self( 'core/freeform' ) ];
		$open   = $blocks;
		do {
			[ $token, $name, $attributes, $start, $length ] = $parser->next_token();

			$start ??= strlen( $content );
			$open[ count( $open ) - 1 ]->pieces[ $parser->offset ] = substr( $content, $parser->offset, $start - $parser->offset );
			$parser->offset                                        = $start + $length;
			if ( 'block-opener' === $token || 'void-block' === $token ) {
				$block    = new self( $name, $attributes ?? [], substr( $content, $start, $length ), $start );
				$blocks[] = $block;
				$open     = 'void-block' === $token ? $open : [ ...$open, $block ];
			} elseif ( count( $open ) > 1 ) {
				array_pop( $open );
			}
		} while ( 'no-more-tokens' !== $token );
		return $blocks;
	}

	public function html(): string {
		return implode( '', $this->pieces );
	}

	/**
	 * What the block's "Additional CSS" holds, or ''.
	 */
	public function own_css(): string {
		$css = $this->attributes['style']['css'] ?? '';
		return is_string( $css ) ? $css : '';
	}

	public function title(): string {
		return $this->type()?->title ?: $this->name;
	}

	public function type(): ?\WP_Block_Type {
		return \WP_Block_Type_Registry::get_instance()->get_registered( $this->name );
	}
}
