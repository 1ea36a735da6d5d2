<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

/**
 * What is wrong with the stylesheet, in the words that the admin, REST and WP-CLI all use.
 *
 * @internal
 */
final class Status {

	public function __construct( private readonly Publisher $publisher ) {}

	/**
	 * Why visitors get the CSS inline, or null if they get the file.
	 */
	public function warning(): ?string {
		$cause = '' === $this->publisher->hash() ? null : $this->publisher->mend_file();
		/* translators: %s: the reason. */
		return null === $cause ? null : sprintf( __( 'The global stylesheet is printed inside every page, because its file cannot be published. %s', 'kntnt-global-styles' ), $cause );
	}
}
