<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles;

use Kntnt\Global_Styles\Optimize\Patterns;
use Kntnt\Global_Styles\Storage\Options;

/**
 * The site's settings.
 *
 * @internal
 */
final class Settings {

	private const OPTION = Options::PREFIX . '_settings';

	private const DEFAULTS = [
		'suggest_unhinted' => false,
		'hinted_only'      => false,
		'presets_only'     => false,
		'prune'            => false,
		'safelist'         => [],
		'shorten'          => false,
		'exclude'          => [],
		'strategy'         => 'minimal',
		'alphabet'         => 'abcdefghijklmnopqrstuvwxyz',
		'start_index'      => 0,
		'algorithm'        => 'md5',
		'length'           => 6,
		'template'         => '[hash]',
		'prefix'           => '',
		'suffix'           => '',
	];

	public function __construct( private readonly Options $options ) {}

	/**
	 * @return array<string, array<string, mixed>> Name => JSON schema.
	 */
	public static function schema(): array {
		$text   = [
			'type'      => 'string',
			'maxLength' => 200,
		];
		$list   = [
			'type'     => 'array',
			'items'    => $text,
			'maxItems' => 1000,
		];
		$number = static fn ( int $minimum, int $maximum ): array => [ 'type' => 'integer' ] + compact( 'minimum', 'maximum' );
		return array_fill_keys( [ 'suggest_unhinted', 'hinted_only', 'presets_only', 'prune', 'shorten' ], [ 'type' => 'boolean' ] ) + array_fill_keys( [ 'alphabet', 'template', 'prefix', 'suffix' ], $text ) + [
			'safelist'    => $list,
			'exclude'     => $list,
			'strategy'    => $text + [ 'enum' => [ 'minimal', 'hash' ] ],
			'algorithm'   => $text + [ 'enum' => [ 'md5', 'sha1', 'sha256', 'sha512', 'xxh128' ] ],
			'start_index' => $number( 0, 1000000 ),
			'length'      => $number( 1, 32 ),
		];
	}

	/**
	 * @return array<string, mixed> As the database has them now.
	 */
	public function all(): array {
		return self::complete( $this->options->fresh( self::OPTION ) );
	}

	/**
	 * @return array<string, mixed> With no query.
	 */
	public function cached(): array {
		return self::complete( $this->options->autoloaded( self::OPTION ) );
	}

	public function optimizes(): bool {
		$settings = $this->cached();
		return $settings['prune'] || $settings['shorten'];
	}

	/**
	 * @param array<string, mixed> $changes Valid by the schema.
	 * @throws Failure If a value cannot be used; nothing is changed then.
	 */
	public function update( array $changes ): void {
		foreach ( array_intersect_key( $changes, array_flip( [ 'safelist', 'exclude' ] ) ) as $name => $lines ) {
			$changes[ $name ] = array_values( array_diff( array_map( trim( ... ), $lines ), [ '' ] ) );
			new Patterns( $changes[ $name ] );
		}
		self::check_naming( self::complete( $changes ) );
		$this->options->change( self::OPTION, static fn ( array $stored ): array => $changes + $stored, true );
	}

	/**
	 * @param array<string, mixed> $settings
	 */
	private static function check_naming( array $settings ): void {
		$rules = [
			'alphabet' => [ '/^(?=.*[a-z_])(?!.*(.).*\1)[\w-]{2,}$/iD', __( 'The alphabet needs two or more letters, digits, - or _, with a letter among them and none repeated, ignoring case.', 'kntnt-global-styles' ) ],
			'template' => [ '/^(?=.*\[hash\])(?:[\w-]|\[name\]|\[hash\])+$/D', __( 'The template needs [hash], and may also have [name], letters, digits, - and _.', 'kntnt-global-styles' ) ],
			'prefix'   => [ '/^(?:-?[a-z_][\w-]*)?$/iD', __( 'The prefix must start with a letter or _, and go on with letters, digits, - or _.', 'kntnt-global-styles' ) ],
			'suffix'   => [ '/^[\w-]*$/D', __( 'The suffix may have letters, digits, - and _.', 'kntnt-global-styles' ) ],
		];
		foreach ( $rules as $name => [ $pattern, $message ] ) {
			if ( 1 !== preg_match( $pattern, $settings[ $name ] ) ) {
				throw new Failure( 'bad_setting', $message );
			}
		}
	}

	/**
	 * @param array<array-key, mixed> $stored
	 * @return array<string, mixed>
	 */
	private static function complete( array $stored ): array {
		return array_replace( self::DEFAULTS, array_intersect_key( $stored, self::DEFAULTS ) );
	}
}
