<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Failure;

/**
 * The one save path, for REST, WP-CLI and PHP.
 *
 * @internal
 */
final class Saver {

	public function __construct(
		private readonly Store $store,
		private readonly Filters $filters,
		private readonly Publisher $publisher,
		private readonly Open_Saves $open_saves,
	) {}

	/**
	 * Whatever can refuse the text runs before anything is written.
	 *
	 * @param string|null $base The version that the text was edited from, or null to overwrite any.
	 * @throws Failure If nothing was saved.
	 */
	public function save( string $css, ?string $base = null ): Snapshot {
		Limits::check( $css );
		$current = $this->store->read();
		Store::check_version( $current, $base );

		$next = new Snapshot( $this->filters->pre_save( $css ) );
		if ( $next->css !== $css ) {
			Limits::check( $next->css );
		}
		$content = $this->filters->minimize( $next->css );
		Limits::check_text( $content );
		if ( $current->is_damaged && '' === $content ) {
			throw Store::damage();
		}

		$this->open_saves->during(
			$next,
			function () use ( $next, $base, $content ): void {
				$this->store->write( $next, $base );
				$this->publisher->publish( $next, $content );
			}
		);
		return $next;
	}
}
