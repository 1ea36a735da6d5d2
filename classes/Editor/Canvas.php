<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Editor;

use Kntnt\Global_Styles\Css\Embedding;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Preview\Canvas_Css;
use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Publisher;

/**
 * Hands the published CSS to the block editor's canvas.
 *
 * @internal
 */
final class Canvas {

	private const ID = 'kntnt-global-styles';

	public function __construct( private readonly Publisher $publisher, private readonly Canvas_Css $css ) {}

	/**
	 * Adds the published CSS to the block editor's settings.
	 *
	 * @param array<string, mixed> $settings
	 * @return array<string, mixed>
	 */
	public function add_to_settings( array $settings ): array {
		try {
			$this->publisher->catch_up();
		} catch ( Failure $failure ) {
			Filters::log( 'editor', $failure );
		}
		$styles   = is_array( $settings['styles'] ?? null ) ? $settings['styles'] : [];
		$styles[] = self::style( self::ID, $this->css->prepare( $this->publisher->content() ) );

		$settings['styles'] = wp_is_block_theme() ? $styles : self::end_with_additional_css( $styles );
		return $settings;
	}

	/**
	 * A classic theme prints Additional CSS after ours. The editor has it earlier, or in 6.8 not at all.
	 *
	 * @param array<mixed> $styles
	 * @return array<mixed>
	 */
	private static function end_with_additional_css( array $styles ): array {
		$css = wp_get_custom_css();
		if ( '' === trim( $css ) ) {
			return $styles;
		}
		$is_other = static fn ( mixed $style ): bool => ! is_array( $style ) || isset( $style['id'] ) || ( $style['css'] ?? null ) !== $css;
		return [ ...array_filter( $styles, $is_other ), self::style( self::ID . '-additional', Canvas_Css::scopable( $css ) ) ];
	}

	/**
	 * @return array<string, string>
	 */
	private static function style( string $id, string $css ): array {
		return [
			'id'             => $id,
			// WordPress 6.8 prints the settings in a script as they are.
			'css'            => Embedding::in_script( $css ),
			// With no type it would count as the theme's, and go when "Use theme styles" is off.
			'__unstableType' => self::ID,
		];
	}
}
