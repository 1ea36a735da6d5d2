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

	public const EXPIRE = 'kntnt_global_styles_expire';

	/** Finds any variant's stylesheet in a URL. */
	public const STYLESHEET = '~/kntnt-global-styles-[\da-f]{16}\.css~';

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
	 * Changes with all that a variant must not outlive.
	 *
	 * @param string               $version The stored CSS's.
	 * @param string               $hash    The published content's.
	 * @param array<string, mixed> $settings
	 */
	public static function basis_of( string $version, string $hash, array $settings ): string {
		return md5( Variant::FORM . $version . $hash . wp_json_encode( $settings ) );
	}

	/**
	 * The variant, if it is current and all its files are on this node. Runs no query, and asks no object store.
	 */
	public function current(): ?Variant {
		return $this->variant_in( $this->options->autoloaded( self::STATE ) );
	}

	/**
	 * The same, also if another request has built it since this one began.
	 */
	public function latest(): ?Variant {
		return $this->variant_in( $this->options->fresh( self::STATE ) );
	}

	/**
	 * @param array<array-key, mixed> $state
	 */
	private function variant_in( array $state ): ?Variant {
		if ( ( $state['basis'] ?? null ) !== $this->published_basis() ) {
			return null;
		}
		if ( $this->folder->is_remote() ) {
			return Variant::from_json( self::unpack( $state['packed'] ?? '' ) );
		}
		$variant = Variant::from_json( $this->folder->read( $state['manifest'] ) ?? '' );
		return array_filter( $variant?->files() ?? [], fn ( string $file ): bool => ! is_file( $this->folder->path( $file ) ) ) ? null : $variant;
	}

	public static function name_of( string $content, string $extension ): string {
		return 'kntnt-global-styles-' . substr( hash( 'xxh128', $content ), 0, 16 ) . ".$extension";
	}

	/**
	 * @return string The file's name.
	 */
	public function add( string $content, string $extension ): string {
		$file = self::name_of( $content, $extension );
		// An object's type cannot be read, so it is always written.
		if ( $this->folder->is_remote() || $this->folder->read( $file ) !== $content ) {
			$this->folder->write( $file, $content );
		}
		return $file;
	}

	/**
	 * Has page views use a variant from now on, or none, and removes the files that are past their time.
	 *
	 * @param string $basis What the variant was made from, as basis_of() tells.
	 */
	public function switch_to( ?Variant $variant, string $basis ): void {
		$old = $this->options->fresh( self::STATE );
		$new = [];
		if ( $variant ) {
			$manifest = $this->add( $variant->to_json(), 'json' );
			$files    = [ $manifest, ...$variant->files() ];
			$new      = compact( 'basis', 'manifest', 'files' ) + ( $this->folder->is_remote() ? [ 'packed' => self::pack( $variant->to_json() ) ] : [] );
		}
		if ( $new !== $old ) {
			$this->options->put( self::STATE, $new, true );
		}
		// A file's time counts from when it was last linked.
		array_map( $this->folder->touch( ... ), array_diff( $old['files'] ?? [], $new['files'] ?? [] ) );
		$this->expire();
		// Built from CSS that is not published, as after a change in SQL. Building again would not help.
		if ( $variant && $basis !== $this->published_basis() ) {
			$this->rest();
		}
	}

	/**
	 * Removes the files that are past their time, and has WP-Cron come back for the rest.
	 */
	public function expire(): void {
		$in_use   = $this->options->fresh( self::STATE )['files'] ?? [];
		$has_more = false;
		foreach ( preg_grep( '/^kntnt-global-styles-[\da-f]{16}\.|\.tmp$/', $this->folder->files() ) ?: [] as $file ) {
			if ( in_array( basename( $file, '.gz' ), $in_use, true ) ) {
				continue;
			}
			if ( $this->folder->age( $file ) > self::KEPT_SECONDS ) {
				$this->folder->delete( $file );
			} else {
				$has_more = true;
			}
		}
		if ( $has_more && ! wp_next_scheduled( self::EXPIRE ) ) {
			wp_schedule_single_event( time() + self::KEPT_SECONDS + HOUR_IN_SECONDS, self::EXPIRE );
		}
	}

	/**
	 * Whether a page view that finds no variant should build one. A build that keeps failing is tried only now and then.
	 */
	public function claim_build(): bool {
		if ( $this->is_resting() || ! ( $this->folder->is_remote() || $this->can_write() ) ) {
			return false;
		}
		$this->rest();
		return true;
	}

	/**
	 * Keeps page views from asking for a build, for a while or until one succeeds.
	 */
	public function rest(): void {
		$this->options->change( self::STATE, static fn ( array $stored ): array => [ 'claimed' => time() ] + $stored, true );
	}

	public function is_resting(): bool {
		return ( $this->options->autoloaded( self::STATE )['claimed'] ?? 0 ) > time() - self::RETRY_SECONDS;
	}

	/**
	 * Whether each web node has files of its own, which WP-Cron on another cannot build for it.
	 */
	public function are_local(): bool {
		return ! $this->folder->is_remote();
	}

	public function can_write(): bool {
		return null === $this->folder->obstacle();
	}

	private function published_basis(): string {
		return self::basis_of( $this->publisher->version(), $this->publisher->hash(), $this->settings->cached() );
	}

	/**
	 * Small and in ASCII, since it is autoloaded from a table of any character set.
	 */
	private static function pack( string $json ): string {
		return function_exists( 'gzdeflate' ) ? base64_encode( (string) gzdeflate( $json, 9 ) ) : $json; // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- See above.
	}

	private static function unpack( string $packed ): string {
		return '' === $packed || '{' === $packed[0] ? $packed : (string) gzinflate( base64_decode( $packed ) ); // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- As pack() made it.
	}
}
