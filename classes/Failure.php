<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles;

/**
 * Something could not be done, with a translated message that names the cause.
 *
 * @internal
 */
final class Failure extends \RuntimeException {

	/**
	 * @param string $reason The error code, without the plugin's prefix.
	 * @param int    $status The HTTP status that fits.
	 * @param array<string, mixed> $details What else a client is told.
	 */
	public function __construct( public readonly string $reason, string $message, public readonly int $status = 400, public readonly array $details = [] ) {
		parent::__construct( $message );
	}

	/**
	 * What a task returns, or the error that it fails with.
	 */
	public static function answer( callable $task ): mixed {
		try {
			return $task();
		} catch ( Failure $failure ) {
			return $failure->to_wp_error();
		} catch ( Css\Too_Deep ) {
			return Stylesheet\Limits::too_deep()->to_wp_error();
		}
	}

	public function to_wp_error(): \WP_Error {
		return new \WP_Error( "kntnt_global_styles_{$this->reason}", $this->getMessage(), [ 'status' => $this->status ] + $this->details );
	}
}
