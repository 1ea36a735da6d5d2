<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Tells which properties a declaration sets, so that `gap` and `row-gap` are known to compete.
 *
 * @internal
 */
final class Longhands {

	/** @var array<string, list<string>>|null */
	private static ?array $table = null;

	/**
	 * @return list<string> The physical ones, for horizontal text that runs from the left.
	 */
	public static function of( string $property ): array {
		self::$table ??= json_decode( Longhand_Table::JSON, true, flags: JSON_THROW_ON_ERROR );
		return self::$table[ $property ] ?? ( '' === $property ? [] : [ $property ] );
	}
}
