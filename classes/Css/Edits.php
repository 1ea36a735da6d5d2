<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Replaces byte ranges of a text, in order, and leaves every other byte alone.
 *
 * @internal
 */
class Edits {

	private string $result = '';

	private int $copied = 0;

	public function __construct( protected readonly string $text ) {}

	public function replace( int $start, int $length, string $replacement ): void {
		$this->result .= substr( $this->text, $this->copied, $start - $this->copied ) . $replacement;
		$this->copied  = $start + $length;
	}

	public function result(): string {
		return $this->result . substr( $this->text, $this->copied );
	}
}
