<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Cli;

use Kntnt\Global_Styles\Css\Hints;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Stylesheet\Store;
use Kntnt\Global_Styles\Usage\Catalogue;
use Kntnt\Global_Styles\Usage\Index;
use Kntnt\Global_Styles\Usage\Rename;

use function WP_CLI\Utils\make_progress_bar;

/**
 * The commands on classes and their use.
 *
 * @internal
 */
final class Usage_Commands {

	private const PAGE = 500;

	public function __construct(
		private readonly Store $store,
		private readonly Index $index,
		private readonly Catalogue $catalogue,
		private readonly Rename $rename,
	) {}

	/**
	 * Finishes the index of which content uses which class.
	 *
	 * ## OPTIONS
	 *
	 * [--rebuild]
	 * : Start over, as is needed after content was changed in SQL.
	 *
	 * @param list<string>        $args
	 * @param array<string, bool> $flags
	 */
	public function index( array $args, array $flags ): void {
		Console::check_capability();
		if ( $flags['rebuild'] ?? false ) {
			$this->index->restart();
		}
		$this->finish_index();
		$this->index->catch_up_with_theme();
		\WP_CLI::success( __( 'The index is complete.', 'kntnt-global-styles' ) );
	}

	/**
	 * Lists the classes, with the fields name, description, defined and uses.
	 *
	 * ## OPTIONS
	 *
	 * [--unused]
	 * : Only those that a rule defines and no content uses.
	 *
	 * [--undefined]
	 * : Only those that content uses and no rule defines, less WordPress's own.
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
	 * @param list<string>               $args
	 * @param array<string, string|bool> $flags
	 */
	public function classes( array $args, array $flags ): void {
		$unused    = $flags['unused'] ?? false;
		$undefined = $flags['undefined'] ?? false;
		$is_sure   = $this->check_index();
		$is_wanted = static fn ( array $row ): bool => ( ! $unused && ! $undefined )
			|| ( $unused && $is_sure && $row['defined'] && ! $row['uses'] )
			|| ( $undefined && ! $row['defined'] && $row['uses'] && ! $row['generated'] );
		Console::print_rows( array_filter( $this->catalogue->classes(), $is_wanted ), [ 'name', 'description', 'defined', 'uses' ], $flags );
	}

	/**
	 * Lists the content that uses a class, with the fields id, type, title and edit_url.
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
	public function where( array $args, array $flags ): void {
		$this->check_index();
		Console::print_rows( $this->uses_of( ltrim( $args[0], '.' ) ), [ 'id', 'type', 'title', 'edit_url' ], $flags );
	}

	/**
	 * Renames a class in the stylesheet and in all content in the database.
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
	 * : Only show what would change.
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
		$this->finish_index();
		$plan = $this->rename->plan( $from, $to );
		/* translators: 1: a number of selectors, 2: a number of hints, 3: a number of posts, widgets and templates. */
		\WP_CLI::log( sprintf( __( 'Selectors: %1$d. Hints: %2$d. Pieces of content: %3$d.', 'kntnt-global-styles' ), $plan['selectors'], $plan['hint'], $plan['uses'] ) );
		/* translators: %s: a class name. */
		$merge = sprintf( __( 'The class “%s” exists already. Renaming would merge the two.', 'kntnt-global-styles' ), $to );
		if ( $flags['dry-run'] ?? false ) {
			Console::print_rows( $this->uses_of( $from ), [ 'id', 'type', 'title', 'obstacle' ], [] );
			if ( $plan['exists'] ) {
				\WP_CLI::warning( $merge );
			}
			\WP_CLI::success( __( 'Dry run: nothing was changed.', 'kntnt-global-styles' ) );
			return;
		}
		if ( $plan['exists'] ) {
			\WP_CLI::confirm( $merge . ' ' . __( 'Go on?', 'kntnt-global-styles' ), $flags );
		}

		do {
			$step = $this->rename->step( $from, $to, true );
			foreach ( array_filter( $step['items'], static fn ( array $item ): bool => null !== $item['obstacle'] ) as $item ) {
				/* translators: 1: a title, 2: an id, 3: the reason. */
				\WP_CLI::warning( sprintf( __( 'Not changed: %1$s (%2$s). %3$s', 'kntnt-global-styles' ), $item['title'], $item['id'], $item['obstacle'] ) );
			}
			self::free_memory();
		} while ( ! $step['finished'] );
		/* translators: 1, 2: numbers of posts, widgets and templates. */
		\WP_CLI::success( sprintf( __( 'Renamed. Pieces of content changed: %1$d. Left with the old name, and still styled: %2$d.', 'kntnt-global-styles' ), $step['changed'], $step['skipped'] ) );
	}

	/**
	 * Prints a TypeScript union of the stylesheet's class names.
	 */
	public function types(): void {
		$css   = $this->store->read()->css;
		$names = array_map( strval( ... ), array_keys( Selectors::count_classes( $css ) + Hints::parse( $css ) ) );
		sort( $names, SORT_STRING );
		$members = array_map( static fn ( string $name ): string => "\n\t| " . wp_json_encode( $name, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE ), $names );
		Console::write( 'export type GlobalClassName =' . ( implode( '', $members ) ?: ' never' ) . ";\n" );
	}

	private function finish_index(): void {
		[ 'done' => $done, 'total' => $total ] = $this->index->progress();
		if ( $done === $total ) {
			return;
		}
		$bar = make_progress_bar( __( 'Indexing', 'kntnt-global-styles' ), $total );
		for ( $shown = 0; $done < $total; $shown = $done ) {
			[ 'done' => $done, 'total' => $total ] = $this->index->step();
			$bar->tick( max( 0, $done - $shown ) );
		}
		$bar->finish();
	}

	private function check_index(): bool {
		if ( ! $this->index->is_complete() ) {
			\WP_CLI::warning( __( 'The index is incomplete, so uses may be missing and no class is called unused. Run “wp kntnt-global-styles index”.', 'kntnt-global-styles' ) );
		}
		return $this->index->is_complete();
	}

	/**
	 * @return list<array<string, mixed>>
	 */
	private function uses_of( string $name ): array {
		$items = [];
		for ( $after = ''; null !== $after; $after = $page['next'] ) {
			$page  = $this->catalogue->where( $name, $after, self::PAGE );
			$items = [ ...$items, ...$page['items'] ];
			self::free_memory();
		}
		return $items;
	}

	private static function free_memory(): void {
		if ( wp_cache_supports( 'flush_runtime' ) ) {
			wp_cache_flush_runtime();
		}
	}
}
