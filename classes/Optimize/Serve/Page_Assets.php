<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

use Kntnt\Global_Styles\Optimize\Asset_Reader;
use Kntnt\Global_Styles\Optimize\Local_Assets;
use Kntnt\Global_Styles\Optimize\Script_Urls;
use Kntnt\Global_Styles\Optimize\Variant;

/**
 * The styles and scripts that a page loads or may come to load. Those that the variant
 * did not take into account are read into the page's mentions.
 *
 * @internal
 */
final class Page_Assets {

	/** @var array<string, string> The path of each file that is new to the variant => its stamp. */
	public array $unknown = [];

	/** @var list<string> The addresses of those of this site that cannot be read. */
	public array $unread = [];

	public function __construct( Page $page, Variant $variant, Local_Assets $assets ) {
		$reader = new Asset_Reader( $assets, $page->mentions );
		$urls   = $page->assets;
		// What may load later matters to short names alone: for dropped rules there is the browser guard.
		if ( $variant->names ) {
			$inline       = new Script_Urls( $page->scripts );
			$urls         = [ ...$urls, ...$reader->loaded_by( $inline, null ) ];
			$this->unread = $inline->links_unknown_style() ? [ __( 'an inline script that adds a stylesheet', 'kntnt-global-styles' ) ] : [];
		}

		$paths = [];
		foreach ( array_unique( $urls ) as $url ) {
			$path = $assets->find( $url );
			if ( null !== $path ) {
				$paths[] = $path;
			} elseif ( $variant->names && $assets->is_same_site( $url ) ) {
				$this->unread[] = $url;
			}
		}
		foreach ( $assets->stamps( $paths ) as $path => $stamp ) {
			$is_known = array_key_exists( $stamp, $variant->assets );
			$unread   = $is_known ? $variant->assets[ $stamp ] : $reader->read( $path );
			if ( ! $is_known ) {
				$this->unknown[ $path ] = $stamp;
			}
			if ( null !== $unread && $variant->names ) {
				$this->unread[] = $unread;
			}
		}
	}
}
