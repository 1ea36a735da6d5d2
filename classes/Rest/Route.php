<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Failure;

/**
 * Registers our REST routes alike: a schema, the capability, and failures as errors.
 *
 * Core checks the nonce of every request that is authenticated by cookie.
 *
 * @internal
 */
final class Route {

	public const NAMESPACE = 'kntnt-global-styles/v1';

	public const STRING = [ 'type' => 'string' ];

	public const STRING_OR_NULL = [ 'type' => [ 'string', 'null' ] ];

	public const INTEGER = [ 'type' => 'integer' ];

	public const BOOLEAN = [ 'type' => 'boolean' ];

	public const STRING_MAP = [
		'type'                 => 'object',
		'additionalProperties' => self::STRING,
	];

	/**
	 * @param non-falsy-string           $path
	 * @param array<string, mixed>       $schema    The response's schema.
	 * @param list<array<string, mixed>> $endpoints Made by self::endpoint().
	 */
	public static function register( string $path, array $schema, array $endpoints ): void {
		$schema = [
			'$schema' => 'http://json-schema.org/draft-04/schema#',
			'title'   => 'kntnt-global-styles-' . explode( '/', $path )[1],
		] + $schema;
		register_rest_route( self::NAMESPACE, $path, $endpoints + [ 'schema' => static fn (): array => $schema ] );
	}

	/**
	 * @param callable(\WP_REST_Request): mixed   $answer
	 * @param array<string, array<string, mixed>> $args
	 * @return array<string, mixed>
	 */
	public static function endpoint( string $methods, callable $answer, array $args = [] ): array {
		return [
			'methods'             => $methods,
			'args'                => $args,
			'permission_callback' => self::check_permission( ... ),
			'callback'            => static fn ( \WP_REST_Request $request ): mixed => Failure::answer( static fn (): mixed => $answer( $request ) ),
		];
	}

	/**
	 * @param array<string, array<string, mixed>> $properties
	 * @return array<string, mixed>
	 */
	public static function object_of( array $properties ): array {
		return [
			'type'       => 'object',
			'properties' => $properties,
		];
	}

	/**
	 * @param array<string, mixed> $item
	 * @return array<string, mixed>
	 */
	public static function list_of( array $item ): array {
		return [
			'type'  => 'array',
			'items' => $item,
		];
	}

	/**
	 * A required string argument.
	 *
	 * @return array<string, mixed>
	 */
	public static function text( string $description ): array {
		return self::STRING + [
			'description' => $description,
			'required'    => true,
		];
	}

	private static function check_permission(): bool|\WP_Error {
		return Capability::granted() ?: new \WP_Error( 'rest_forbidden', __( 'Sorry, you are not allowed to edit the global stylesheet.', 'kntnt-global-styles' ), [ 'status' => rest_authorization_required_code() ] );
	}
}
