<?php
/**
 * The parts of WP-CLI that we use, for PHPStan.
 */

// phpcs:ignoreFile -- Declarations of another project's API.

namespace {
	class WP_CLI {
		/**
		 * @param array{object, string}|class-string $callable
		 * @param array<string, mixed> $args
		 */
		public static function add_command( string $name, array|string $callable, array $args = [] ): bool {}
		/** @param array<string, mixed> $flags */
		public static function print_value( mixed $value, array $flags = [] ): void {}
		/** @param array<string, mixed> $flags */
		public static function confirm( string $question, array $flags = [] ): void {}
		public static function log( string $message ): void {}
		public static function success( string $message ): void {}
		public static function warning( string $message ): void {}
		public static function error( string $message ): never {}
	}
}

namespace WP_CLI {
	class Formatter {
		/**
		 * @param array<string, mixed> $flags
		 * @param list<string>         $fields
		 */
		public function __construct( array &$flags, array $fields ) {}
		/** @param list<mixed> $items */
		public function display_items( array $items ): void {}
	}

	class ProgressBar {
		public function tick( int $steps = 1 ): void {}
		public function finish(): void {}
	}
}

namespace WP_CLI\Dispatcher {
	class CommandNamespace {}
}

namespace WP_CLI\Utils {
	function make_progress_bar( string $message, int $count ): \WP_CLI\ProgressBar {}
}
