<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Reads the `@token` lines in a stylesheet's comments, and writes the CSS that content needs for them.
 *
 * @phpstan-import-type Finding from Linter
 *
 * @internal
 */
final class Design_Tokens {

	/** @var array<string, Design_Token> By their preset's variable. A token that comes again keeps its place, and gets the last label. */
	public array $all = [];

	/** @var list<Finding> */
	public array $findings = [];

	/**
	 * @throws Too_Deep Past the nesting limit.
	 */
	public function __construct( string $css ) {
		$lines = [];
		foreach ( str_contains( $css, '@token' ) ? Annotation::all_in( $css ) : [] as $line ) {
			$token = 'token' === $line->tag ? Design_Token::read( $line ) : null;

			if ( $token ) {
				$lines[] = [ $line, $token ];
				$this->add( $token );
			} elseif ( 'token' === $line->tag ) {
				$this->findings[] = [ Problem::MalformedToken, $line->start, $line->end() ];
			}
		}

		foreach ( $lines as [ $line, $token ] ) {
			if ( $this->all[ $token->preset_variable() ]->variable !== $token->variable ) {
				$this->findings[] = [ Problem::TakenToken, $line->start, $line->end() ];
			}
		}
	}

	/**
	 * WordPress sets a preset's variable on the root, where it would miss a section that gives ours another value.
	 * So every element gets it from ours, and the classes use ours directly.
	 *
	 * @param array<Design_Token> $tokens
	 */
	public static function css_for( array $tokens ): string {
		$variables = [];
		$classes   = '';

		foreach ( $tokens as $token ) {
			$variables[] = "{$token->preset_variable()}:var($token->variable)";

			foreach ( Design_Token::KINDS[ $token->kind ] as $ending => $property ) {
				$classes .= ".has-$token->slug-$ending{{$property}:var($token->variable)!important}";
			}
		}

		return $variables ? '*{' . implode( ';', $variables ) . "}$classes" : '';
	}

	/**
	 * Puts rules before a stylesheet's own, where no syntax error can swallow them, and after the statements that must come first.
	 */
	public static function before_rules( string $rules, string $css ): string {
		$reader = new Reader( $css );

		for ( $at = $reader->end, $part = $reader->next(); ! $reader->broken; $at = $reader->end, $part = $reader->next() ) {
			if ( Part::Comment !== $part && ! ( Part::Statement === $part && ';' === $reader->terminator ) ) {
				break;
			}
		}

		return substr_replace( $css, $rules, $at, 0 );
	}

	/**
	 * Content that has a name from before a rename belongs to the renamed token, and not to a new one of that name.
	 */
	private function add( Design_Token $token ): void {
		$earlier = $this->all[ $token->preset_variable() ] ?? null;

		if ( ! $earlier?->was || $earlier->variable === $token->variable ) {
			$this->all[ $token->preset_variable() ] = $token;
		}
	}
}
