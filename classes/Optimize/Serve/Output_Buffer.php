<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Serve;

defined( 'ABSPATH' ) || exit;

/**
 * Hands the final HTML of a template to a callback: by core's buffer, or before WordPress 6.9 by our own.
 *
 * @internal
 */
final class Output_Buffer {

	/**
	 * Call it before the template is included.
	 *
	 * @param callable(): void         $on_start Not called if the site has opted out of buffering.
	 * @param callable(string): string $on_html
	 */
	public static function capture( callable $on_start, callable $on_html ): void {
		if ( function_exists( 'wp_start_template_enhancement_output_buffer' ) ) {
			add_action( 'wp_template_enhancement_output_buffer_started', $on_start, 10, 0 );
			add_filter( 'wp_template_enhancement_output_buffer', $on_html, PHP_INT_MAX );
			return;
		}
		$on_output = static fn ( string $output, int $phase ): string => $phase & PHP_OUTPUT_HANDLER_CLEAN || ! self::is_html() ? $output : $on_html( $output );
		if ( apply_filters( 'wp_should_output_buffer_template_for_enhancement', true ) && ob_start( $on_output, 0, PHP_OUTPUT_HANDLER_STDFLAGS ^ PHP_OUTPUT_HANDLER_FLUSHABLE ) ) {
			$on_start();
		}
	}

	private static function is_html(): bool {
		$types = preg_grep( '/^content-type:/i', headers_list() );
		return ! $types || false !== stripos( reset( $types ), 'text/html' );
	}
}
