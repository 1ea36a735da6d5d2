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

	private const STATE = Options::PREFIX . '_state';

	private const COPY = Options::PREFIX . '_published';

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
		return ( $this->options->autoloaded( self::STATE )['site'] ?? null ) === self::site_mark();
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
		return is_array( $copy ) ? $copy['content'] : $this->build( $this->store->read() )['content'];
	}

	/**
	 * Whether the file on this node holds the published content. Runs no query.
	 */
	public function file_is_current(): bool {
		if ( $this->folder->is_remote() ) {
			return $this->options->autoloaded( self::STATE )['written'] ?? false;
		}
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
	 * @return string|null Why the file cannot be served, or null if it can.
	 */
	public function mend_file(): ?string {
		if ( $this->file_is_current() ) {
			return null;
		}
		$obstacle = $this->folder->obstacle();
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
	 * Catches up with CSS that was changed behind our back, as by a database import.
	 */
	public function catch_up(): void {
		if ( ! $this->is_current() ) {
			$this->refresh();
		}
	}

	/**
	 * Minifies the stored CSS anew and publishes it.
	 *
	 * @throws Failure If the minimize filter fails.
	 */
	public function rebuild(): void {
		$snapshot = $this->store->read();
		$this->publish( $snapshot, $this->filters->minimize( $snapshot->css ) );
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
		if ( $copy && $copy['version'] === $version ) {
			return $copy;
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
		$content           = $build['content'];
		$on_disk           = $this->folder->read( self::FILE );
		$changed           = self::hash_of( $content ) !== $this->hash();
		$this->write_error = null;
		try {
			// An emptied file stays, for cached pages that link it.
			if ( ( $on_disk ?? '' ) !== $content || ( null !== $on_disk && ! $this->folder->has_twin( self::FILE, $content ) ) ) {
				$this->folder->write( self::FILE, $content );
				$changed = true;
			}
		} catch ( Failure $failure ) {
			$this->write_error = $failure->getMessage();
		}
		$this->options->put( self::COPY, $build );
		$this->options->put(
			self::STATE,
			[
				'format'  => Store::FORMAT,
				'site'    => self::site_mark(),
				'version' => $build['version'],
				'hash'    => self::hash_of( $content ),
				'written' => null === $this->write_error,
			],
			true
		);
		return $changed;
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

	private static function hash_of( string $content ): string {
		return '' === $content ? '' : substr( Snapshot::hash( $content ), 0, 16 );
	}
}
