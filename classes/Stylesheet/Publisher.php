<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Css\Minifier;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Storage\Folder;
use Kntnt\Global_Styles\Storage\Options;

/**
 * Keeps the published file in step with the database.
 *
 * The database holds a copy of the file's content, so every web node rebuilds the
 * same bytes, and a small autoloaded record with its hash, so a page view can check
 * the file without a query.
 *
 * @internal
 */
final class Publisher {

	public const FILE = 'kntnt-global-styles.css';

	public const COPY = Options::PREFIX . '_published';

	private const STATE = Options::PREFIX . '_state';

	/** How long page views leave a write alone after it has failed. */
	private const RETRY_SECONDS = 60;

	/** Why the last attempt in this request to write the file failed. */
	private ?string $write_error = null;

	/**
	 * @param \Closure(): void $on_publish Called after each publishing, also of unchanged content.
	 */
	public function __construct(
		private readonly Store $store,
		private readonly Filters $filters,
		private readonly Options $options,
		private readonly Folder $folder,
		private readonly Page_Caches $caches,
		private readonly \Closure $on_publish,
	) {}

	public function path(): string {
		return $this->folder->path( self::FILE );
	}

	public function url(): string {
		return $this->folder->url( self::FILE );
	}

	/**
	 * Whether this site has published at its present address. A move may have rewritten URLs in the CSS.
	 */
	public function is_set_up(): bool {
		$state = $this->options->autoloaded( self::STATE );
		// An object that version 2.0.0 wrote has the wrong type, and is written again.
		return ( $state['site'] ?? null ) === self::site_mark() && ( isset( $state['typed'] ) || ! $this->folder->is_remote() );
	}

	/**
	 * Has the site's next request publish anew.
	 */
	public function forget(): void {
		$this->options->delete( self::STATE );
	}

	/**
	 * A hash of the published content, or '' if there is none. Runs no query.
	 */
	public function hash(): string {
		return $this->options->autoloaded( self::STATE )['hash'] ?? '';
	}

	/**
	 * The version of the CSS that was published. Runs no query.
	 */
	public function version(): string {
		return $this->options->autoloaded( self::STATE )['version'] ?? '';
	}

	/**
	 * What visitors get, from the database.
	 */
	public function content(): string {
		$copy = get_option( self::COPY );
		return is_array( $copy ) && self::hash_of( $copy['content'] ) === $this->hash() ? $copy['content'] : $this->build( $this->store->read() )['content'];
	}

	/**
	 * What is published of a stored text, past all caches.
	 */
	public function content_of( Snapshot $snapshot ): string {
		return $this->build( $snapshot )['content'];
	}

	/**
	 * Whether the file on this node holds the published content. Runs no query, and asks no object store.
	 */
	public function file_is_current(): bool {
		return $this->folder->is_remote() ? $this->options->autoloaded( self::STATE )['written'] ?? false : $this->file_is_intact();
	}

	/**
	 * Why the last write failed, where that did not show beforehand, or null.
	 */
	public function last_error(): ?string {
		return $this->options->autoloaded( self::STATE )['error'] ?? null;
	}

	/**
	 * Like file_is_current(), but it looks also in an object store.
	 */
	public function file_is_intact(): bool {
		$content = $this->folder->read( self::FILE );
		return null === $content ? '' === $this->hash() : self::hash_of( $content ) === $this->hash() && $this->folder->has_twin( self::FILE, $content );
	}

	/**
	 * Whether what is published was made from the CSS that the database holds now.
	 */
	public function is_current(): bool {
		return $this->version() === $this->store->read()->version;
	}

	/**
	 * Rebuilds a missing or stale file.
	 *
	 * @param bool $try_now Whether to try a write that failed a moment ago.
	 * @return string|null Why the file cannot be served, or null if it can.
	 */
	public function mend_file( bool $try_now = false ): ?string {
		if ( $this->file_is_current() ) {
			return null;
		}
		$state = $this->options->autoloaded( self::STATE );
		if ( ! $try_now && ( $state['retry_at'] ?? 0 ) > time() ) {
			return $state['error'];
		}
		$obstacle = $this->visible_obstacle();
		if ( null !== $obstacle ) {
			return $obstacle;
		}
		try {
			$this->refresh();
		} catch ( Failure $failure ) {
			// A read-only database does not stop the file from being written.
			Filters::log( 'rebuild', $failure );
		}
		return $this->write_error;
	}

	/**
	 * Catches up with CSS that was changed behind our back, as by a database import, and with an object that is gone.
	 */
	public function catch_up(): void {
		$is_lost = $this->folder->is_remote() && ! $this->file_is_intact();
		if ( $is_lost || ( ! $this->is_current() && ! $this->store->read()->is_damaged ) ) {
			$this->refresh();
		}
	}

	/**
	 * Minifies the stored CSS anew and publishes it.
	 *
	 * @throws Failure If the minimize filter fails, or the stored CSS is damaged.
	 */
	public function rebuild(): void {
		$snapshot = $this->store->read();
		$this->publish( $snapshot, $snapshot->is_damaged ? throw Store::damage() : $this->filters->minimize( $snapshot->css ) );
	}

	/**
	 * Publishes CSS that has been stored.
	 */
	public function publish( Snapshot $snapshot, string $content ): void {
		$version = $snapshot->version;
		$this->settle( $snapshot, compact( 'version', 'content' ) );
	}

	/**
	 * Publishes the stored CSS, and minifies it only if that has not been done.
	 */
	public function refresh(): void {
		$snapshot = $this->store->read();
		$this->settle( $snapshot, $this->build( $snapshot ) );
	}

	/**
	 * Each writer looks at the database after writing and starts over if it has moved on.
	 * So whoever writes last has written the newest CSS, with no lock between web nodes.
	 *
	 * @param array{version: string, content: string} $build
	 */
	private function settle( Snapshot $snapshot, array $build ): void {
		$changed = $this->write( $build );
		for ( $latest = $this->store->read(); $latest->version !== $snapshot->version; $latest = $this->store->read() ) {
			$snapshot = $latest;
			$changed  = $this->write( $this->build( $snapshot ) ) || $changed;
		}
		( $this->on_publish )();
		if ( $changed ) {
			$this->announce();
		}
	}

	/**
	 * @return array{version: string, content: string}
	 */
	private function build( Snapshot $snapshot ): array {
		/** @var array{}|array{version: string, content: string} $copy */
		$copy    = $this->options->fresh( self::COPY );
		$version = $snapshot->version;
		if ( $copy && ( $copy['version'] === $version || $snapshot->is_damaged ) ) {
			return $copy;
		}
		// The file is then all that is known to be right.
		$content = $snapshot->is_damaged ? $this->folder->read( self::FILE ) : null;
		if ( $content ) {
			return compact( 'version', 'content' );
		}
		try {
			$content = $this->filters->minimize( $snapshot->css );
		} catch ( Failure $failure ) {
			// Nobody is there to read an error, and the site must stay styled.
			Filters::log( 'rebuild', $failure );
			if ( $copy ) {
				return $copy;
			}
			$content = Minifier::minify( $snapshot->css );
		}
		return compact( 'version', 'content' );
	}

	/**
	 * @param array{version: string, content: string} $build
	 * @return bool Whether visitors get something else than before.
	 */
	private function write( array $build ): bool {
		$content = $build['content'];
		$state   = [
			'format'  => Store::FORMAT,
			'site'    => self::site_mark(),
			'version' => $build['version'],
			'hash'    => self::hash_of( $content ),
			'typed'   => true,
		];
		$changed = $state['hash'] !== $this->hash();
		// Cached pages link the file under its old hash, or have the old CSS combined with other files.
		if ( $changed ) {
			$this->caches->purge_soon();
		}
		$changed = $this->write_file( $content ) || $changed;
		$state  += [ 'written' => null === $this->write_error ];
		// A cause that shows without a write is looked at on each page view instead.
		if ( null !== $this->write_error && null === $this->visible_obstacle() ) {
			$state['error']    = $this->write_error;
			$state['retry_at'] = time() + self::RETRY_SECONDS;
		}
		try {
			if ( $this->options->fresh( self::COPY ) !== $build ) {
				$this->options->put( self::COPY, $build );
			}
		} catch ( Failure $failure ) {
			// The content can be made again from the CSS, but not from a copy that is out of date.
			Filters::log( 'rebuild', $failure );
			$this->options->delete( self::COPY );
		}
		$this->options->put( self::STATE, $state, true );
		return $changed;
	}

	/**
	 * @return bool Whether the file was replaced with other content.
	 */
	private function write_file( string $content ): bool {
		$this->write_error = null;
		$found             = $this->folder->read( self::FILE );
		// An emptied file stays, for cached pages that link it.
		$is_stale = null === $found ? '' !== $content : $found !== $content || ! $this->folder->has_twin( self::FILE, $content );
		try {
			// An object's type cannot be read, so it is always written.
			if ( $is_stale || ( null !== $found && $this->folder->is_remote() ) ) {
				$this->folder->write( self::FILE, $content );
			}
			return $is_stale;
		} catch ( Failure $failure ) {
			$this->write_error = $failure->getMessage();
			return false;
		}
	}

	/**
	 * Looking costs nothing on a disk, and a request in an object store.
	 */
	private function visible_obstacle(): ?string {
		return $this->folder->is_remote() ? null : $this->folder->obstacle_to( self::FILE );
	}

	/**
	 * Tells caches that visitors get other CSS now.
	 */
	private function announce(): void {
		try {
			do_action( 'kntnt-global-styles-published', $this->path(), $this->url() );
		} catch ( \Throwable $error ) {
			// The CSS is live by now, so reporting a failed save would be untrue.
			Filters::log( 'kntnt-global-styles-published', $error );
		}
	}

	/**
	 * A hash, so that search and replace passes it by; unfiltered, so that it is the same on each of a site's domains.
	 */
	private static function site_mark(): string {
		return Snapshot::hash( (string) ( wp_load_alloptions()['siteurl'] ?? '' ) );
	}

	public static function hash_of( string $content ): string {
		return '' === $content ? '' : substr( Snapshot::hash( $content ), 0, 16 );
	}
}
