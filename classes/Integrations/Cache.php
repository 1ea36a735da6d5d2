<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Integrations;

/**
 * Another plugin that keeps copies of pages or of our CSS.
 *
 * @internal
 */
abstract class Cache {

	abstract public function name(): string;

	abstract public function is_present(): bool;

	/**
	 * Drops what holds the current site's CSS or links to it, and no more.
	 */
	abstract public function purge(): void;

	/**
	 * Calls a function of the plugin's, if its version has that.
	 *
	 * @param string|array{mixed, string} $callback
	 */
	protected static function call( string|array $callback, mixed ...$arguments ): mixed {
		return is_callable( $callback ) ? $callback( ...$arguments ) : null;
	}
}
