<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Cli;

use Kntnt\Global_Styles\Css\Merge\Differences;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Stylesheet\Deployment;
use Kntnt\Global_Styles\Stylesheet\Merged;
use Kntnt\Global_Styles\Stylesheet\Offered_Tokens;
use Kntnt\Global_Styles\Stylesheet\Status;
use Kntnt\Global_Styles\Usage\Index;
use Kntnt\Global_Styles\Usage\Table;

/**
 * The command that brings a file from version control to a site.
 *
 * @phpstan-import-type Described from \Kntnt\Global_Styles\Css\Merge\Merge
 * @internal
 */
final class Deploy_Command {

	private const MOST_LINES = 200;

	public function __construct(
		private readonly Deployment $deployment,
		private readonly Status $status,
		private readonly Index $index,
		private readonly Table $table,
	) {}

	/**
	 * Publishes a CSS file, and keeps what was edited on the site since the last deploy.
	 *
	 * If the file and the site have changed one thing in different ways, it lists those clashes and changes nothing.
	 *
	 * ## OPTIONS
	 *
	 * <file>
	 * : The file, or - for standard input.
	 *
	 * [--dry-run]
	 * : Print what would happen, and change nothing.
	 *
	 * [--force]
	 * : Let the file win each clash. Deploy it even if it is empty, has a new syntax error, or is the first over other CSS.
	 *
	 * [--replace]
	 * : Make the file the stylesheet, and drop what was edited on the site.
	 *
	 * @param array{string}       $args
	 * @param array<string, bool> $flags
	 */
	public function deploy( array $args, array $flags ): void {
		$is_forced  = (bool) ( $flags['force'] ?? false );
		$is_dry_run = (bool) ( $flags['dry-run'] ?? false );
		Console::check_capability();
		$css = Console::read_text( $args[0] );
		try {
			$merged = $this->deployment->run( $css, $is_forced, (bool) ( $flags['replace'] ?? false ), $is_dry_run );
		} catch ( Failure $failure ) {
			self::print_clashes( $failure->details['clashes'] ?? throw $failure );
			\WP_CLI::error( __( 'Nothing was changed. Settle the clashes in the file or on the site, or add --force to let the file win them.', 'kntnt-global-styles' ) );
		}

		self::print_clashes( $merged->clashes );
		self::print_list( __( 'Comes in from the file:', 'kntnt-global-styles' ), Differences::between( $merged->theirs->css, $merged->css ) );
		self::print_list( __( 'The site keeps:', 'kntnt-global-styles' ), Differences::between( $css, $merged->css ) );
		array_map( \WP_CLI::warning( ... ), $this->warnings( $css, $merged ) );
		\WP_CLI::success( $is_dry_run ? __( 'This was a dry run, so nothing was changed.', 'kntnt-global-styles' ) : __( 'Global styles published.', 'kntnt-global-styles' ) );
	}

	/**
	 * @return list<string>
	 */
	private function warnings( string $css, Merged $merged ): array {
		$warnings = array_values( array_filter( [ Deployment::new_error( $css, $merged->theirs->css ), $this->status->warning() ] ) );
		foreach ( $merged->renamed as $from => $to ) {
			/* translators: 1: the old class name, 2: the new one. */
			$warnings[] = sprintf( __( 'The site has renamed “%1$s” to “%2$s”, and keeps the new name. Rename it in the file too.', 'kntnt-global-styles' ), $from, $to );
		}
		$gone        = array_diff_key( Selectors::count_classes( $merged->theirs->css ), Selectors::count_classes( $merged->css ) );
		$gone_tokens = array_diff_key( Offered_Tokens::in( $merged->theirs->css )->all, Offered_Tokens::in( $merged->css )->all );
		if ( $gone || $gone_tokens ) {
			Console::finish_index( $this->index );
		}

		foreach ( $gone_tokens as $token ) {
			$uses = $this->table->count_token( $token->slug );
			if ( $uses ) {
				/* translators: 1: a variable, such as "--brand", 2: a number of posts, templates and the like. */
				$warnings[] = sprintf( _n( 'The new stylesheet lacks the token %1$s, which %2$d piece of content uses.', 'The new stylesheet lacks the token %1$s, which %2$d pieces of content use.', $uses, 'kntnt-global-styles' ), $token->variable, $uses );
			}
		}
		foreach ( $gone ? array_filter( array_intersect_key( $this->table->counts(), $gone ) ) : [] as $name => $uses ) {
			/* translators: 1: a class name, 2: a number of posts, templates and the like. */
			$warnings[] = sprintf( _n( 'The new stylesheet has no rule for “%1$s”, which %2$d piece of content uses.', 'The new stylesheet has no rule for “%1$s”, which %2$d pieces of content use.', $uses, 'kntnt-global-styles' ), $name, $uses );
		}
		return $warnings;
	}

	/**
	 * @param list<Described> $clashes
	 */
	private static function print_clashes( array $clashes ): void {
		$text = static fn ( string $css ): string => '' === $css ? __( '(nothing)', 'kntnt-global-styles' ) : Differences::on_one_line( $css );
		if ( isset( $clashes[0]['whole'] ) ) {
			\WP_CLI::warning( $clashes[0]['whole'] );
		}
		foreach ( $clashes as [ 'where' => $where, 'mine' => $mine, 'theirs' => $theirs ] ) {
			/* translators: %s: a CSS selector. */
			\WP_CLI::log( '' === $where ? __( 'Clash:', 'kntnt-global-styles' ) : sprintf( __( 'Clash in %s:', 'kntnt-global-styles' ), $text( $where ) ) );
			/* translators: %s: some CSS. */
			\WP_CLI::log( '  ' . sprintf( __( 'File: %s', 'kntnt-global-styles' ), $text( $mine ) ) );
			/* translators: %s: some CSS. */
			\WP_CLI::log( '  ' . sprintf( __( 'Site: %s', 'kntnt-global-styles' ), $text( $theirs ) ) );
		}
	}

	/**
	 * @param \Generator<string> $changes
	 */
	private static function print_list( string $heading, \Generator $changes ): void {
		$lines = iterator_to_array( $changes, false );
		$shown = array_slice( $lines, 0, self::MOST_LINES ) ?: [ __( '(nothing)', 'kntnt-global-styles' ) ];
		if ( count( $lines ) > self::MOST_LINES ) {
			/* translators: %d: a number of changes. */
			$shown[] = sprintf( __( '… and %d more', 'kntnt-global-styles' ), count( $lines ) - self::MOST_LINES );
		}
		\WP_CLI::log( implode( "\n  ", [ $heading, ...$shown ] ) );
	}
}
