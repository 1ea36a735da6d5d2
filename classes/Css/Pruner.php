<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Drops the rules that can match nothing, given the classes in use and the tags, ids and attributes that are not.
 *
 * It removes selectors and declarations only. The Minifier then drops the rules and groups
 * that were emptied, since it knows which of those still have an effect.
 *
 * @internal
 */
final class Pruner {

	private readonly Reader $reader;

	private readonly Selector_Judge $judge;

	private readonly Selector_Judge $class_judge;

	/** @var list<string> */
	private array $selectors = [];

	/** @var array<array-key, true> */
	private array $classes = [];

	/** @var array<string, true> */
	private array $elements = [];

	/** How many blocks have been opened so far. */
	private int $blocks = 0;

	/**
	 * @param array<array-key, mixed> $used
	 * @param array<string, true> $absent
	 */
	private function __construct( private readonly string $css, private readonly array $used, private readonly array $absent ) {
		$this->reader      = new Reader( $css );
		$this->judge       = new Selector_Judge( $used, $absent );
		$this->class_judge = new Selector_Judge( $used );
	}

	/**
	 * @param array<array-key, mixed> $used Keyed by the classes in use.
	 * @param array<string, true> $absent The Element_Names that no page has.
	 * @return array{css: string, selectors: list<string>, classes: array<array-key, true>, elements: array<string, true>} The minified rest, the dropped selectors, and the classes and element names with which a page would need more.
	 * @throws Too_Deep Past the nesting limit.
	 */
	public static function prune( string $css, array $used, array $absent = [] ): array {
		$pruner = new self( $css, $used, $absent );
		return [
			'css'       => Minifier::minify( $pruner->block( false, false ) ),
			'selectors' => $pruner->selectors,
			'classes'   => $pruner->classes,
			'elements'  => $pruner->elements,
		];
	}

	/**
	 * What stays of the current block, without its closing brace.
	 *
	 * @param bool $is_dead     Whether the enclosing style rule can match nothing.
	 * @param bool $has_no_root Whether an enclosing scope is empty.
	 */
	private function block( bool $is_dead, bool $has_no_root ): string {
		$reader  = $this->reader;
		$context = $reader->context;
		$kept    = '';
		for ( $after = $reader->end, $part = $reader->next(); Part::Close !== $part && Part::End !== $part; $after = $reader->end, $part = $reader->next() ) {
			// Whitespace comes along: after a value in braces it counts.
			$source = substr( $this->css, $after, $reader->end - $after );
			if ( Part::Open !== $part ) {
				$kept .= $is_dead && Context::Style === $context && '' === $reader->at_rule_name() ? '' : $source;
			} elseif ( $reader->broken || ! $reader->context->has_selectors() ) {
				$kept .= $source . $this->copy_block();
			} elseif ( '' === $reader->at_rule ) {
				$kept .= $this->style_rule( $context, $is_dead, $has_no_root );
			} else {
				$kept .= $source . $this->group( $is_dead, $has_no_root ) . $this->closer();
			}
		}
		return $kept . substr( $this->css, $after, $reader->start - $after );
	}

	private function group( bool $is_dead, bool $has_no_root ): string {
		++$this->blocks;
		if ( 'scope' !== $this->reader->at_rule ) {
			return $this->block( $is_dead, $has_no_root );
		}
		if ( $this->judge->has_no_root( $this->reader->text ) ) {
			$this->note_classes( $this->reader->text );
			$this->note_elements( $this->reader->text );
			$has_no_root = true;
		}
		// Inside a scope, & is its root and no longer the rule around it.
		return $this->block( false, $has_no_root );
	}

	private function style_rule( Context $around, bool $parent_is_dead, bool $has_no_root ): string {
		$prelude = $this->reader->text;
		$members = Selectors::split( $prelude );
		$dead    = array_filter( $members, fn ( string $member ): bool => $has_no_root || $this->judge->is_dead( $member, $parent_is_dead ) );
		$is_dead = count( $dead ) === count( $members );
		$number  = ++$this->blocks;
		$body    = $this->block( $is_dead, $has_no_root );

		if ( ! $is_dead ) {
			// Nested rules take their specificity from the whole list.
			$dead = $number === $this->blocks ? array_filter( $dead, Selector_Judge::is_surely_valid( ... ) ) : [];
		}
		foreach ( $dead as $member ) {
			$this->selectors[] = trim( $member );
			$this->note_classes( $member );
			// A selector that waits for a class is watched by that alone.
			if ( $this->absent && ! $has_no_root && ! $this->class_judge->is_dead( $member, $parent_is_dead ) ) {
				$this->note_elements( $member );
			}
		}
		if ( $is_dead && Context::Style === $around && '' === trim( $body ) ) {
			return '';
		}
		return ( $is_dead ? $prelude : implode( ',', array_diff_key( $members, $dead ) ) ) . '{' . $body . $this->closer();
	}

	private function copy_block(): string {
		++$this->blocks;
		$start = $this->reader->end;
		$this->reader->skip_blocks( 1 );
		return substr( $this->css, $start, $this->reader->end - $start );
	}

	/**
	 * The brace that was just read, or nothing if the text ended first.
	 */
	private function closer(): string {
		return substr( $this->css, $this->reader->start, $this->reader->end - $this->reader->start );
	}

	private function note_elements( string $selector ): void {
		$this->elements += array_intersect_key( Element_Names::in_selector( $selector ), $this->absent );
	}

	private function note_classes( string $selector ): void {
		foreach ( Selectors::classes( $selector ) as [ 'name' => $name ] ) {
			// No element can have a class with a space in it.
			if ( ! isset( $this->used[ $name ] ) && false === strpbrk( $name, Tokenizer::WHITESPACE ) ) {
				$this->classes[ $name ] = true;
			}
		}
	}
}
