<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * Lists what one text has otherwise than another, a statement to a line. Layout counts as no change.
 *
 * @internal
 */
final class Differences {

	private const LONGEST = 160;

	/**
	 * @return \Generator<string> Each starts with + for what is added, - for what is removed, or ~ for what is changed.
	 */
	public static function between( string $before, string $after ): \Generator {
		try {
			$budget = new Budget();
			$known  = [];
			yield from self::in( Block::of( $before, $budget, '', $known ), Block::of( $after, $budget, '', $known ), '' );
		} catch ( Too_Many ) {
			yield '~ …';
		}
	}

	/**
	 * @return \Generator<string>
	 */
	private static function in( Block $before, Block $after, string $path ): \Generator {
		foreach ( Interleaving::of( $before, $after, $before ) as $piece ) {
			[ $old, $new ] = [ $piece->base, $piece->mine ];
			if ( ! $old || ! $new ) {
				yield ( $new ? '+ ' : '- ' ) . $path . self::short( $new ?? $old );
			} elseif ( $old->gist() === $new->gist() ) {
				continue;
			} elseif ( '' === $old->body || '' === $new->body || Node::squeeze( $old->head ) !== Node::squeeze( $new->head ) ) {
				yield "~ $path" . self::short( $old ) . ' → ' . self::short( $new );
			} else {
				yield from self::in( $before->inside( $old ), $after->inside( $new ), Kind::Rule === $old->kind ? $path . self::on_one_line( $old->prelude() ) . ' › ' : $path );
			}
		}
	}

	private static function short( ?Node $node ): string {
		return self::on_one_line( $node?->text() ?? '' );
	}

	/**
	 * Shortened if it is long, and without the control characters that a terminal would obey.
	 */
	public static function on_one_line( string $css ): string {
		$line = trim( (string) preg_replace( '/[\x00-\x20\x7F]+/', ' ', $css ), ' ;' );
		return (string) preg_replace( '/^(.{' . self::LONGEST . '}).+/u', '$1…', $line );
	}
}
