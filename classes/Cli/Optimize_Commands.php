<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Cli;

use Kntnt\Global_Styles\Optimize\Build\Optimizer;
use Kntnt\Global_Styles\Optimize\Build\Report;

/**
 * The commands on pruning and shortening.
 *
 * @internal
 */
final class Optimize_Commands {

	public function __construct( private readonly Optimizer $optimizer, private readonly Report $report ) {}

	/**
	 * Reports what pruning drops, or prints the CSS that some pages need.
	 *
	 * ## OPTIONS
	 *
	 * [<file>...]
	 * : More pages, as a shell gives them for --html=a.html b.html.
	 *
	 * [--html=<file>]
	 * : Print the CSS that this page needs. May be repeated.
	 *
	 * [--format=<format>]
	 * : How to print the report.
	 * ---
	 * default: table
	 * options:
	 *   - table
	 *   - json
	 *   - yaml
	 * ---
	 *
	 * @param list<string>          $args
	 * @param array<string, string> $flags
	 */
	public function prune( array $args, array $flags ): void {
		// WP-CLI passes on only the last of a repeated flag.
		$repeated = preg_filter( '/^--html=/', '', array_map( strval( ... ), $GLOBALS['argv'] ?? [] ) );
		$files    = array_unique( [ ...$args, ...$repeated, ...(array) ( $flags['html'] ?? [] ) ] );
		if ( $files ) {
			Console::write( $this->optimizer->css_for( array_values( array_map( Console::read_text( ... ), $files ) ) ) . "\n" );
			return;
		}
		$report = $this->report->make( true );
		if ( null !== $report['warning'] ) {
			\WP_CLI::warning( $report['warning'] );
		}
		if ( 'table' !== $flags['format'] ) {
			\WP_CLI::print_value( wp_array_slice_assoc( $report, [ 'before', 'after', 'gain', 'advice', 'dropped', 'learned', 'served' ] ), $flags );
			return;
		}
		Console::print_rows( [ [ 'bytes' => 'before' ] + $report['before'], [ 'bytes' => 'after' ] + $report['after'] ], [ 'bytes', 'raw', 'gzip' ], [] );
		/* translators: 1 to 4: numbers of bytes. */
		\WP_CLI::log( vsprintf( __( 'The guard adds %1$d gzipped bytes to each page, and its list %2$d once. Net gain over one page view: %3$d. Over five: %4$d.', 'kntnt-global-styles' ), $report['gain'] ) );
		array_map( \WP_CLI::log( ... ), $report['advice'] );
		if ( $report['served'] && null === $report['warning'] ) {
			\WP_CLI::log( $report['served']['message'] );
		}
		/* translators: %d: a number of selectors. */
		\WP_CLI::log( implode( "\n", [ sprintf( __( 'Dropped selectors: %d', 'kntnt-global-styles' ), count( $report['dropped'] ) ), ...$report['dropped'] ] ) );
	}

	/**
	 * Forgets what page views have taught about classes, scripts and styles.
	 */
	public function forget(): void {
		Console::check_capability();
		$this->optimizer->forget();
		\WP_CLI::success( __( 'What was learned is forgotten.', 'kntnt-global-styles' ) );
	}

	/**
	 * Lists each class with its short name or the reason it is kept: the fields name, short and reason.
	 *
	 * ## OPTIONS
	 *
	 * [--field=<field>]
	 * : Print only this field of each row.
	 *
	 * [--fields=<fields>]
	 * : Print only these fields.
	 *
	 * [--format=<format>]
	 * : How to print.
	 * ---
	 * default: table
	 * options:
	 *   - table
	 *   - csv
	 *   - json
	 *   - yaml
	 *   - count
	 *   - ids
	 * ---
	 *
	 * @param list<string>          $args
	 * @param array<string, string> $flags
	 */
	public function names( array $args, array $flags ): void {
		$report = $this->report->make();
		foreach ( $report['unread'] as $address ) {
			/* translators: %s: a URL or a file's path. */
			\WP_CLI::warning( sprintf( __( 'Pages that load %s keep their real class names.', 'kntnt-global-styles' ), $address ) );
		}
		Console::print_rows( $report['names'], [ 'name', 'short', 'reason' ], $flags );
	}

	/**
	 * Exports, imports or resets the map of short names.
	 *
	 * ## OPTIONS
	 *
	 * <action>
	 * : What to do.
	 * ---
	 * options:
	 *   - export
	 *   - import
	 *   - reset
	 * ---
	 *
	 * [<file>]
	 * : The JSON file to import, or - for standard input.
	 *
	 * [--reverse]
	 * : The JSON goes from short name to class.
	 *
	 * [--yes]
	 * : Do not ask before a reset.
	 *
	 * @param array{0: string, 1?: string} $args
	 * @param array<string, bool>          $flags
	 */
	public function map( array $args, array $flags ): void {
		if ( isset( $args[1] ) !== ( 'import' === $args[0] ) ) {
			\WP_CLI::error( __( 'Only import takes a file, and it needs one. Export prints to standard output.', 'kntnt-global-styles' ) );
		}
		if ( 'export' === $args[0] ) {
			Console::write( $this->optimizer->export_map( $flags['reverse'] ?? false ) );
			return;
		}
		Console::check_capability();
		if ( isset( $args[1] ) ) {
			$this->optimizer->import_map( Console::read_text( $args[1] ), $flags['reverse'] ?? false );
		} else {
			\WP_CLI::confirm( __( 'Give every class a new short name?', 'kntnt-global-styles' ), $flags );
			$this->optimizer->reset_map();
		}
		\WP_CLI::success( __( 'The map is replaced.', 'kntnt-global-styles' ) );
	}
}
