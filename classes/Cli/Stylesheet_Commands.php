<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Cli;

use Kntnt\Global_Styles\Stylesheet\Deployment;
use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\History;
use Kntnt\Global_Styles\Stylesheet\Offered_Groups;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Stylesheet\Saver;
use Kntnt\Global_Styles\Stylesheet\Snapshot;
use Kntnt\Global_Styles\Stylesheet\Status;
use Kntnt\Global_Styles\Stylesheet\Store;

/**
 * The commands on the stylesheet. WP-CLI reads their help and arguments from the comments.
 *
 * @internal
 */
final class Stylesheet_Commands {

	public function __construct(
		private readonly Store $store,
		private readonly Saver $saver,
		private readonly History $history,
		private readonly Filters $filters,
		private readonly Publisher $publisher,
		private readonly Status $status,
	) {}

	/**
	 * Prints the stored CSS.
	 *
	 * ## OPTIONS
	 *
	 * [--revision=<id>]
	 * : Print this revision instead.
	 *
	 * [--format=<format>]
	 * : css prints the text byte for byte; the others add its version.
	 * ---
	 * default: css
	 * options:
	 *   - css
	 *   - json
	 *   - yaml
	 * ---
	 *
	 * @param list<string>          $args
	 * @param array<string, string> $flags
	 */
	public function get( array $args, array $flags ): void {
		$snapshot = isset( $flags['revision'] ) ? new Snapshot( $this->revision( $flags['revision'] ) ) : $this->store->read();
		if ( $snapshot->is_damaged ) {
			\WP_CLI::warning( (string) $this->status->damage() );
		}
		if ( 'css' === $flags['format'] ) {
			Console::write( $snapshot->css );
			return;
		}
		\WP_CLI::print_value( wp_array_slice_assoc( get_object_vars( $snapshot ), [ 'version', 'css' ] ), $flags );
	}

	/**
	 * Saves and publishes a CSS file.
	 *
	 * ## OPTIONS
	 *
	 * <file>
	 * : The file, or - for standard input.
	 *
	 * [--if-version=<version>]
	 * : Fail unless this is still the stored version.
	 *
	 * @param array{string}         $args
	 * @param array<string, string> $flags
	 */
	public function set( array $args, array $flags ): void {
		$this->save( Console::read_text( $args[0] ), $flags['if-version'] ?? null, true );
	}

	/**
	 * Lists the hinted classes, with the fields name, description and, if the stylesheet has groups, group.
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
	public function hints( array $args, array $flags ): void {
		$css      = $this->store->read()->css;
		$hints    = $this->filters->hints( $css );
		$headings = Offered_Groups::in( $css, $hints )->headings();
		$rows     = array_map( static fn ( array $hint ): array => $hint + [ 'group' => $headings[ $hint['name'] ] ?? '' ], Filters::as_list( $hints ) );
		Console::print_rows( $rows, $headings ? [ 'name', 'description', 'group' ] : [ 'name', 'description' ], $flags );
	}

	/**
	 * Minifies the stored CSS anew and rewrites the published file.
	 */
	public function rebuild(): void {
		Console::check_capability();
		$this->publisher->rebuild();
		$warning = $this->status->warning();
		if ( null !== $warning ) {
			\WP_CLI::error( $warning );
		}
		\WP_CLI::success( __( 'Rebuilt the published file.', 'kntnt-global-styles' ) );
	}

	/**
	 * Lists the revisions, newest first, with the fields id, date, author, bytes, current and version.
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
	public function history( array $args, array $flags ): void {
		Console::print_rows( $this->history->describe(), [ 'id', 'date', 'author', 'bytes', 'current' ], $flags );
	}

	/**
	 * Saves and publishes the text of an earlier revision.
	 *
	 * ## OPTIONS
	 *
	 * <id>
	 * : The revision's id, as the history command lists it.
	 *
	 * @param array{string} $args
	 */
	public function restore( array $args ): void {
		$this->save( $this->revision( $args[0] ), null );
	}

	private function revision( string $id ): string {
		if ( (string) (int) $id !== $id ) {
			/* translators: %s: what was given as a revision's number. */
			\WP_CLI::error( sprintf( __( '“%s” is not the number of a revision.', 'kntnt-global-styles' ), $id ) );
		}
		return $this->history->css( (int) $id );
	}

	private function save( string $css, ?string $base, bool $is_file = false ): void {
		Console::check_capability();
		$earlier = $is_file ? $this->store->read()->css : $css;
		$this->saver->save( $css, $base );
		array_map( \WP_CLI::warning( ... ), array_filter( [ Deployment::new_error( $css, $earlier ), $this->status->warning() ] ) );
		$revision = '' === $this->publisher->hash() ? $this->status->newest_revision() : null;
		if ( null !== $revision ) {
			/* translators: %d: a revision's number. */
			\WP_CLI::warning( sprintf( __( 'The stylesheet is empty now, so pages get no CSS. To bring it back, run “wp kntnt-global-styles restore %d”.', 'kntnt-global-styles' ), $revision ) );
		}
		\WP_CLI::success( __( 'Global styles published.', 'kntnt-global-styles' ) );
	}
}
