<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Editor;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Offered_Tokens;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Stylesheet\Store;
use Kntnt\Global_Styles\Stylesheet\Suggestions;

/**
 * The server's part in the blocks' pickers. The tokens are added to them in the browser, by `src/tokens/`.
 *
 * @internal
 */
final class Pickers {

	/** The spacing control and many plugins' blocks read these, and not the settings that the browser can filter. */
	private const NO_CUSTOM_VALUES = [ 'disableCustomColors', 'disableCustomGradients', 'disableCustomFontSizes', 'disableCustomSpacingSizes' ];

	public function __construct( private readonly Store $store, private readonly Publisher $publisher, private readonly Suggestions $suggestions ) {}

	/**
	 * @param array<string, mixed> $settings The block editor's.
	 *
	 * @return array<string, mixed>
	 */
	public function prepare( array $settings ): array {
		try {
			$this->publish_added_tokens();
		} catch ( Failure $failure ) {
			Filters::log( 'editor', $failure );
		}

		return $this->suggestions->are_presets_binding() ? array_fill_keys( self::NO_CUSTOM_VALUES, true ) + $settings : $settings;
	}

	/**
	 * A filter can add a token without a save, and the site must have its rules before anyone picks it.
	 */
	private function publish_added_tokens(): void {
		$tokens  = has_filter( 'kntnt-global-styles-tokens' ) ? Offered_Tokens::in( $this->store->css() )->all : [];
		$content = $tokens ? $this->publisher->content() : '';

		if ( array_filter( array_keys( $tokens ), static fn ( string $preset ): bool => ! str_contains( $content, "$preset:" ) ) ) {
			$this->publisher->rebuild();
		}
	}
}
