<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Abilities;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Failure;

/**
 * Registers our abilities alike: one category, the capability, and failures as errors.
 *
 * @internal
 */
final class Ability {

	private const CATEGORY = 'kntnt-global-styles';

	public static function register_category(): void {
		wp_register_ability_category(
			self::CATEGORY,
			[
				'label'       => __( 'Global Styles', 'kntnt-global-styles' ),
				'description' => __( 'The site-wide stylesheet and its classes.', 'kntnt-global-styles' ),
			]
		);
	}

	/**
	 * @param lowercase-string&non-falsy-string     $name
	 * @param array<string, array<string, mixed>>   $input  The schema of each argument. One without a default is required.
	 * @param array<string, array<string, mixed>>   $output The schema of each field of the result.
	 * @param callable(array<string, mixed>): mixed $run    Gets the arguments, with their defaults filled in.
	 */
	public static function register( string $name, string $label, string $description, array $input, array $output, callable $run, bool $writes = false ): void {
		$optional = array_filter( $input, static fn ( array $schema ): bool => array_key_exists( 'default', $schema ) );
		$defaults = array_map( static fn ( array $schema ): mixed => $schema['default'], $optional );
		$required = array_keys( array_diff_key( $input, $optional ) );

		$input_schema = [
			'type'                 => 'object',
			'additionalProperties' => false,
			// Some clients send no input where none is needed, and others an empty object.
			'default'              => [],
		] + array_filter( compact( 'required' ) + [ 'properties' => $input ] );

		wp_register_ability(
			self::CATEGORY . "/$name",
			[
				'label'               => $label,
				'description'         => $description,
				'category'            => self::CATEGORY,
				'input_schema'        => $input_schema,
				'output_schema'       => self::object_of( $output ),
				'permission_callback' => static fn (): bool => Capability::granted(),
				'execute_callback'    => static fn ( mixed $given ): mixed => Failure::answer( static fn (): mixed => $run( (array) $given + $defaults ) ),
				'meta'                => [
					'public'       => true,
					'show_in_rest' => true,
					// Core would take a destructive and idempotent ability by DELETE, with the whole stylesheet in the URL.
					'annotations'  => [
						'readonly'    => ! $writes,
						'destructive' => $writes,
						'idempotent'  => ! $writes,
					],
				],
			]
		);
	}

	/**
	 * @param string|list<string> $type
	 * @return array<string, mixed>
	 */
	public static function field( string|array $type, string $description ): array {
		return compact( 'type', 'description' );
	}

	/**
	 * @param array<string, array<string, mixed>> $fields Those of each item.
	 * @return array<string, mixed>
	 */
	public static function list_of( array $fields ): array {
		return [
			'type'  => 'array',
			'items' => self::object_of( $fields ),
		];
	}

	/**
	 * @param array<string, array<string, mixed>> $fields
	 * @return array<string, mixed>
	 */
	private static function object_of( array $fields ): array {
		return [
			'type'       => 'object',
			'properties' => $fields,
			'required'   => array_keys( $fields ),
		];
	}
}
