<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Css\Hints;
use Kntnt\Global_Styles\Css\Renamer;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Markup\Content;
use Kntnt\Global_Styles\Markup\Core_Classes;
use Kntnt\Global_Styles\Storage\Options;
use Kntnt\Global_Styles\Stylesheet\Aliases;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Stylesheet\Saver;
use Kntnt\Global_Styles\Stylesheet\Store;

/**
 * Renames a class in the stylesheet and in the content, one batch a step.
 *
 * The stylesheet goes first, with the old name as an alias. Every step can be repeated,
 * so an interrupted rename goes on from its stored position.
 *
 * @phpstan-type Job array{from: string, to: string, after: string, done: int, total: int, changed: int, skipped: int}
 * @internal
 */
final class Rename {

	private const JOB = Options::PREFIX . '_rename';

	private const BATCH = 25;

	public function __construct(
		private readonly Store $store,
		private readonly Saver $saver,
		private readonly Publisher $publisher,
		private readonly Aliases $aliases,
		private readonly Index $index,
		private readonly Table $table,
		private readonly Catalogue $catalogue,
		private readonly Options $options,
	) {}

	/**
	 * The rename that was started and not finished, if any.
	 *
	 * @return Job|null
	 */
	public function pending(): ?array {
		/** @var Job|array{} $job */
		$job = $this->options->fresh( self::JOB );
		return $job ?: null;
	}

	/**
	 * What a rename would change. Catalogue::where() lists the content.
	 *
	 * @return array{selectors: int, hint: bool, uses: int, exists: bool}
	 * @throws Failure If the rename cannot be done.
	 */
	public function plan( string $from, string $to ): array {
		self::check_names( $from, $to );
		if ( ! $this->index->is_complete() ) {
			throw new Failure( 'index_incomplete', __( 'Not all content is indexed yet, so a rename could miss some of it.', 'kntnt-global-styles' ), 409 );
		}
		$this->index->catch_up_with_theme();
		$css     = $this->store->read()->css;
		$defined = Selectors::count_classes( $css );
		$hints   = Hints::parse( $css );
		$plan    = [
			'selectors' => $defined[ $from ] ?? 0,
			'hint'      => isset( $hints[ $from ] ),
			'uses'      => $this->table->count( $from ),
			// Going on with an earlier rename merges nothing new.
			'exists'    => ( isset( $defined[ $from ] ) || ( $this->aliases->all()[ $from ] ?? null ) !== $to ) && ( isset( $defined[ $to ] ) || isset( $hints[ $to ] ) || $this->table->count( $to ) ),
		];
		if ( ! $plan['selectors'] && ! $plan['hint'] && ! $plan['uses'] && ( $this->pending()['from'] ?? null ) !== $from ) {
			/* translators: %s: a class name. */
			throw new Failure( 'no_class', sprintf( __( 'Neither the stylesheet nor the content has the class “%s”.', 'kntnt-global-styles' ), $from ), 404 );
		}
		return $plan;
	}

	/**
	 * Starts the rename, or takes it one batch further.
	 *
	 * @param bool $may_merge Whether the new name may exist already.
	 * @return array{done: int, total: int, changed: int, skipped: int, finished: bool, items: list<array<string, mixed>>} The counts so far, and this batch's items with the `obstacle` of each.
	 * @throws Failure If the rename cannot be done.
	 */
	public function step( string $from, string $to, bool $may_merge ): array {
		$job = $this->pending() ?? $this->start( $from, $to, $may_merge );
		if ( $from !== $job['from'] || $to !== $job['to'] ) {
			/* translators: 1: the old class name, 2: the new one. */
			throw new Failure( 'rename_pending', sprintf( __( 'Finish renaming “%1$s” to “%2$s” first.', 'kntnt-global-styles' ), $job['from'], $job['to'] ), 409 );
		}
		$keys  = $this->table->items( $from, $job['after'], self::BATCH );
		$items = [];
		foreach ( $keys as $key ) {
			[ $source, $id ] = $this->catalogue->source_of( $key );

			$obstacle     = $source->obstacle( $id ) ?? $source->rewrite( $id, static fn ( string $content ): string => Content::rename( $content, $from, $to ) );
			$description  = $source->describe( $id );
			$items        = $description ? [ ...$items, $description + compact( 'obstacle' ) ] : $items;
			$job['after'] = $key;
			++$job['done'];
			++$job[ null === $obstacle ? 'changed' : 'skipped' ];
		}

		$finished = count( $keys ) < self::BATCH;
		if ( $finished ) {
			$this->options->delete( self::JOB );
			$this->drop_unused_aliases();
		} else {
			$this->options->put( self::JOB, $job );
		}
		return [
			'done'     => $job['done'],
			'total'    => $finished ? $job['done'] : max( $job['done'], $job['total'] ),
			'changed'  => $job['changed'],
			'skipped'  => $job['skipped'],
			'finished' => $finished,
			'items'    => $items,
		];
	}

	/**
	 * Stops styling the old names that no content uses any more.
	 */
	public function drop_unused_aliases(): void {
		$aliases = $this->aliases->all();
		if ( ! $aliases || ! $this->index->is_complete() ) {
			return;
		}
		$needed = array_filter( $aliases, fn ( int|string $old ): bool => $this->table->count( (string) $old ) > 0, ARRAY_FILTER_USE_KEY );
		if ( $needed !== $aliases ) {
			$this->aliases->set( $needed );
			$this->publisher->rebuild();
		}
	}

	/**
	 * @throws Failure If a name is one that content could not safely hold.
	 */
	public static function check_names( string $from, string $to ): void {
		if ( 1 !== preg_match( '~^(?!\.|.*\*/)[^\s\p{Z}\p{Cc}"\'`<>&=|\\\\]{1,200}(?<!\*)$~uD', $to ) ) {
			throw new Failure( 'bad_name', __( 'The new name must be 1 to 200 characters, with no leading dot, no spaces or quotes, and none of < > & = | \\.', 'kntnt-global-styles' ) );
		}
		if ( $from === $to || '' === $from ) {
			throw new Failure( 'bad_name', __( 'Give two different names.', 'kntnt-global-styles' ) );
		}
		foreach ( array_filter( [ $from, $to ], Core_Classes::is_generated( ... ) ) as $name ) {
			/* translators: %s: a class name. */
			throw new Failure( 'bad_name', sprintf( __( 'WordPress generates “%s”, so renaming could make blocks invalid.', 'kntnt-global-styles' ), $name ) );
		}
	}

	/**
	 * @return Job
	 */
	private function start( string $from, string $to, bool $may_merge ): array {
		$plan = $this->plan( $from, $to );
		if ( $plan['exists'] && ! $may_merge ) {
			/* translators: %s: a class name. */
			throw new Failure( 'name_exists', sprintf( __( 'The class “%s” exists already. Renaming would merge the two.', 'kntnt-global-styles' ), $to ), 409 );
		}
		$stored  = $this->store->read();
		$earlier = $this->aliases->all();
		$this->aliases->add( $from, $to );
		try {
			$this->saver->save( Renamer::in_hints( Renamer::in_selectors( $stored->css, [ $from => $to ] ), $from, $to ), $stored->version );
		} catch ( Failure $failure ) {
			$this->aliases->set( $earlier );
			throw $failure;
		}
		$job = [
			'from'    => $from,
			'to'      => $to,
			'after'   => '',
			'done'    => 0,
			'total'   => $plan['uses'],
			'changed' => 0,
			'skipped' => 0,
		];
		$this->options->put( self::JOB, $job );
		return $job;
	}
}
