<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize;

use Kntnt\Global_Styles\Css\Class_Conditions;
use Kntnt\Global_Styles\Css\Identifier;

/**
 * What some scripts and stylesheets may say about class names, and which elements the scripts may make.
 *
 * Their text is searched, not parsed: a word too many only keeps a rule or a name.
 *
 * @internal
 */
final class Mentions {

	/** @var array<array-key, true> */
	private array $words = [];

	/** @var array<array-key, true> The starts of names that scripts put together, as in 'btn-' + size. */
	private array $prefixes = [];

	/** @var array<array-key, true> The classes in selectors. */
	public array $selected = [];

	/** @var array<array-key, true> As Class_Conditions::in() gives them. */
	public array $conditions = [];

	/** @var array<array-key, true> The tags that scripts write out. */
	private array $tags = [];

	public function add_script( string $script ): void {
		$this->tags  += self::find( '/(?:createElement\(\s*+["\'`]|["\'`>]<)\K[a-z][a-z\d-]*+(?=[\s"\'`>])/', $script );
		$this->words += self::find( '/[\w\x80-\xFF-]++/', $script );
		// Names such as md:flex, in a string of classes and in a selector.
		$this->words += self::find( '/(?<![^\s"\'`])[\w\x80-\xFF-]*+[^\s"\'`\w\x80-\xFF-][^\s"\'`]{0,99}+(?=[\s"\'`])/', str_replace( [ '\\/', '\\"' ], [ '/', '"' ], $script ) );
		$this->words += str_contains( $script, '\\\\' ) ? self::classes_in( str_replace( '\\\\', '\\', $script ) ) : [];

		$this->prefixes   += self::find( '/(?<![\w-])[a-zA-Z][\w-]++(?<=[_-])(?=["\']\s*+(?:\+|\.concat)|\$\{)/', $script );
		$this->conditions += Class_Conditions::in( $script );
	}

	public function add_style( string $css ): void {
		$this->selected   += self::classes_in( $css );
		$this->conditions += Class_Conditions::in( $css );
	}

	/**
	 * @param array<array-key, mixed> $names Keyed by name.
	 * @return array<array-key, true> Those that a script names.
	 */
	public function in_scripts( array $names ): array {
		$starts = array_fill_keys( array_map( static fn ( int|string $prefix ): string => "^$prefix", array_keys( $this->prefixes ) ), true );
		return array_intersect_key( $this->words, $names ) + Class_Conditions::matching( $starts, $names );
	}

	/**
	 * A plain word is too common in code to be taken for a tag or an attribute.
	 *
	 * @param array<string, true> $names Tags, ids and attributes, written as selectors.
	 * @return array<string, true> Those that a script names.
	 */
	public function elements_in_scripts( array $names ): array {
		$is_named = fn ( string $name ): bool => isset( $this->tags[ $name ] ) || ( false !== strpbrk( $name, '#-' ) && isset( $this->words[ trim( $name, '#[]' ) ] ) );
		return array_filter( $names, $is_named, ARRAY_FILTER_USE_KEY );
	}

	/**
	 * @return array<array-key, true>
	 */
	private static function classes_in( string $css ): array {
		$names = self::find( '/\.\K(?!\d)(?:[\w\x80-\xFF-]++|\\\\(?:[\da-fA-F]{1,6}\s?|.))++/', $css );
		return str_contains( $css, '\\' ) ? array_fill_keys( array_map( static fn ( int|string $name ): string => Identifier::decode( (string) $name ), array_keys( $names ) ), true ) : $names;
	}

	/**
	 * @return array<array-key, true>
	 */
	private static function find( string $pattern, string $text ): array {
		if ( false === preg_match_all( $pattern, $text, $matches ) ) {
			throw new \RuntimeException( 'A script or stylesheet could not be searched: ' . preg_last_error_msg() );
		}
		return array_fill_keys( $matches[0], true );
	}
}
