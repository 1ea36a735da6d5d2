<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Storage\Options;

/**
 * Builds the usage index in resumable batches, and keeps it in step with the content.
 *
 * @internal
 */
final class Index {

	public const CRON = 'kntnt_global_styles_index';

	private const STATE = Options::PREFIX . '_index';

	/** Counts the times that the index has come to take in more. */
	private const REACH = 2;

	private const BATCH = 200;

	private const CRON_SECONDS = 10;

	/**
	 * @param \Closure(array<array-key, true>): void $on_change Called with the table's names for content whose names changed.
	 */
	public function __construct(
		private readonly Table $table,
		private readonly Posts $posts,
		private readonly Terms $terms,
		private readonly Widgets $widgets,
		private readonly Theme_Files $theme,
		private readonly Options $options,
		private readonly \Closure $on_change,
	) {}

	public function is_installed(): bool {
		return [] !== $this->options->autoloaded( self::STATE );
	}

	/**
	 * Runs no query.
	 */
	public function is_complete(): bool {
		return $this->options->autoloaded( self::STATE )['complete'] ?? false;
	}

	/**
	 * Empties the index and has WP-Cron build it.
	 */
	public function restart(): void {
		$this->go_over_again();
		$this->table->reset();
	}

	/**
	 * Starts over if the table is lost, as after a migration that copied only WordPress's own.
	 *
	 * @throws Failure If it cannot be created.
	 */
	public function check_table(): void {
		$this->set_up_if_needed();
		if ( ! $this->table->is_intact() ) {
			$this->restart();
		}
	}

	/**
	 * Starts the index, or goes over one that an earlier version made. Runs no query otherwise.
	 */
	public function set_up_if_needed(): void {
		if ( ! $this->is_installed() ) {
			$this->restart();
		} elseif ( ( $this->options->autoloaded( self::STATE )['reach'] ?? 1 ) < self::REACH ) {
			$this->go_over_again();
			if ( $this->table->exists() ) {
				$this->table->mark();
			}
		}
	}

	/**
	 * Has the site's next request start over.
	 */
	public function forget(): void {
		$this->options->delete( self::STATE );
	}

	public function uninstall(): void {
		$this->table->drop();
		wp_unschedule_hook( self::CRON );
	}

	/**
	 * The theme, the terms and the widgets count as one piece, so `done` is less than `total` until all is done.
	 *
	 * @return array{done: int, total: int}
	 */
	public function progress(): array {
		$this->check_table();
		$state       = $this->options->fresh( self::STATE );
		$is_complete = $state['complete'] ?? false;
		$total       = 1 + ( $is_complete || ! isset( $state['posts'] ) ? $this->posts->total() : $state['posts'] );
		$done        = $is_complete ? $total : min( $state['done'] ?? 0, $total - 1 );
		return compact( 'done', 'total' );
	}

	/**
	 * Indexes one more batch.
	 *
	 * @return array{done: int, total: int}
	 */
	public function step(): array {
		$this->check_table();
		$state = $this->options->fresh( self::STATE );
		if ( ! $state['complete'] ) {
			$after = $state['after'] ?? 0;
			$batch = $this->index_batch( $after );
			$next  = [
				'complete' => count( $batch ) < self::BATCH,
				'after'    => array_key_last( $batch ) ?? $after,
				'done'     => ( $state['done'] ?? 0 ) + count( $batch ),
				'posts'    => $state['posts'] ?? $this->posts->total(),
			];
			if ( $next['complete'] ) {
				$this->store( self::keyed( Terms::PREFIX, $this->terms->all() ), Terms::PREFIX );
				$this->update_widgets();
				$this->update_theme();
			}
			// Of two requests that did the same batch, one moves on.
			$this->options->change( self::STATE, static fn ( array $now ): ?array => ( $now['after'] ?? 0 ) === $after ? $next + $now : null, true );
			if ( $next['complete'] ) {
				( $this->on_change )( [] );
			}
		}
		return $this->progress();
	}

	public function run_cron(): void {
		if ( $this->is_complete() ) {
			return;
		}
		// A table that cannot be created ends the runs here, until someone looks at the index.
		if ( ! $this->table->is_intact() ) {
			$this->table->reset();
			$this->go_over_again();
		}
		// Scheduled first, so that a run which is killed is taken up again.
		$this->schedule();
		$deadline = time() + self::CRON_SECONDS;
		do {
			[ 'done' => $done, 'total' => $total ] = $this->step();
		} while ( $done < $total && time() < $deadline );
	}

	/**
	 * The post is read anew, since an earlier callback of the hook may have saved it again.
	 */
	public function update_post( int $id ): void {
		$post = \WP_Post::get_instance( $id );
		if ( $post && 'revision' !== $post->post_type ) {
			$this->store_post( $id, $post, $this->posts->fields( (string) $id ) );
		}
	}

	public function remove_post( int $id, ?\WP_Post $post ): void {
		if ( 'revision' !== $post?->post_type ) {
			$this->store_post( $id, $post, [] );
		}
	}

	public function update_term( int $id ): void {
		$this->update_item( Terms::PREFIX . $id, $this->terms->fields( (string) $id ) );
	}

	/**
	 * @param array<string, Field> $fields
	 */
	public function update_item( string $key, array $fields ): void {
		$this->store( [ $key => $fields ] );
	}

	public function update_widgets(): void {
		$this->store( self::keyed( Widgets::PREFIX, $this->widgets->all() ), Widgets::PREFIX );
	}

	public function update_theme(): void {
		$this->store( self::keyed( Theme_Files::PREFIX, $this->theme->all() ), Theme_Files::PREFIX );
		$this->options->change( self::STATE, fn ( array $state ): ?array => $state ? [ 'theme' => $this->theme->fingerprint() ] + $state : null, true );
	}

	/**
	 * Files change and tables go with no hook, so readers of the index call this first.
	 */
	public function catch_up(): void {
		$this->check_table();
		if ( $this->is_complete() && ( $this->options->autoloaded( self::STATE )['theme'] ?? '' ) !== $this->theme->fingerprint() ) {
			$this->update_theme();
		}
	}

	private function go_over_again(): void {
		$state = [
			'complete' => false,
			'reach'    => self::REACH,
		];
		$this->options->put( self::STATE, $state, true );
		$this->schedule();
	}

	/**
	 * @return array<int, array<string, Field>> The posts that were read.
	 */
	private function index_batch( int $after ): array {
		$batch = $this->posts->batch( $after, self::BATCH );
		$this->table->replace( array_map( Table::names_in( ... ), self::keyed( Posts::PREFIX, $batch ) ) );
		// A post that was saved meanwhile has just had its rows overwritten with old ones.
		$now     = $this->posts->batch( $after, self::BATCH );
		$changed = [];
		foreach ( array_keys( $batch + $now ) as $id ) {
			if ( array_column( $now[ $id ] ?? [], 'text' ) !== array_column( $batch[ $id ] ?? [], 'text' ) ) {
				$changed[ Posts::PREFIX . $id ] = Table::names_in( $now[ $id ] ?? [] );
			}
		}
		$this->table->replace( $changed );
		return $now;
	}

	/**
	 * @param array<string, Field> $fields
	 */
	private function store_post( int $id, ?\WP_Post $post, array $fields ): void {
		$behind = $post && in_array( $post->post_type, Theme_Files::TYPES, true ) ? $this->theme->behind( $post ) : [];
		$this->store( [ Posts::PREFIX . $id => $fields ] + self::keyed( Theme_Files::PREFIX, $behind ) );
	}

	/**
	 * @param array<string, array<string, Field>> $contents Item => its fields.
	 * @param string|null                         $group    The prefix of which these are all the items.
	 */
	private function store( array $contents, ?string $group = null ): void {
		// A site that is not set up yet will be indexed whole.
		if ( ! $this->is_installed() ) {
			return;
		}
		$items = array_map( Table::names_in( ... ), $contents );
		try {
			$has_changed = null === $group ? $this->table->replace( $items ) : $this->table->replace_group( $group, $items );
		} catch ( Failure $failure ) {
			if ( $this->table->is_intact() ) {
				throw $failure;
			}
			// The item is indexed with all the others, if the table can be created.
			if ( $this->is_complete() ) {
				$this->restart();
			}
			return;
		}
		if ( $has_changed ) {
			( $this->on_change )( array_replace( [], ...array_values( $items ) ) );
		}
	}

	private function schedule(): void {
		if ( ! wp_next_scheduled( self::CRON ) ) {
			wp_schedule_single_event( time(), self::CRON );
		}
	}

	/**
	 * @param array<array-key, array<string, Field>> $contents
	 * @return array<string, array<string, Field>>
	 */
	private static function keyed( string $prefix, array $contents ): array {
		return array_combine( array_map( static fn ( int|string $id ): string => $prefix . $id, array_keys( $contents ) ), $contents );
	}
}
