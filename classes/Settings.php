<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles;

use Kntnt\Global_Styles\Storage\Options;

/**
 * The site's settings.
 *
 * @internal
 */
final class Settings {

	private const OPTION = Options::PREFIX . '_settings';

	public function __construct( private readonly Options $options ) {}

	/**
	 * @return array<string, array<string, mixed>> Name => JSON schema, with the default.
	 */
	public static function schema(): array {
		$switch = [
			'type'    => 'boolean',
			'default' => false,
		];
		return [
			'suggest_unhinted' => $switch,
		];
	}

	/**
	 * @return array<string, mixed>
	 */
	public function all(): array {
		return self::complete( $this->options->fresh( self::OPTION ) );
	}

	/**
	 * @param array<string, mixed> $changes Valid by the schema.
	 */
	public function update( array $changes ): void {
		$this->options->change( self::OPTION, static fn ( array $stored ): array => $changes + $stored );
	}

	/**
	 * @param array<array-key, mixed> $stored
	 * @return array<string, mixed>
	 */
	private static function complete( array $stored ): array {
		$settings = [];
		foreach ( self::schema() as $name => $schema ) {
			$settings[ $name ] = $stored[ $name ] ?? $schema['default'];
		}
		return $settings;
	}
}
