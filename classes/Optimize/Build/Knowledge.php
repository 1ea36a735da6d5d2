<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

use Kntnt\Global_Styles\Css\Design_Token;
use Kntnt\Global_Styles\Css\Keep_Comments;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Optimize\Lessons;
use Kntnt\Global_Styles\Optimize\Mentions;
use Kntnt\Global_Styles\Optimize\Patterns;

/**
 * All that is known about the stylesheet's classes when a variant is built.
 *
 * @phpstan-import-type Learned from Lessons
 * @internal
 */
final class Knowledge {

	/** @var array<array-key, int> The published classes => how many selectors name each. */
	public readonly array $classes;

	/**
	 * @param string                $css      The stored CSS, with its comments.
	 * @param string                $content  The published CSS.
	 * @param array<string, mixed>  $settings
	 * @param list<string>          $safelist After the filter.
	 * @param array<array-key, int> $uses     Class => the pieces of content that use it.
	 * @param array<array-key, string> $old_names Old name => new name.
	 * @param Learned               $learned
	 * @param Mentions              $mentions What the learned assets mention.
	 * @param array<array-key, string|null> $assets As Variant has them.
	 * @param array<string, true> $elements The tags, ids and attributes that selectors name.
	 * @param array<string, true> $unindexed Those that neither WordPress nor the content is known to print.
	 * @param string|null $unread_import What the stylesheet imports from this site that we cannot read.
	 */
	public function __construct(
		public readonly string $css,
		public readonly string $content,
		public readonly array $settings,
		public readonly array $safelist,
		public readonly array $uses,
		public readonly array $old_names,
		public readonly array $learned,
		public readonly Mentions $mentions,
		public readonly array $assets,
		public readonly array $elements,
		public readonly array $unindexed,
		public readonly ?string $unread_import,
	) {
		$this->classes = Selectors::count_classes( $content );
	}

	/**
	 * @return array<array-key, mixed> Keyed by the classes that the site uses. An old name may be anywhere until it is retired.
	 */
	public function used(): array {
		return $this->with_protected( $this->uses + $this->old_names + $this->learned['used'] + $this->mentions->in_scripts( $this->classes ) );
	}

	/**
	 * @return array<string, true> The tags, ids and attributes that no page is known to have.
	 */
	public function absent(): array {
		return array_diff_key( $this->unindexed, $this->learned['elements'], $this->mentions->elements_in_scripts( $this->unindexed ), Keep_Comments::element_names( $this->css ) );
	}

	/**
	 * @param array<array-key, mixed> $used Keyed by class.
	 * @return array<array-key, mixed> Those, and what the safelist, keep comments and tokens add.
	 */
	public function with_protected( array $used ): array {
		$safelist = new Patterns( $this->safelist );
		$used    += $safelist->matching( $this->classes ) + Keep_Comments::classes( $this->css );

		// A block that the server renders has a token's class in no stored HTML.
		$used += array_flip( preg_grep( Design_Token::SLUG, array_keys( $this->classes ) ) ?: [] );
		return $used + $safelist->states( $used, $this->classes );
	}
}
