<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Markup\Class_List;
use Kntnt\Global_Styles\Optimize\Build\Scheduler;
use Kntnt\Global_Styles\Optimize\Local_Assets;
use Kntnt\Global_Styles\Optimize\Safelist;
use Kntnt\Global_Styles\Optimize\Variant;
use Kntnt\Global_Styles\Optimize\Variant_Files;
use Kntnt\Global_Styles\Preview\Site_Preview;
use Kntnt\Global_Styles\Settings;
use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Front_End;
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
		private readonly Local_Assets $assets,
		private readonly Browser_Scripts $scripts,
		private readonly Scheduler $scheduler,
	) {}

	/**
	 * Call it on a site that optimises, just before the template is included.
	 */
	public function start(): void {
		$reason = match ( true ) {
			'' === $this->publisher->hash() => Bail_Out::NoStylesheet,
			! $this->scripts->is_built() => Bail_Out::NoScripts,
			// The Customizer renders pieces of the page apart from it.
			is_customize_preview() || is_embed() || Site_Preview::is_requested() || $this->shows_real_names() => Bail_Out::Preview,
			default => null,
		};
		// That holds until the buffer has the page.
		self::tell( $reason ?? Bail_Out::NoBuffer );
		if ( $reason ) {
			return;
		}
		$variant = $this->index->is_complete() ? $this->files->current() : null;
		Output_Buffer::capture(
			function () use ( $variant ): void {
				$this->variant = $variant;
			},
			$this->finish( ... )
		);
		if ( ! $variant && $this->index->is_complete() && $this->files->claim_build() ) {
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
			return $this->variant ? $this->optimize( $html, $this->variant ) : $this->await_variant( $html );
		} catch ( \Throwable $error ) {
			Filters::log( 'optimize', $error );
			self::tell( Bail_Out::Error );
			return $html;
		}
	}

	private function optimize( string $html, Variant $variant ): string {
		$page = new Page( $html, '' !== $variant->bridge );
		if ( ! $page->links || $page->pins_file ) {
			self::tell( $page->links ? Bail_Out::PinnedFile : self::why_no_link() );
			return $html;
		}
		$safelist = Safelist::filtered( $this->settings->cached()['safelist'] );
		$needs    = ( new Page_Check( $page, $variant, $safelist, $this->declared, $this->handed ) )->check( $this->assets );
		$this->learn( $needs, $variant );

		$rewriter = new Page_Rewriter( $page, $variant, $this->scripts );
		$fits     = $page->is_document() && ! $needs->rule_out_variant();
		self::tell( $fits ? null : ( $page->is_document() ? Bail_Out::NeedsMore : Bail_Out::NoDocument ) );
		return match ( true ) {
			$fits && ! $needs->unread && ! self::is_shown_without_its_styles( $page ) => $rewriter->with_variant(),
			[] !== $this->handed => $rewriter->with_both_names( $this->handed, ! $needs->taken ),
			$fits => $rewriter->with_real_names(),
			! $page->is_document() => $html,
			! $needs->taken => $rewriter->with_full_stylesheet(),
			default => $rewriter->as_it_is(),
		};
	}

	private static function why_no_link(): Bail_Out {
		return match ( true ) {
			! did_action( 'wp_enqueue_scripts' ) => Bail_Out::OtherPage,
			! wp_style_is( Front_End::HANDLE, 'done' ) => Bail_Out::NotPrinted,
			default => Bail_Out::NoLink,
		};
	}

	/**
	 * Tells the front page check why the page does not get the variant, or that it does.
	 */
	private static function tell( ?Bail_Out $reason ): void {
		// phpcs:ignore WordPress.Security.NonceVerification -- It changes nothing.
		if ( isset( $_GET[ self::AS_VISITOR ] ) && ! headers_sent() ) {
			header( Bail_Out::HEADER . ': ' . ( $reason->value ?? Bail_Out::SERVED ) );
		}
	}

	/**
	 * Before WordPress 6.9 the router takes a page's regions and leaves its stylesheets, so the page that fetches it may know no short names.
	 */
	private static function is_shown_without_its_styles( Page $page ): bool {
		$is_fetched = 'empty' === sanitize_key( $_SERVER['HTTP_SEC_FETCH_DEST'] ?? '' );
		return $is_fetched && $page->has_router() && version_compare( wp_get_wp_version(), '6.9', '<' );
	}

	/**
	 * There may be a variant by the time that core's router fetches the next page.
	 */
	private function await_variant( string $html ): string {
		self::tell( $this->index->is_complete() ? Bail_Out::NoVariant : Bail_Out::NoIndex );
		$page = str_contains( $html, Page::ROUTER ) ? new Page( $html, false ) : null;
		return $page?->links && $page->is_document() ? ( new Page_Rewriter( $page, Variant::none(), $this->scripts ) )->as_it_is() : $html;
	}

	private function learn( Needs $needs, Variant $variant ): void {
		$news = $needs->news_for( $variant );
		if ( $news && ! $this->files->is_resting() ) {
			$this->scheduler->learn( $news );
		}
	}
}
