<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize;

use Kntnt\Global_Styles\Settings;
use Kntnt\Global_Styles\Storage\Folder;
use Kntnt\Global_Styles\Storage\Options;
use Kntnt\Global_Styles\Stylesheet\Publisher;

/**
 * Keeps the variants' files. Each is named after its content, and never changes.
 *
 * @internal
 */
final class Variant_Files {

	private const STATE = Options::PREFIX . '_variant';

	/** How long a file stays after it was replaced, for cached pages. */
	private const KEPT_SECONDS = 30 * DAY_IN_SECONDS;

	private const RETRY_SECONDS = 300;

	public function __construct(
		private readonly Folder $folder,
		private readonly Options $options,
		private readonly Publisher $publisher,
		private readonly Settings $settings,
	) {}

	/**
	 * Changes with all that a variant must not outlive. Runs no query.
	 */
	public function basis(): string {
		return md5( $this->publisher->version() . $this->publisher->hash() . wp_json_encode( $this->settings->cached() ) );
	}

	/**
	 * The variant, if it is current and all its files are on this node. Runs no query.
	 */
	public function current(): ?Variant {
		$state   = $this->options->autoloaded( self::STATE );
		$variant = ( $state['basis'] ?? null ) === $this->basis() ? Variant::from_json( $this->folder->read( $state['manifest'] ) ?? '' ) : null;
		return array_filter( $variant?->files() ?? [], fn ( string $file ): bool => ! is_file( $this->folder->path( $file ) ) ) ? null : $variant;
	}

	/**
	 * @return string The file's name.
	 */
	public function add( string $content, string $extension ): string {
		$file = 'kntnt-global-styles-' . substr( hash( 'xxh128', $content ), 0, 16 ) . ".$extension";
		if ( $this->folder->read( $file ) !== $content ) {
			$this->folder->write( $file, $content );
		}
		return $file;
	}

	/**
	 * Has page views use a variant from now on, or none, and removes the files that are past their time.
	 *
	 * @param string $basis What basis() was when the building began.
	 */
	public function switch_to( ?Variant $variant, string $basis ): void {
		$old = $this->options->fresh( self::STATE );
		$new = [];
		if ( $variant ) {
			$manifest = $this->add( $variant->to_json(), 'json' );
			$files    = [ $manifest, ...$variant->files() ];
			$new      = compact( 'basis', 'manifest', 'files' );
		}
		if ( $new !== $old ) {
			$this->options->put( self::STATE, $new, true );
		}
		// A file's time counts from when it was last linked.
		array_map( $this->folder->touch( ... ), array_unique( [ ...( $old['files'] ?? [] ), ...( $new['files'] ?? [] ) ] ) );
		foreach ( preg_grep( '/^kntnt-global-styles-[\da-f]{16}\.|\.tmp$/', $this->folder->files() ) ?: [] as $file ) {
			if ( $this->folder->age( $file ) > self::KEPT_SECONDS ) {
				$this->folder->delete( $file );
			}
		}
	}

	/**
	 * Whether a page view that finds no variant should build one. A build that keeps failing is tried only now and then.
	 */
	public function claim_build(): bool {
		$state = $this->options->autoloaded( self::STATE );
		if ( ( $state['claimed'] ?? 0 ) > time() - self::RETRY_SECONDS || ! $this->can_write() ) {
			return false;
		}
		$this->options->change( self::STATE, static fn ( array $stored ): array => [ 'claimed' => time() ] + $stored, true );
		return true;
	}

	public function is_in_use(): bool {
		return [] !== $this->options->autoloaded( self::STATE );
	}

	public function can_write(): bool {
		return null === $this->folder->obstacle();
	}
}
