<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

/**
 * What the active theme's and plugins' CSS and scripts say about class names.
 *
 * @internal
 */
final class Code_Findings {

	/**
	 * @param array<array-key, string> $files      Class => the first file that mentions it.
	 * @param array<array-key, mixed>  $unchecked  Keyed by the classes for which not all files are read yet.
	 * @param array<array-key, true>   $selected   Every class that their CSS selects.
	 * @param array<array-key, true>   $conditions As Class_Conditions::in() gives them.
	 */
	public function __construct(
		public readonly array $files,
		public readonly array $unchecked,
		public readonly array $selected,
		public readonly array $conditions,
	) {}
}
