<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Guide;

use Kntnt\Global_Styles\Css\Class_Shapes;

/**
 * Chooses what shows each class: a pattern, the example of the class that it builds on, or a sample.
 *
 * @internal
 */
final class Examples {

	/** The last word of a part's name tells what block it is likely to be. */
	private const PARTS = [
		'/(?:title|head(?:ing|er|line)|name)$/' => 'core/heading',
		'/(?:image|img|media|photo|picture|icon|logo|avatar)$/' => 'core/image',
		'/(?:button|btn|cta|link|actions?)$/'   => 'core/button',
		'/list$/'                               => 'core/list',
	];

	/** @var array<array-key, Example|null> It is null while it is being made, since conditions may go round in a circle. */
	private array $made = [];

	public function __construct( private readonly Outline $outline, private readonly Patterns $patterns, private readonly Samples $samples, private readonly Class_Shapes $shapes ) {}

	/**
	 * @return list<Example> A sample follows a pattern that lacks some of the class's parts.
	 */
	public function with_parts( string $name ): array {
		$example = $this->of( $name );
		$missing = array_filter( $this->outline->parts_of( $name ), static fn ( string $part ): bool => ! $example->classes_beside( $part ) );

		return $missing ? [ $example, $this->whole( $name ) ] : [ $example ];
	}

	private function of( string $name ): Example {
		if ( array_key_exists( $name, $this->made ) ) {
			return $this->made[ $name ] ?? $this->sample( $name );
		}
		$this->made[ $name ] = null;
		$this->made[ $name ] = $this->in_whole( $name ) ?? $this->patterns->example_of( $name ) ?? $this->on_base( $name ) ?? $this->sample( $name );

		return $this->made[ $name ];
	}

	private function in_whole( string $name ): ?Example {
		$whole = (string) Outline::whole_of( $name );
		if ( ! in_array( $name, $this->outline->parts_of( $whole ), true ) ) {
			return null;
		}
		$example = $this->of( $whole );

		return $example->classes_beside( $name ) ? $example : $this->whole( $whole );
	}

	private function on_base( string $name ): ?Example {
		$base = $this->outline->base_of( $name );
		if ( null === $base ) {
			return null;
		}

		$example = $this->of( $base );
		$fits    = Outline::whole_of( $base ) || ( $this->outline->group_of( $name )?->is_for( $example->block ) ?? true );

		return $fits ? $example->with_class( $name, $base, $this->outline->rivals_of( $name ) ) : $this->sample( $name, [ $base ] );
	}

	/**
	 * @param list<string> $others More classes for the block.
	 */
	private function sample( string $name, array $others = [] ): Example {
		$block = $this->block_for( $name, $this->shapes->is_text( $name ) && ! $this->outline->parts_of( $name ) ? 'core/paragraph' : 'core/group' );
		if ( 'core/group' === $block && ! $others && $this->outline->parts_of( $name ) ) {
			return $this->whole( $name );
		}

		return new Example( $this->samples->of( $block, [ ...$others, $name ], $this->shapes->is_layout( $name ) ? $this->samples->tiles() : null ), $block );
	}

	/**
	 * A Group with a class, and with a block for each of its parts.
	 */
	private function whole( string $name ): Example {
		$content = '';
		$blocks  = [];
		foreach ( $this->outline->parts_of( $name ) as $part ) {
			$likely   = array_filter( self::PARTS, static fn ( string $ending ): bool => 1 === preg_match( $ending, $part ), ARRAY_FILTER_USE_KEY );
			$blocks[] = $this->block_for( $part, reset( $likely ) ?: 'core/paragraph' );
			$content .= $this->samples->of( end( $blocks ), [ $part ] );
		}
		$content .= in_array( 'core/paragraph', $blocks, true ) ? '' : $this->samples->of( 'core/paragraph' );

		return new Example( $this->samples->of( 'core/group', [ $name ], $content ), 'core/group' );
	}

	/**
	 * The likely block if the class's group allows it, or else the first of the group's that has a sample.
	 */
	private function block_for( string $name, string $likely ): string {
		$group = $this->outline->group_of( $name );
		foreach ( ! $group || $group->is_for( $likely ) ? [] : $group->blocks as $block ) {
			if ( str_ends_with( $block, '*' ) || 'body' === $block ) {
				continue;
			}
			if ( '' !== $this->samples->of( $block ) ) {
				return $block;
			}
		}

		return $likely;
	}
}
