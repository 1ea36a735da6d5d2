<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Shorten;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Storage\Options;

/**
 * Every short name that has been given. An entry stays when its class goes, so no name is reused.
 *
 * @internal
 */
final class Name_Map {

	private const OPTION = Options::PREFIX . '_names';

	public function __construct( private readonly Options $options ) {}

	/**
	 * @return array<array-key, string> Class => short name.
	 */
	public function all(): array {
		return $this->options->fresh( self::OPTION )['names'] ?? [];
	}

	/**
	 * @param callable(array<array-key, string>): array<array-key, string> $name Gives new entries, given the present ones.
	 * @return array<array-key, string> All entries.
	 */
	public function extend( callable $name ): array {
		$stored = $this->options->change(
			self::OPTION,
			static function ( array $stored ) use ( $name ): ?array {
				$new = $name( $stored['names'] ?? [] );
				return $new ? [ 'names' => ( $stored['names'] ?? [] ) + $new ] : null;
			}
		);
		return $stored['names'] ?? [];
	}

	/**
	 * @param array<array-key, string> $names
	 */
	public function replace( array $names ): void {
		$this->options->change( self::OPTION, static fn (): array => [ 'names' => $names ] );
	}

	/**
	 * @param bool $reverse Whether to go from short name to class.
	 */
	public function export( bool $reverse ): string {
		$names = $reverse ? array_map( strval( ... ), array_flip( $this->all() ) ) : $this->all();
		return wp_json_encode( (object) $names, JSON_PRETTY_PRINT | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE ) . "\n";
	}

	/**
	 * @param array<array-key, mixed> $classes The stylesheet's classes, as keys.
	 * @return array<array-key, string> Class => short name.
	 * @throws Failure With the reason why the map is bad.
	 */
	public static function parse( string $json, bool $reverse, array $classes ): array {
		$decoded = json_decode( $json );
		if ( ! $decoded instanceof \stdClass ) {
			/* translators: %s: the JSON parser's error message. */
			throw new Failure( 'bad_map', JSON_ERROR_NONE === json_last_error() ? __( 'The map must be a JSON object from class to short name.', 'kntnt-global-styles' ) : sprintf( __( 'The map is not valid JSON: %s', 'kntnt-global-styles' ), json_last_error_msg() ) );
		}
		$names = [];
		$taken = array_change_key_case( $classes );
		$given = [];
		foreach ( get_object_vars( $decoded ) as $key => $value ) {
			$value            = is_string( $value ) ? $value : '';
			[ $name, $short ] = $reverse ? [ $value, (string) $key ] : [ (string) $key, $value ];

			$fault = match ( true ) {
				'' === $name || '' === $short || false !== strpbrk( $name, " \t\n\r\f" ) => __( 'both sides must be class names.', 'kntnt-global-styles' ),
				! Name_Generator::is_allowed( $short ) => __( 'a short name must be a plain identifier, and none that WordPress uses or ad blockers hide.', 'kntnt-global-styles' ),
				isset( $names[ $name ] ) || isset( $given[ strtolower( $short ) ] ) => __( 'a name occurs twice, ignoring case.', 'kntnt-global-styles' ),
				isset( $taken[ strtolower( $short ) ] ) => __( 'the short name is a class of the stylesheet.', 'kntnt-global-styles' ),
				default => null,
			};
			if ( null !== $fault ) {
				/* translators: 1: a key of the map, 2: the reason. */
				throw new Failure( 'bad_map', sprintf( __( 'The map’s entry “%1$s” is refused: %2$s', 'kntnt-global-styles' ), $key, $fault ) );
			}
			$names[ $name ]                = $short;
			$given[ strtolower( $short ) ] = true;
		}
		return $names;
	}
}
