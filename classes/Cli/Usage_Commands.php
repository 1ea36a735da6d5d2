<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Cli;

use Kntnt\Global_Styles\Css\Hints;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Markup\Core_Classes;
use Kntnt\Global_Styles\Stylesheet\Store;
use Kntnt\Global_Styles\Usage\Catalogue;
use Kntnt\Global_Styles\Usage\Index;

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
		Console::finish_index( $this->index );
		$this->index->catch_up();
		\WP_CLI::success( __( 'The index is complete.', 'kntnt-global-styles' ) );
	}

	/**
	 * Lists the classes, with the fields name, description, defined and uses.
	 *
	 * ## OPTIONS
	 *
	 * [--unused]
	 * : Only those that a rule defines and no content uses, less those that WordPress prints.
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
			|| ( $unused && $is_sure && $row['defined'] && ! $row['uses'] && ! Core_Classes::is_printed( $row['name'] ) )
			|| ( $undefined && ! $row['defined'] && $row['uses'] && ! $row['generated'] );
		$rows      = array_filter( $this->catalogue->classes(), $is_wanted );
		if ( $unused && $rows ) {
			\WP_CLI::warning( __( 'Only saved content was looked at, and the theme or a plugin may print these classes. The Classes tab looks at real pages too.', 'kntnt-global-styles' ) );
		}
		Console::print_rows( $rows, [ 'name', 'description', 'defined', 'uses' ], $flags );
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
	 * Lists the tokens, with the fields variable, kind, label, value, slug and uses.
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
	public function tokens( array $args, array $flags ): void {
		$this->check_index();
		Console::print_rows( $this->catalogue->tokens(), [ 'variable', 'kind', 'label', 'value', 'slug', 'uses' ], $flags );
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

	private function check_index(): bool {
		$this->index->check_table();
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
			Console::free_memory();
		}
		return $items;
	}
}
