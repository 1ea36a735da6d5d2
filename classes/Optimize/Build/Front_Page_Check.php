<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Css\Too_Deep;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Optimize\Serve\Bail_Out;
use Kntnt\Global_Styles\Optimize\Serve\Browser_Scripts;
use Kntnt\Global_Styles\Optimize\Serve\Response;
use Kntnt\Global_Styles\Optimize\Variant;
use Kntnt\Global_Styles\Optimize\Variant_Files;
use Kntnt\Global_Styles\Storage\Folder;
use Kntnt\Global_Styles\Stylesheet\Publisher;

/**
 * Tells whether visitors really get the optimised stylesheet, by looking at the front page as one of them.
 *
 * Other plugins rename, combine and cache our link before and after the server guard, so only the finished page can tell.
 *
 * @internal
 */
final class Front_Page_Check {

	public function __construct(
		private readonly Visitor $visitor,
		private readonly Publisher $publisher,
		private readonly Folder $folder,
		private readonly Variant_Files $files,
		private readonly Scheduler $scheduler,
	) {}

	public function run(): Served {
		try {
			// A first view may only teach the optimiser. It gets an address of its own, or a cache would keep that view for all.
			$uncached = $this->look_past_caches();
			if ( ! $uncached->optimized ) {
				$this->scheduler->build_now();
				$uncached = $this->look_past_caches();
			}
			if ( false === $uncached->optimized ) {
				return $uncached;
			}
			return $this->look_at( $this->visitor->fetch( home_url( '/' ) )[0] ) ?? self::old_copy();
		} catch ( Failure | Too_Deep $failure ) {
			/* translators: %s: an error message. */
			return new Served( null, sprintf( __( 'What visitors get could not be checked, since the site could not read its own front page: %s', 'kntnt-global-styles' ), $failure->getMessage() ) );
		}
	}

	private function look_past_caches(): Served {
		[ $html, $said ] = $this->visitor->fetch( add_query_arg( Response::AS_VISITOR, wp_rand(), home_url( '/' ) ) );

		$served = $this->look_at( $html );
		if ( $served ) {
			return $served;
		}
		// A page that the server guard has not seen is a cache's, if it links our file.
		$is_ours = str_contains( implode( Visitor::stylesheets_of( $html ) ), '/kntnt-global-styles' );
		$reason  = Bail_Out::tryFrom( $said ) ?? match ( true ) {
			$is_ours => null,
			Bail_Out::SERVED === $said => Bail_Out::NoLink,
			default => Bail_Out::OtherPage,
		};
		$result = $is_ours ? __( 'Visitors get the full stylesheet on the front page, so no bytes are saved there.', 'kntnt-global-styles' ) : __( 'Visitors do not get the optimized stylesheet, so no bytes are saved.', 'kntnt-global-styles' );
		return $reason ? new Served( false, $result . ' ' . $reason->message() ) : self::old_copy();
	}

	/**
	 * @return Served|null Null if the page has neither the present variant nor a copy of one of our files.
	 */
	private function look_at( string $html ): ?Served {
		$variant = $this->files->latest() ?? Variant::none();
		$links   = implode( ' ', Visitor::stylesheets_of( $html ) );
		$has     = static fn ( string $file ): bool => '' !== $file && str_contains( $links, "/$file" );
		return match ( true ) {
			$has( Publisher::FILE ), $has( $variant->bridge ) => null,
			$has( $variant->file ) => new Served( true, __( 'Visitors get the optimized stylesheet. That was checked on the front page just now.', 'kntnt-global-styles' ) ),
			$has( $variant->real_file ) => self::real_names(),
			1 === preg_match( Variant_Files::STYLESHEET, $links ) => null,
			Browser_Scripts::is_guarded( $html ) => $this->look_into_copies( $html, $variant ),
			default => null,
		};
	}

	/**
	 * The server guard has seen the page, and then another plugin has replaced our link. The classes in the page's CSS tell which file it copied.
	 */
	private function look_into_copies( string $html, Variant $variant ): Served {
		$on_page = array_replace( [], ...array_map( Selectors::count_classes( ... ), $this->visitor->css_of( $html ) ) );
		$all     = Selectors::count_classes( $this->publisher->content() );
		$is_in   = function ( string $file ) use ( $on_page, $all ): bool {
			$kept     = Selectors::count_classes( $this->folder->read( $file ) ?? '' );
			$left_out = array_diff_key( $all, $kept );
			return ! array_diff_key( $kept, $on_page ) && ( ! $left_out || array_diff_key( $left_out, $on_page ) );
		};
		return match ( true ) {
			'' !== $variant->file && $is_in( $variant->file ) => new Served( true, __( 'Visitors get the optimized stylesheet, in a copy that another plugin makes. That was checked on the front page just now.', 'kntnt-global-styles' ) ),
			'' !== $variant->real_file && $is_in( $variant->real_file ) => self::real_names(),
			! array_diff_key( $all, $on_page ) => new Served( false, __( 'Visitors get the full stylesheet on the front page, in a copy that another plugin makes, so no bytes are saved there.', 'kntnt-global-styles' ) ),
			default => new Served( null, __( 'Another plugin replaces our stylesheet on the front page with CSS of its own making, so the figures below may not be what visitors get.', 'kntnt-global-styles' ) ),
		};
	}

	private static function real_names(): Served {
		return new Served( true, __( 'Visitors get the front page without unused CSS, but with the real class names.', 'kntnt-global-styles' ) );
	}

	private static function old_copy(): Served {
		return new Served( false, __( 'Visitors get an older copy of the front page, without the present optimized stylesheet. Purge the page cache or CDN that holds it.', 'kntnt-global-styles' ) );
	}
}
