<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

/**
 * A piece of content: a post, a term, a widget or a theme's file.
 *
 * @phpstan-import-type Description from Source
 * @internal
 */
final class Item {

	/** @var array<string, Field> */
	public readonly array $fields;

	public function __construct( private readonly Source $source, private readonly string $id ) {
		$this->fields = $source->fields( $id );
	}

	/**
	 * @return Description|null Null if it is gone, or the current user may not read it.
	 */
	public function describe(): ?array {
		return $this->source->describe( $this->id );
	}

	/**
	 * Why a rename leaves the old name in some or all of it, or null.
	 */
	public function obstacle( string $from, string $to ): ?string {
		$obstacle = $this->source->obstacle( $this->id );
		foreach ( $this->fields as $field ) {
			$obstacle ??= $field->obstacle( $from, $to );
		}
		return $obstacle;
	}

	/**
	 * @return array<string, string> The new text of each field that a rename changes.
	 */
	public function changes( string $from, string $to ): array {
		$changes = [];
		foreach ( null === $this->source->obstacle( $this->id ) ? $this->fields : [] as $name => $field ) {
			$text = $field->renamed( $from, $to );
			if ( $text !== $field->text ) {
				$changes[ $name ] = $text;
			}
		}
		return $changes;
	}

	/**
	 * @param non-empty-array<string, string> $changes As changes() gives them.
	 * @return string|null Why they could not be stored, or null.
	 */
	public function store( array $changes ): ?string {
		// Another request may have saved it since it was read.
		$is_same = array_column( $this->source->fields( $this->id ), 'text' ) === array_column( $this->fields, 'text' );
		return $is_same ? $this->source->write( $this->id, $changes ) : self::overtaken();
	}

	public static function overtaken(): string {
		return __( 'It was saved by someone else just now.', 'kntnt-global-styles' );
	}
}
