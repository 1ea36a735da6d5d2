<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * What a block may hold, which decides how its content is cut and what is safe to change in it.
 *
 * @internal
 */
enum Context {

	/** The stylesheet, or a group rule outside any style rule: rules only. */
	case Rules;

	/** A style rule, or a group rule inside one: declarations and rules. */
	case Style;

	/** Inside @scope, where browsers differ on whether a semicolon ends a statement. */
	case Scope;

	/** Inside @keyframes: rules whose preludes are no selectors. */
	case Keyframes;

	/** One keyframe, @font-face, @page and the like: declarations that style no selector. */
	case Descriptors;

	/** An at-rule that we do not know. */
	case Unknown;

	/** A block that may be part of a declaration's value, as after `name:`. */
	case Value;

	/** The group rules that have no effect when they are empty. */
	public const CONDITIONS = [ 'media', 'supports', 'container', 'scope', 'starting-style' ];

	/**
	 * The context inside a block that opens in this one.
	 *
	 * @param string $at_rule The at-rule's name, or '' for a qualified rule.
	 */
	public function inside( string $at_rule ): self {
		if ( ! $this->has_selectors() ) {
			return self::Keyframes === $this && '' === $at_rule ? self::Descriptors : self::Unknown;
		}
		return match ( $at_rule ) {
			'' => self::Style,
			'media', 'supports', 'container', 'starting-style', 'layer' => $this,
			'scope' => self::Scope,
			'keyframes', '-webkit-keyframes', '-moz-keyframes', '-o-keyframes' => self::Keyframes,
			'font-face', 'page', 'property', 'counter-style', 'font-palette-values', 'position-try', 'view-transition' => self::Descriptors,
			default => self::Unknown,
		};
	}

	public function has_only_rules(): bool {
		return self::Rules === $this || self::Keyframes === $this;
	}

	/**
	 * Whether the prelude of a qualified rule is a selector list here.
	 */
	public function has_selectors(): bool {
		return self::Rules === $this || self::Style === $this || self::Scope === $this;
	}
}
