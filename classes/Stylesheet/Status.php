<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Css\Minifier;
use Kntnt\Global_Styles\Failure;

/**
 * What is wrong with the stylesheet, in the words that the admin, REST and WP-CLI all use.
 *
 * @internal
 */
final class Status {

	public function __construct( private readonly Store $store, private readonly History $history, private readonly Publisher $publisher ) {}

	/**
	 * The gravest thing that is wrong, or null.
	 */
	public function warning(): ?string {
		return $this->damage() ?? $this->file_trouble( true );
	}

	/**
	 * Says so if the stored stylesheet cannot be read.
	 */
	public function damage(): ?string {
		if ( ! $this->store->read()->is_damaged ) {
			return null;
		}
		$message  = __( 'The stored global stylesheet is damaged and cannot be read. Visitors still get its last published file.', 'kntnt-global-styles' );
		$revision = $this->newest_revision();
		/* translators: %d: a revision's number. */
		return null === $revision ? $message : $message . ' ' . sprintf( __( 'The editor shows revision %d, the newest. Publish or restore it to mend the damage.', 'kntnt-global-styles' ), $revision );
	}

	/**
	 * Why visitors get the CSS inline, or null if they get the file.
	 *
	 * @param bool $try_now Whether to try a write that failed a moment ago.
	 */
	public function file_trouble( bool $try_now ): ?string {
		$cause = '' === $this->publisher->hash() ? null : $this->publisher->mend_file( $try_now );
		/* translators: %s: the reason. */
		return null === $cause ? null : sprintf( __( 'The global stylesheet is printed inside every page, because its file cannot be published. %s', 'kntnt-global-styles' ), $cause );
	}

	/**
	 * The newest revision that is not the stored text, can be read, and is not empty.
	 */
	public function newest_revision(): ?int {
		foreach ( $this->history->describe() as $revision ) {
			if ( ! $revision['current'] && $this->has_rules( $revision['id'] ) ) {
				return $revision['id'];
			}
		}
		return null;
	}

	private function has_rules( int $revision ): bool {
		try {
			return '' !== Minifier::minify( $this->history->css( $revision ) );
		} catch ( Failure ) {
			return false;
		}
	}
}
