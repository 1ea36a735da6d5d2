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
	private array $remembered = [];

	/** Whether the text ended inside a statement that would swallow a closing brace. */
	private bool $ended_open = false;

	private function __construct( private readonly string $css ) {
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
		$settled   = $is_exact ? $this->declarations( $reader->take_declarations() ) : '';
		$semicolon = '' === $settled ? '' : ';';
		$all_rules = '';
		$lean      = '';
		$previous  = Part::Open;

		while ( true ) {
			if ( $context->has_only_rules() ) {
				$flat       = $this->flat_rules( $context );
				$all_rules .= $flat;
				$lean      .= $flat;
			}
			$part = $reader->next();
			if ( Part::Close === $part || Part::End === $part ) {
				break;
			}
			$text = $reader->text;
			if ( Part::Open === $part ) {
				$inside = $reader->context;
				if ( Context::Value === $inside ) {
					return $settled . $semicolon . $all_rules . $this->rest_as_written();
				}
				// In @scope a semicolon may not end a statement, and the rule after it is then part of that.
				$may_go     = ! $reader->broken && ( Context::Scope !== $context || Part::Statement !== $previous );
				$at_rule    = $reader->at_rule;
				$prelude    = $reader->broken ? $text : $this->prelude( $at_rule, $text, $context );
				$body       = $this->block();
				$rule       = $prelude . '{' . $body . ( $this->ended_open ? '' : '}' );
				$all_rules .= $rule;
				$lean      .= '' === $body && $may_go && self::is_void_when_empty( $at_rule, $text, $inside ) ? '' : $rule;
				$previous   = Part::Close;
			} elseif ( Part::Statement === $part ) {
				if ( '' === $text ? $is_exact && Part::Close !== $previous : $is_top && $this->is_charset() ) {
					continue;
				}
				$settled  .= $semicolon . $all_rules . $this->statement( $context );
				$all_rules = '';
				$lean      = '';
				$semicolon = ';' === $reader->terminator ? ';' : '';
				// Only a declaration can do without its last semicolon.
				if ( ! $is_exact || '' === $text || '@' === $text[0] ) {
					$settled  .= $semicolon;
					$semicolon = '';
				}
				$this->ended_open = $reader->broken && '' === $reader->terminator;
				$previous         = Part::Statement;
			} elseif ( ! $reader->broken && str_starts_with( $text, '/*!' ) ) {
				$all_rules .= $text;
				$lean      .= $text;
			}
		}
		return '' === $lean ? $settled : $settled . $semicolon . $lean;
	}

	/**
	 * Minifies the rules that come next and hold only ordinary declarations. Most of a stylesheet goes this short way.
	 */
	private function flat_rules( Context $context ): string {
		$rules = '';
		for ( $rule = $this->reader->take_flat_rule(); $rule; $rule = $this->reader->take_flat_rule() ) {
			$prelude = $this->prelude( '', rtrim( $rule[0], Tokenizer::WHITESPACE ), $context );
			$body    = $this->remembered[ $rule[1] ] ?? $this->declarations( $rule[1] );
			$rules  .= "$prelude{{$body}}";
		}
		return $rules;
	}

	/**
	 * @param string $sources Ordinary declarations, parted by semicolons.
	 */
	private function declarations( string $sources ): string {
		if ( count( $this->remembered ) > self::MAX_REMEMBERED ) {
			$this->remembered = [];
		}
		$declarations = [];
		foreach ( Reader::split_declarations( $sources ) ?? [] as $source ) {
			$declarations[] = $this->remembered[ $source ] ??= Compactor::declaration( trim( $source, Tokenizer::WHITESPACE ) );
		}
		$this->remembered[ $sources ] = $declarations ? implode( ';', $declarations ) : $sources;
		return $this->remembered[ $sources ];
	}

	/**
	 * Where a value with braces ends depends on its property, so the rest of the block around it is copied.
	 */
	private function rest_as_written(): string {
		$start            = $this->reader->start;
		$this->ended_open = ! $this->reader->skip_blocks( 2 );
		return substr( $this->css, $start, $this->reader->start - $start );
	}

	/**
	 * The output is UTF-8 whatever the source claimed, and browsers ignore any later claim.
	 */
	private function is_charset(): bool {
		return 'charset' === $this->reader->at_rule_name() && ! $this->reader->broken;
	}

	private static function is_void_when_empty( string $at_rule, string $prelude, Context $inside ): bool {
		return $inside->has_selectors() && ! str_contains( $prelude, '/*!' ) && ( '' === $at_rule || in_array( $at_rule, Context::CONDITIONS, true ) );
	}

	private function prelude( string $at_rule, string $text, Context $context ): string {
		if ( '' !== $at_rule ) {
			$this->remembered[ $text ] ??= Compactor::at_rule( $at_rule, $text );
			return $this->remembered[ $text ];
		}
		return match ( $context ) {
			Context::Unknown => Compactor::spacing( $text ),
			Context::Keyframes => Compactor::keyframe( $text ),
			default => Compactor::selector( $text ),
		};
	}

	private function statement( Context $context ): string {
		$reader  = $this->reader;
		$at_rule = $reader->at_rule_name();
		return match ( true ) {
			$reader->broken => $reader->text,
			'' !== $at_rule => Compactor::at_rule( $at_rule, $reader->text ),
			Context::Unknown === $context => $reader->text,
			default => Compactor::declaration( $reader->text ),
		};
	}
}
