<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Css\Edits;
use Kntnt\Global_Styles\Markup\Class_List;
use Kntnt\Global_Styles\Markup\Html;
use Kntnt\Global_Styles\Optimize\Build\Scheduler;
use Kntnt\Global_Styles\Optimize\Safelist;
use Kntnt\Global_Styles\Optimize\Variant;
use Kntnt\Global_Styles\Optimize\Variant_Files;
use Kntnt\Global_Styles\Settings;
use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Usage\Index;

/**
 * The server guard. A page is rendered with the full stylesheet and real names,
 * and is switched to the variant only once its final HTML is known to fit it.
 *
 * @internal
 */
final class Response {

	/** The query argument with which those who may edit the CSS see a page as visitors get it. */
	public const AS_VISITOR = 'kntnt-global-styles-visitor';

	/** The variant that this page is buffered for. */
	private ?Variant $variant = null;

	/** @var array<array-key, true> */
	private array $declared = [];

	/** @var array<array-key, string> The short names that code has asked for. */
	private array $handed = [];

	public function __construct(
		private readonly Settings $settings,
		private readonly Publisher $publisher,
		private readonly Index $index,
		private readonly Variant_Files $files,
		private readonly Page_Check $check,
		private readonly Browser_Scripts $scripts,
		private readonly Scheduler $scheduler,
	) {}

	/**
	 * Call it on a site that optimises, just before the template is included.
	 */
	public function start(): void {
		if ( '' === $this->publisher->hash() || ! $this->index->is_complete() || ! $this->scripts->is_built() ) {
			return;
		}
		// The Customizer renders pieces of the page apart from it.
		if ( is_customize_preview() || is_embed() || $this->shows_real_names() ) {
			return;
		}
		$variant = $this->files->current();
		if ( $variant ) {
			Output_Buffer::capture(
				function () use ( $variant ): void {
					$this->variant = $variant;
				},
				$this->finish( ... )
			);
		} elseif ( $this->files->claim_build() ) {
			$this->scheduler->build_soon( $this->files->are_local() );
		}
	}

	/**
	 * Whether the current user gets real names where visitors get short ones.
	 */
	public function shows_real_names(): bool {
		// phpcs:ignore WordPress.Security.NonceVerification -- It changes nothing.
		return $this->settings->cached()['shorten'] && ! isset( $_GET[ self::AS_VISITOR ] ) && is_user_logged_in() && Capability::granted();
	}

	public function declare_classes( string $classes ): void {
		$this->declared += Class_List::split( $classes );
	}

	public function class_names( string $classes ): string {
		// Scripts on the command line have no page, and want the names that visitors get.
		$variant       = $this->variant ?? ( 'cli' === PHP_SAPI && ! wp_doing_cron() ? $this->files->current() : null );
		$names         = array_intersect_key( $variant->names ?? [], Class_List::split( $classes ) );
		$this->handed += $names;
		return Class_List::rename( $classes, $names );
	}

	/**
	 * @return string The page as it is to be sent. After any error, that is the page as it came.
	 */
	private function finish( string $html ): string {
		try {
			return $this->variant ? $this->optimize( new Page( $html ), $this->variant ) : $html;
		} catch ( \Throwable $error ) {
			Filters::log( 'optimize', $error );
			return $html;
		}
	}

	private function optimize( Page $page, Variant $variant ): string {
		if ( ! $page->links || $page->pins_file ) {
			return $page->html;
		}
		$found = $this->check->check( $page, $variant, Safelist::filtered( $this->settings->cached()['safelist'] ), $this->declared, $this->handed );
		if ( array_filter( $found ) && ! $this->files->is_resting() ) {
			$this->scheduler->learn( $found );
		}
		if ( $page->is_document() && ! $found['used'] && ! $found['mentioned'] && ! $found['taken'] ) {
			$sent = array_keys( array_diff_key( $page->classes, $variant->names ) + array_flip( wp_array_slice_assoc( $variant->names, array_keys( $page->classes ) ) ) );
			return self::rewrite( $page, $variant->file, $variant->names, $this->scripts->tags( $variant, reset( $page->links ), $sent ) );
		}
		if ( ! $this->handed ) {
			return $page->html;
		}
		// Code has printed short names already, so those classes get both names, and both are styled.
		$both = [];
		foreach ( $this->handed as $name => $short ) {
			$both[ $name ]  = esc_attr( (string) $name ) . " $short";
			$both[ $short ] = $both[ $name ];
		}
		return self::rewrite( $page, $found['taken'] ? '' : $variant->bridge, $both, '' );
	}

	/**
	 * @param string                   $file    The file to link instead of the full one, or ''.
	 * @param array<array-key, string> $names
	 * @param string                   $scripts What goes before the link.
	 */
	private static function rewrite( Page $page, string $file, array $names, string $scripts ): string {
		$edits = new Edits( $page->html );
		foreach ( $page->tags as [ 'span' => $span, 'value' => $value ] ) {
			if ( isset( $page->links[ $span[0] ] ) && '' !== $file ) {
				$link = preg_replace( '~/' . preg_quote( Publisher::FILE, '~' ) . '(?:\?ver=\w++(?=["\']))?~', "/$file", substr( $page->html, ...$span ) );
				$edits->replace( $span[0], $span[1], $scripts . ( $link ?? throw new \RuntimeException( preg_last_error_msg() ) ) );
				$scripts = '';
			} elseif ( $names && array_intersect_key( Class_List::split( $value ), $names ) ) {
				Html::rename_in_tag( $edits, $page->html, $span, $names );
			}
		}
		return $edits->result();
	}
}
