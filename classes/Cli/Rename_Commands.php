<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Cli;

use Kntnt\Global_Styles\Usage\Index;
use Kntnt\Global_Styles\Usage\Old_Names;
use Kntnt\Global_Styles\Usage\Rename;
use Kntnt\Global_Styles\Usage\Search\Search;
use Kntnt\Global_Styles\Preview\Names_In_Use;
use Kntnt\Global_Styles\Markup\Core_Classes;

use function WP_CLI\Utils\make_progress_bar;

/**
 * The commands that rename a class, find where it is named, and retire an old name.
 *
 * @internal
 */
final class Rename_Commands {

	/** A review lists this many places of each kind, and counts the rest. */
	private const LISTED = 1000;

	public function __construct(
		private readonly Index $index,
		private readonly Rename $rename,
		private readonly Old_Names $old_names,
		private readonly Search $search,
		private readonly Names_In_Use $in_use,
	) {}

	/**
	 * Renames a class in the stylesheet and in the content. The old name stays styled until it is retired.
	 *
	 * Run it again to resume after an interruption, or to reach content that was open.
	 *
	 * ## OPTIONS
	 *
	 * <old>
	 * : The class's name.
	 *
	 * <new>
	 * : Its new name.
	 *
	 * [--dry-run]
	 * : Only show what will change and what cannot.
	 *
	 * [--yes]
	 * : Do not ask before merging with an existing class.
	 *
	 * @param array{string, string} $args
	 * @param array<string, bool>   $flags
	 */
	public function rename( array $args, array $flags ): void {
		Console::check_capability();
		[ $from, $to ] = [ ltrim( $args[0], '.' ), ltrim( $args[1], '.' ) ];
		Console::finish_index( $this->index );
		$plan = $this->rename->plan( $from, $to );
		/* translators: 1: a number of selectors, 2: a number of hints, 3: a number of posts, widgets and templates. */
		\WP_CLI::log( sprintf( __( 'Selectors: %1$d. Hints: %2$d. Pieces of content: %3$d.', 'kntnt-global-styles' ), $plan['selectors'], $plan['hint'], $plan['uses'] ) );
		$this->review( $from, $to, __( 'Will change', 'kntnt-global-styles' ), __( 'Cannot change', 'kntnt-global-styles' ) );
		/* translators: %s: a class name. */
		$merge = sprintf( __( 'The class “%s” exists already. Renaming would merge the two.', 'kntnt-global-styles' ), $to );
		// A rename that is taken up again, or taken back, finds its own name in the content.
		$is_own     = array_filter( $this->old_names->all(), static fn ( array $old ): bool => ! array_diff( [ $old['name'], $old['to'] ], [ $from, $to ] ) );
		$is_foreign = ! $plan['exists'] && ! $is_own && ( Core_Classes::is_printed( $to ) || $this->in_use->among( [ ".$to" ], 0 ) );
		/* translators: %s: a class name. */
		$merge = $is_foreign ? sprintf( __( 'The site’s content, its pages or its other CSS have the class “%s” already, so pages may change.', 'kntnt-global-styles' ), $to ) : $merge;
		if ( $flags['dry-run'] ?? false ) {
			if ( $plan['exists'] || $is_foreign ) {
				\WP_CLI::warning( $merge );
			}
			\WP_CLI::success( __( 'Dry run: nothing was changed.', 'kntnt-global-styles' ) );
			return;
		}
		if ( $plan['exists'] || $is_foreign ) {
			\WP_CLI::confirm( $merge . ' ' . __( 'Go on?', 'kntnt-global-styles' ), $flags );
		}

		do {
			$step = $this->rename->step( $from, $to, true );
			foreach ( array_filter( $step['items'], static fn ( array $item ): bool => null !== $item['obstacle'] ) as $item ) {
				/* translators: 1: a title, 2: an id, 3: the reason. */
				\WP_CLI::warning( sprintf( __( 'Not changed: %1$s (%2$s). %3$s', 'kntnt-global-styles' ), $item['title'], $item['id'], $item['obstacle'] ) );
			}
			Console::free_memory();
		} while ( ! $step['finished'] );
		/* translators: %s: a class name. */
		\WP_CLI::log( sprintf( __( '“%s” stays styled until you retire it.', 'kntnt-global-styles' ), $from ) );
		/* translators: 1, 2: numbers of posts, widgets and templates. */
		\WP_CLI::success( sprintf( __( 'Renamed. Pieces of content changed: %1$d. Left with the old name, and still styled: %2$d.', 'kntnt-global-styles' ), $step['changed'], $step['skipped'] ) );
	}

	/**
	 * Searches the database and the active theme's and plugins' files for a class.
	 *
	 * The fields are id, type, label, title, edit_url, obstacle (why a rename cannot change it) and selects.
	 *
	 * ## OPTIONS
	 *
	 * <class>
	 * : The class's name.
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
	 * @param array{string}         $args
	 * @param array<string, string> $flags
	 */
	public function mentions( array $args, array $flags ): void {
		Console::check_capability();
		Console::finish_index( $this->index );
		$shows_progress = 'table' === $flags['format'];
		Console::print_rows( iterator_to_array( $this->find( ltrim( $args[0], '.' ), '', $shows_progress ), false ), [ 'id', 'label', 'title', 'obstacle', 'selects' ], $flags );
	}

	/**
	 * Lists the old names that are still styled, with the fields name, to and defined.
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
	public function old_names( array $args, array $flags ): void {
		Console::print_rows( $this->old_names->all(), [ 'name', 'to', 'defined' ], $flags );
	}

	/**
	 * Shows where an old name is still mentioned, asks, and stops styling it.
	 *
	 * ## OPTIONS
	 *
	 * <old>
	 * : The old name.
	 *
	 * [--dry-run]
	 * : Only show where it is mentioned.
	 *
	 * [--yes]
	 * : Do not ask.
	 *
	 * @param array{string}       $args
	 * @param array<string, bool> $flags
	 */
	public function retire( array $args, array $flags ): void {
		Console::check_capability();
		$name = ltrim( $args[0], '.' );
		$this->old_names->check( $name );
		Console::finish_index( $this->index );
		$this->review( $name, '', __( 'Renaming again would change', 'kntnt-global-styles' ), __( 'Will lose the style', 'kntnt-global-styles' ) );
		if ( $flags['dry-run'] ?? false ) {
			\WP_CLI::success( __( 'Dry run: nothing was changed.', 'kntnt-global-styles' ) );
			return;
		}
		/* translators: %s: a class name. */
		\WP_CLI::confirm( sprintf( __( 'Stop styling “%s”?', 'kntnt-global-styles' ), $name ), $flags );
		$this->old_names->retire( $name );
		/* translators: %s: a class name. */
		\WP_CLI::success( sprintf( __( 'Retired “%s”.', 'kntnt-global-styles' ), $name ) );
	}

	/**
	 * Prints the places that a rename can change, and those that it cannot, under these headings.
	 */
	private function review( string $name, string $to, string $can, string $cannot ): void {
		$lists  = array_fill_keys( [ $can, $cannot ], [] );
		$counts = array_fill_keys( [ $can, $cannot ], 0 );
		foreach ( $this->find( $name, $to, true ) as $item ) {
			$heading = null === $item['obstacle'] ? $can : $cannot;
			if ( ++$counts[ $heading ] <= self::LISTED ) {
				$lists[ $heading ][] = $item;
			}
		}
		foreach ( $lists as $heading => $items ) {
			\WP_CLI::log( "$heading: $counts[$heading]" );
			if ( $items ) {
				Console::print_rows( $items, [ 'id', 'type', 'title', 'obstacle' ], [] );
			}
		}
		if ( max( $counts ) > self::LISTED ) {
			\WP_CLI::log( __( 'The command “mentions” lists them all.', 'kntnt-global-styles' ) );
		}
		foreach ( '' === $to ? [] : array_filter( $lists[ $cannot ], static fn ( array $item ): bool => $item['selects'] ) as $item ) {
			/* translators: 1: a file or another place, 2: a class name. */
			\WP_CLI::warning( sprintf( __( '%1$s seems to select “%2$s”, and will miss the renamed content.', 'kntnt-global-styles' ), $item['title'], $name ) );
		}
	}

	/**
	 * @return \Generator<array<string, mixed>>
	 */
	private function find( string $name, string $to, bool $shows_progress ): \Generator {
		$bar    = null;
		$shown  = 0;
		$hidden = 0;
		for ( $after = ''; null !== $after; $after = $step['next'] ) {
			$step  = $this->search->step( [ $name ], $to, $after );
			$bar ??= $shows_progress ? make_progress_bar( __( 'Searching', 'kntnt-global-styles' ), $step['total'] ) : null;
			$bar?->tick( max( 0, $step['done'] - $shown ) );
			$shown   = max( $shown, $step['done'] );
			$hidden += array_sum( $step['hidden'] );
			yield from $step['items'];
			Console::free_memory();
		}
		$bar?->finish();
		if ( $hidden ) {
			/* translators: %d: a number of posts. */
			\WP_CLI::warning( sprintf( _n( '%d more that you may not read.', '%d more that you may not read.', $hidden, 'kntnt-global-styles' ), $hidden ) );
		}
	}
}
