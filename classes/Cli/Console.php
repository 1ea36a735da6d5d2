<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Cli;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Stylesheet\Decoder;
use Kntnt\Global_Styles\Usage\Index;

use function WP_CLI\Utils\make_progress_bar;

/**
 * What our WP-CLI commands share.
 *
 * @internal
 */
final class Console {

	/**
	 * Adds each public method of an object as a subcommand. A Failure becomes an error with exit code 1.
	 */
	public static function add_commands( object $commands ): void {
		$options = [ 'before_invoke' => static fn () => set_exception_handler( self::report( ... ) ) ];
		foreach ( array_diff( get_class_methods( $commands ), [ '__construct' ] ) as $name ) {
			\WP_CLI::add_command( 'kntnt-global-styles ' . strtr( $name, '_', '-' ), [ $commands, $name ], $options );
		}
	}

	private static function report( \Throwable $error ): never {
		if ( $error instanceof Failure ) {
			\WP_CLI::error( $error->getMessage() );
		}
		throw $error;
	}

	public static function check_capability(): void {
		if ( ! Capability::allows( Capability::NAME ) ) {
			throw new Failure( 'forbidden', __( 'Sorry, you are not allowed to edit the global stylesheet.', 'kntnt-global-styles' ) );
		}
	}

	public static function finish_index( Index $index ): void {
		[ 'done' => $done, 'total' => $total ] = $index->progress();
		if ( $done === $total ) {
			return;
		}
		$bar = make_progress_bar( __( 'Indexing', 'kntnt-global-styles' ), $total );
		for ( $shown = 0; $done < $total; $shown = $done ) {
			[ 'done' => $done, 'total' => $total ] = $index->step();
			$bar->tick( max( 0, $done - $shown ) );
		}
		$bar->finish();
	}

	public static function free_memory(): void {
		if ( wp_cache_supports( 'flush_runtime' ) ) {
			wp_cache_flush_runtime();
		}
	}

	/**
	 * The text of a file, or of standard input for "-", as UTF-8.
	 */
	public static function read_text( string $file ): string {
		[ 'css' => $text, 'notice' => $notice ] = Decoder::decode( self::read( $file ) );
		if ( null !== $notice ) {
			\WP_CLI::warning( $notice );
		}
		return $text;
	}

	private static function read( string $file ): string {
		$bytes = '-' === $file || ( is_readable( $file ) && ! is_dir( $file ) ) ? file_get_contents( '-' === $file ? 'php://stdin' : $file ) : false; // phpcs:ignore WordPress.WP.AlternativeFunctions -- No URL.
		/* translators: %s: a file's path. */
		return false === $bytes ? throw new Failure( 'unreadable', sprintf( __( 'The file %s cannot be read.', 'kntnt-global-styles' ), $file ) ) : $bytes;
	}

	/**
	 * Prints text byte for byte.
	 */
	public static function write( string $text ): void {
		echo $text; // phpcs:ignore WordPress.Security.EscapeOutput -- A terminal, not a page.
	}

	/**
	 * Prints rows as --format, --fields and --field ask.
	 *
	 * @param array<array<string, mixed>> $rows
	 * @param non-empty-list<string>      $fields The default columns; the first is what --format=ids prints.
	 * @param array<string, string|bool>  $flags
	 */
	public static function print_rows( array $rows, array $fields, array $flags ): void {
		$format = $flags['format'] ?? 'table';
		if ( 'csv' === $format ) {
			self::print_csv( $rows, wp_parse_list( (string) ( $flags['field'] ?? $flags['fields'] ?? '' ) ) ?: $fields, ! isset( $flags['field'] ) );
			return;
		}
		$rows = match ( $format ) {
			'ids' => array_column( $rows, $fields[0] ),
			'table' => array_map( static fn ( array $row ): array => array_map( self::cell( ... ), $row ), $rows ),
			default => $rows,
		};
		( new \WP_CLI\Formatter( $flags, $fields ) )->display_items( array_values( $rows ) );
	}

	/**
	 * WP-CLI's own CSV leaves a quote after a backslash single, which ends the cell for a spreadsheet.
	 *
	 * @param array<array<string, mixed>> $rows
	 * @param array<string>               $fields
	 */
	private static function print_csv( array $rows, array $fields, bool $with_header ): void {
		foreach ( $rows ? array_diff( $fields, array_keys( reset( $rows ) ) ) : [] as $field ) {
			/* translators: %s: the name of a column. */
			throw new Failure( 'bad_field', sprintf( __( 'Invalid field: %s.', 'kntnt-global-styles' ), $field ) );
		}
		$output = new \SplFileObject( 'php://output', 'w' );
		if ( $with_header ) {
			$output->fputcsv( $fields, escape: '' );
		}
		foreach ( $rows as $row ) {
			$output->fputcsv( array_map( static fn ( string $field ): string => self::csv_cell( $row[ $field ] ), $fields ), escape: '' );
		}
	}

	private static function cell( mixed $value ): mixed {
		return is_bool( $value ) ? ( $value ? 'yes' : 'no' ) : $value;
	}

	private static function csv_cell( mixed $value ): string {
		// A spreadsheet would run such a text as a formula.
		return is_string( $value ) && strspn( $value, "=+-@\t\r", 0, 1 ) ? "'$value" : (string) self::cell( $value );
	}
}
