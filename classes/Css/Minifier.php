<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Makes a stylesheet smaller without changing what a browser reads in it.
 *
 * Rules are never merged or reordered, and a statement with a syntax error is
 * printed as it was, so that browsers recover from it in the same way.
 */
final class Minifier {

	/** Bounds the memory that remembered statements take. */
	private const MAX_REMEMBERED = 20000;

	private readonly Reader $reader;

	/** @var array<string, string> Source => minified, since stylesheets repeat themselves. */
	private array $declarations = [];

	/** Whether the text ended inside a statement that would swallow a closing brace. */
	private bool $ended_open = false;

	private function __construct( string $css ) {
		$this->reader = new Reader( $css );
	}

	/**
	 * Minifies a stylesheet in UTF-8. One that is nested more than 64 levels deep is returned unchanged.
	 *
	 * @param string $css The stylesheet.
	 */
	public static function minify( string $css ): string {
		try {
			$minified = ( new self( str_replace( [ "\r\n", "\r", "\f" ], "\n", $css ) ) )->block( true );
		} catch ( Too_Deep ) {
			return $css;
		}
		// First in the file, a stray U+FEFF would be taken for a byte-order mark.
		return str_starts_with( $minified, "\u{FEFF}" ) ? ' ' . $minified : $minified;
	}

	/**
	 * Minifies up to the end of the current block.
	 *
	 * An empty rule goes only if no statement follows it in its block: it makes a later
	 * import void, and parts the declarations around it. So the rules since the last
	 * statement are held in two versions until that is known.
	 */
	private function block( bool $is_top = false ): string {
		$reader    = $this->reader;
		$context   = $reader->context;
		$is_exact  = Context::Style === $context || Context::Descriptors === $context;
		$settled   = '';
		$all_rules = '';
		$lean      = '';
		$semicolon = '';
		$previous  = Part::Open;

		for ( $part = $reader->next(); Part::Close !== $part && Part::End !== $part; $part = $reader->next() ) {
			if ( Part::Statement === $part ) {
				$text = $reader->text;
				if ( '' === $text ? $is_exact && Part::Close !== $previous : $is_top && $this->is_charset() ) {
					continue;
				}
				$settled  .= $semicolon . $all_rules . ( $is_exact && ! $reader->broken ? $this->declarations[ $text ] ?? $this->declaration( $text ) : $this->statement( $context ) );
				$all_rules = '';
				$lean      = '';
				$semicolon = ';' === $reader->terminator ? ';' : '';
				if ( ! $is_exact || '' === $text || '@' === $text[0] ) {
					$settled  .= $semicolon;
					$semicolon = '';
				}
				$this->ended_open = $reader->broken && '' === $reader->terminator;
				$previous         = Part::Statement;
			} elseif ( Part::Open === $part ) {
				// Where a semicolon may not end a statement, the rule after it is part of that statement.
				$may_go     = $this->is_void_when_empty( $context ) && ( Context::Scope !== $context || Part::Statement !== $previous );
				$prelude    = $this->prelude( $context );
				$body       = $this->block();
				$rule       = $prelude . '{' . $body . ( $this->ended_open ? '' : '}' );
				$all_rules .= $rule;
				$lean      .= $may_go && '' === $body ? '' : $rule;
				$previous   = Part::Close;
			} elseif ( ! $reader->broken && str_starts_with( $reader->text, '/*!' ) ) {
				$all_rules .= $reader->text;
				$lean      .= $reader->text;
			}
		}
		return '' === $lean ? $settled : $settled . $semicolon . $lean;
	}

	/**
	 * The output is UTF-8 whatever the source claimed, and browsers ignore any later claim.
	 */
	private function is_charset(): bool {
		return 'charset' === $this->reader->at_rule_name() && ! $this->reader->broken;
	}

	private function is_void_when_empty( Context $context ): bool {
		$reader = $this->reader;
		return $context->has_selectors() && Context::Unknown !== $reader->context && ! $reader->broken && ! str_contains( $reader->text, '/*!' )
			&& ( '' === $reader->at_rule || in_array( $reader->at_rule, Context::CONDITIONS, true ) );
	}

	private function prelude( Context $context ): string {
		$reader = $this->reader;
		return match ( true ) {
			$reader->broken => $reader->text,
			'' !== $reader->at_rule => Compactor::at_rule( $reader->at_rule, $reader->text ),
			Context::Unknown === $context => Compactor::spacing( $reader->text ),
			default => Compactor::selector( $reader->text ),
		};
	}

	private function declaration( string $text ): string {
		if ( count( $this->declarations ) >= self::MAX_REMEMBERED ) {
			$this->declarations = [];
		}
		$this->declarations[ $text ] = $this->statement( Context::Style );
		return $this->declarations[ $text ];
	}

	private function statement( Context $context ): string {
		$reader  = $this->reader;
		$at_rule = $reader->at_rule_name();
		return match ( true ) {
			$reader->broken => $reader->text,
			'' !== $at_rule => Compactor::at_rule( $at_rule, $reader->text ),
			Context::Unknown === $context => Comments::strip( $reader->text ),
			default => Compactor::declaration( $reader->text ),
		};
	}
}
