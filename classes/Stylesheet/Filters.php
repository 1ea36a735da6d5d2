<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Css\Design_Tokens;
use Kntnt\Global_Styles\Css\Hints;
use Kntnt\Global_Styles\Css\Minifier;
use Kntnt\Global_Styles\Css\Too_Deep;
use Kntnt\Global_Styles\Failure;

/**
 * Runs the public filters on the CSS, and contains callbacks that misbehave.
 *
 * @internal
 */
final class Filters {

	public function __construct( private readonly Aliases $aliases ) {}

	/**
	 * @throws Failure If a callback throws or returns no string.
	 */
	public function pre_save( string $css ): string {
		return self::guarded( 'kntnt-global-styles-pre-save', 'string', static fn (): mixed => apply_filters( 'kntnt-global-styles-pre-save', $css ) );
	}

	/**
	 * The content of the published file for this CSS.
	 *
	 * @throws Failure If a callback throws or returns no string.
	 */
	public function minimize( string $css ): string {
		$filter     = static fn (): mixed => apply_filters( 'kntnt-global-styles-minimize', $css );
		$minified   = '' !== $css && $this->replaces_minifier() ? self::guarded( 'kntnt-global-styles-minimize', 'string', $filter ) : Minifier::minify( $css );
		$for_tokens = Offered_Tokens::in( $css )->rules();

		return $this->aliases->apply( '' === $for_tokens ? $minified : Design_Tokens::before_rules( $for_tokens, $minified ) );
	}

	/**
	 * Whether minimize() may give CSS that means something else than the text and its tokens do.
	 */
	public function may_change_meaning(): bool {
		return $this->replaces_minifier() || [] !== $this->aliases->all();
	}

	public function replaces_minifier(): bool {
		return false !== has_filter( 'kntnt-global-styles-minimize' );
	}

	/**
	 * The classes to suggest. A callback that fails is passed over, so that the editor still opens.
	 *
	 * @return array<array-key, string> Class => description.
	 */
	public function hints( string $css ): array {
		try {
			$own = Hints::parse( $css );
		} catch ( Too_Deep ) {
			$own = [];
		}
		try {
			$hints = apply_filters( 'kntnt-global-styles-hints', $own );
		} catch ( \Throwable $error ) {
			self::log( 'kntnt-global-styles-hints', $error );
			return $own;
		}
		return is_array( $hints ) ? array_map( static fn ( mixed $text ): string => is_scalar( $text ) ? (string) $text : '', $hints ) : $own;
	}

	public function groups( string $css ): Offered_Groups {
		return Offered_Groups::in( $css, $this->hints( $css ) );
	}

	/**
	 * Hints as a list, since JavaScript would reorder keys such as 404.
	 *
	 * @param array<array-key, string> $hints
	 * @return list<array{name: string, description: string}>
	 */
	public static function as_list( array $hints ): array {
		$list = [];
		foreach ( $hints as $name => $description ) {
			$list[] = [
				'name'        => (string) $name,
				'description' => $description,
			];
		}
		return $list;
	}

	/**
	 * Records an error that must not stop the request, if the site keeps a debug log.
	 */
	public static function log( string $where, \Throwable $error ): void {
		if ( WP_DEBUG ) {
			error_log( "Kntnt Global Styles, $where: $error" ); // phpcs:ignore WordPress.PHP.DevelopmentFunctions -- A notice would be printed into JSON responses.
		}
	}

	/**
	 * @param 'string'|'array'  $type
	 * @param callable(): mixed $apply Applies the filter.
	 * @return ($type is 'string' ? string : array<mixed>)
	 * @throws Failure If a callback throws or returns another type.
	 */
	public static function guarded( string $hook, string $type, callable $apply ): string|array {
		try {
			$result = $apply();
		} catch ( \Throwable $error ) {
			/* translators: 1: a filter's name, 2: an error message. */
			throw new Failure( 'filter_failed', sprintf( __( 'A callback of the filter %1$s failed: %2$s', 'kntnt-global-styles' ), $hook, $error->getMessage() ), 500 );
		}
		if ( get_debug_type( $result ) !== $type ) {
			/* translators: 1: a filter's name, 2, 3: PHP types such as null and string. */
			throw new Failure( 'filter_failed', sprintf( __( 'A callback of the filter %1$s returned %2$s instead of %3$s.', 'kntnt-global-styles' ), $hook, get_debug_type( $result ), $type ), 500 );
		}
		return $result;
	}
}
