<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Storage\Options;

/**
 * Keeps the raw CSS in the database.
 *
 * @internal
 */
final class Store {

	public const OPTION = Options::PREFIX;

	/** Keeps the last damaged row that a save replaced. */
	private const DAMAGED = Options::PREFIX . '_damaged';

	/** The format of all that we store. Kntnt Global Styles 1.1.1 wrote none. */
	public const FORMAT = 1;

	public function __construct( private readonly Options $options, private readonly History $history, private readonly Salvage $salvage ) {}

	/**
	 * The CSS by way of the object cache.
	 */
	public function css(): string {
		$value = get_option( self::OPTION, [] );
		$css   = is_array( $value ) ? $value['css'] ?? '' : null;
		return is_string( $css ) ? $css : $this->read()->css;
	}

	/**
	 * The CSS as the database has it now.
	 */
	public function read(): Snapshot {
		return Snapshot::from_option( $this->salvage->value_of( $this->options->row( self::OPTION ) ) );
	}

	/**
	 * Checks the version, stores the text and enters it in the history, in one atomic step.
	 *
	 * @param string|null $base The version that the text was edited from, or null to overwrite any.
	 * @throws Failure If the version is stale or the database refuses.
	 */
	public function write( Snapshot $next, ?string $base ): void {
		$entries = [];
		$this->options->change(
			self::OPTION,
			function ( array $value, ?string $row ) use ( $next, $base, &$entries ): ?array {
				$stored  = $this->salvage->value_of( $row );
				$current = Snapshot::from_option( $stored );
				self::check_version( $current, $base );
				self::check_format( $stored );
				if ( $current->is_damaged ) {
					$this->options->put( self::DAMAGED, [ 'row' => base64_encode( (string) $row ) ] ); // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- It may end within a character.
				}
				$entries = $current->css === $next->css && ! $current->is_damaged ? [] : $this->history->prepare( $stored, $next );
				$changes = [
					'format'  => self::FORMAT,
					'history' => $entries,
					'css'     => $next->css,
				];
				return $entries ? $changes + $value : null;
			}
		);
		try {
			if ( $entries ) {
				$this->history->settle( $entries, $next );
			}
		} catch ( Failure $failure ) {
			// The save stands, and the next one stores this text before it replaces it.
			Filters::log( 'history', $failure );
		}
	}

	/**
	 * Gives an option from Kntnt Global Styles 1.1.1 our format, and stops autoloading it.
	 */
	public function migrate(): void {
		$this->options->change(
			self::OPTION,
			static fn ( array $stored ): ?array => $stored && ! isset( $stored['format'] ) ? [ 'format' => self::FORMAT ] + $stored : null
		);
		wp_set_option_autoload( self::OPTION, false );
	}

	public static function damage(): Failure {
		return new Failure( 'damaged', __( 'The stored stylesheet is damaged, and visitors still get its last published file. Restore a revision or publish other CSS first.', 'kntnt-global-styles' ), 409 );
	}

	/**
	 * @throws Failure If $base is not the current version.
	 */
	public static function check_version( Snapshot $current, ?string $base ): void {
		if ( null !== $base && $base !== $current->version ) {
			throw new Failure( 'stale', __( 'The stylesheet was changed by someone else after you opened it.', 'kntnt-global-styles' ), 409 );
		}
	}

	/**
	 * @param array<array-key, mixed> $stored
	 */
	private static function check_format( array $stored ): void {
		if ( ( $stored['format'] ?? 0 ) > self::FORMAT ) {
			throw new Failure( 'newer_format', __( 'The stylesheet was saved by a newer version of Kntnt Global Styles. Update the plugin to change it.', 'kntnt-global-styles' ), 500 );
		}
	}
}
