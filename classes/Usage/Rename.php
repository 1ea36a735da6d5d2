<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Css\Hints;
use Kntnt\Global_Styles\Css\Renamer;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Markup\Core_Classes;
use Kntnt\Global_Styles\Storage\Options;
use Kntnt\Global_Styles\Stylesheet\Aliases;
use Kntnt\Global_Styles\Stylesheet\Page_Caches;
use Kntnt\Global_Styles\Stylesheet\Saver;
use Kntnt\Global_Styles\Stylesheet\Store;

/**
 * Renames a class in the stylesheet and in the content, one batch a step.
 *
 * The stylesheet goes first, with the old name as an alias until someone retires it.
 * Every step can be repeated, so an interrupted rename goes on from its stored position.
 *
 * @phpstan-type Job array{from: string, to: string, after: string, done: int, total: int, changed: int, skipped: int}
 * @internal
 */
final class Rename {

	/** Stands for the new name where none is chosen yet. */
	public const ANY_NAME = 'kntnt-new-name';

	private const JOB = Options::PREFIX . '_rename';

	private const NEXT = Options::PREFIX . '_rename_next';

	private const BATCH = 25;

	public function __construct(
		private readonly Store $store,
		private readonly Saver $saver,
		private readonly Aliases $aliases,
		private readonly Index $index,
		private readonly Table $table,
		private readonly Catalogue $catalogue,
		private readonly Options $options,
		private readonly Page_Caches $caches,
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
	 * The renames that were to follow the last one that was started, as those of a class's parts do. They hold no other rename up.
	 *
	 * @return array<mixed>
	 */
	public function next(): array {
		return $this->options->fresh( self::NEXT );
	}

	/**
	 * What a rename would change. Catalogue::where() lists the content.
	 *
	 * @return array{selectors: int, hint: bool, uses: int, exists: bool}
	 * @throws Failure If the rename cannot be done.
	 */
	public function plan( string $from, string $to ): array {
		self::check_names( $from, $to );
		$this->index->catch_up();
		if ( ! $this->index->is_complete() ) {
			throw self::index_incomplete();
		}
		$stored  = $this->store->read();
		$css     = $stored->is_damaged ? throw Store::damage() : $stored->css;
		$defined = Selectors::count_classes( $css );
		$hints   = Hints::parse( $css );
		$aliases = $this->aliases->all();
		// Going on with an earlier rename merges nothing new, and neither does taking one back.
		$is_again = ! isset( $defined[ $from ] ) && ( $aliases[ $from ] ?? null ) === $to;
		$is_back  = ! isset( $defined[ $to ] ) && ( $aliases[ $to ] ?? null ) === $from;
		$is_taken = isset( $defined[ $to ] ) || isset( $hints[ $to ] ) || isset( $aliases[ $to ] ) || $this->table->count( $to );
		$plan     = [
			'selectors' => $defined[ $from ] ?? 0,
			'hint'      => isset( $hints[ $from ] ),
			'uses'      => $this->table->count( $from ),
			'exists'    => $is_taken && ! $is_again && ! $is_back,
		];
		$is_old   = isset( $aliases[ $from ] ) || ( $this->pending()['from'] ?? null ) === $from;
		if ( ! $plan['selectors'] && ! $plan['hint'] && ! $is_old && ! $this->table->count_naming( [ $from ] ) ) {
			/* translators: %s: a class name. */
			throw new Failure( 'no_class', sprintf( __( 'Neither the stylesheet nor the content has the class “%s”.', 'kntnt-global-styles' ), $from ), 404 );
		}
		return $plan;
	}

	/**
	 * Starts the rename, or takes it one batch further.
	 *
	 * @param bool $may_merge Whether the new name may exist already.
	 * @param array<mixed> $next What next() is to give once this one has started.
	 * @return array{done: int, total: int, changed: int, skipped: int, finished: bool, items: list<array<string, mixed>>} The counts so far, and this batch's items with the `obstacle` of each and whether any of it has `changed`.
	 * @throws Failure If the rename cannot be done.
	 */
	public function step( string $from, string $to, bool $may_merge, array $next = [] ): array {
		$job = $this->pending() ?? $this->start( $from, $to, $may_merge, $next );
		if ( $from !== $job['from'] || $to !== $job['to'] ) {
			throw self::unfinished( $job );
		}
		$this->index->check_table();
		if ( ! $this->index->is_complete() && ! $this->table->count_naming( [ $from ] ) ) {
			throw self::index_incomplete();
		}
		$keys  = $this->table->items_naming( [ $from ], $job['after'], self::BATCH );
		$items = [];
		foreach ( $keys as $key ) {
			[ $obstacle, $changed ] = $this->rename_item( $key, $from, $to );

			$description  = $this->catalogue->item( $key )->describe();
			$items        = $description ? [ ...$items, $description + compact( 'obstacle', 'changed' ) ] : $items;
			$job['after'] = $key;
			++$job['done'];
			++$job[ null === $obstacle ? 'changed' : 'skipped' ];
		}

		$finished = count( $keys ) < self::BATCH;
		if ( $finished ) {
			$this->options->delete( self::JOB );
			$this->caches->purge_soon();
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
	 * @param Job $job
	 */
	public static function unfinished( array $job ): Failure {
		/* translators: 1: the old class name, 2: the new one. */
		return new Failure( 'rename_pending', sprintf( __( 'Finish renaming “%1$s” to “%2$s” first.', 'kntnt-global-styles' ), $job['from'], $job['to'] ), 409 );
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
	 * @return array{string|null, bool} Why some or all of the item keeps the old name, and whether any of it was changed.
	 */
	private function rename_item( string $key, string $from, string $to ): array {
		$item     = $this->catalogue->item( $key );
		$obstacle = $item->obstacle( $from, $to );
		$changes  = $item->changes( $from, $to );
		$failure  = $changes ? $item->store( $changes ) : null;
		$this->index->update_item( $key, $this->catalogue->item( $key )->fields );
		return [ $failure ?? $obstacle, $changes && null === $failure ];
	}

	private static function index_incomplete(): Failure {
		return new Failure( 'index_incomplete', __( 'Not all content is indexed yet, so a rename could miss some of it.', 'kntnt-global-styles' ), 409 );
	}

	/**
	 * @param array<mixed> $next
	 * @return Job
	 */
	private function start( string $from, string $to, bool $may_merge, array $next ): array {
		$plan = $this->plan( $from, $to );
		if ( $plan['exists'] && ! $may_merge ) {
			/* translators: %s: a class name. */
			throw new Failure( 'name_exists', sprintf( __( 'The class “%s” exists already. Renaming would merge the two.', 'kntnt-global-styles' ), $to ), 409 );
		}
		$stored  = $this->store->read();
		$earlier = $this->aliases->all();
		$this->aliases->add( $from, $to );
		try {
			$this->saver->save( Renamer::everywhere( $stored->css, $from, $to ), $stored->version );
		} catch ( Failure $failure ) {
			$this->aliases->set( $earlier );
			throw $failure;
		}
		$job = [
			'from'    => $from,
			'to'      => $to,
			'after'   => '',
			'done'    => 0,
			'total'   => $this->table->count_naming( [ $from ] ),
			'changed' => 0,
			'skipped' => 0,
		];
		$this->options->put( self::JOB, $job );
		$next ? $this->options->put( self::NEXT, $next ) : $this->options->delete( self::NEXT );

		return $job;
	}
}
