<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Editor;

use Kntnt\Global_Styles\Css\Context;
use Kntnt\Global_Styles\Css\Edits;
use Kntnt\Global_Styles\Css\Embedding;
use Kntnt\Global_Styles\Css\Part;
use Kntnt\Global_Styles\Css\Reader;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Css\Too_Deep;
use Kntnt\Global_Styles\Css\Urls;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Publisher;

/**
 * Prepares published or draft CSS for the editor's canvas.
 *
 * An iframed canvas takes it as it is. Outside an iframe WordPress puts the canvas's
 * selector before each of ours, and the CSS is prepared to be right both ways.
 *
 * @internal
 */
final class Canvas {

	private const ID = 'kntnt-global-styles';

	/**
	 * An imported stylesheet cannot be scoped and would style the admin screen. Browsers skip
	 * this rule as invalid, but scoping makes it valid, and a valid rule voids later imports.
	 */
	private const IMPORT_STOP = '>x{}';

	public function __construct( private readonly Publisher $publisher ) {}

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
		$styles[] = self::style( self::ID, $this->prepare( $this->publisher->content() ) );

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
		return [ ...array_filter( $styles, $is_other ), self::style( self::ID . '-additional', self::scopable( $css ) ) ];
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

	/**
	 * @param string $content What the published file holds, or would hold.
	 */
	public function prepare( string $content ): string {
		return self::scopable( Urls::rebase( $content, $this->publisher->url() ) );
	}

	private static function scopable( string $css ): string {
		try {
			return self::ready_for_scoping( $css );
		} catch ( Too_Deep ) {
			return self::IMPORT_STOP . $css;
		}
	}

	/**
	 * Scoping also prefixes nested selectors, which then only match if their & is written out.
	 */
	private static function ready_for_scoping( string $css ): string {
		$reader  = new Reader( $css );
		$edits   = new Edits( $css );
		$imports = false;
		// Only a file may start with a byte-order mark.
		$edits->replace( 0, $reader->end, '' );
		do {
			$around  = $reader->context;
			$part    = $reader->next();
			$imports = $imports || ( Part::Statement === $part && 'import' === $reader->at_rule_name() );
			if ( Part::Open === $part && Context::Style === $around && Context::Style === $reader->context && '' === $reader->at_rule && ! $reader->broken ) {
				$members = array_map( static fn ( string $member ): string => '' === trim( $member ) || str_contains( $member, '&' ) ? $member : "& $member", Selectors::split( $reader->text ) );
				$edits->replace( $reader->start, strlen( $reader->text ), implode( ',', $members ) );
			}
		} while ( Part::End !== $part );
		return ( $imports ? self::IMPORT_STOP : '' ) . $edits->result();
	}
}
