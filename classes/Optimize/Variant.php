<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize;

/**
 * What a page view must know about the optimised stylesheet. It is read from a file, or beside an object store
 * from an autoloaded option, so that it costs no query.
 *
 * @internal
 */
final class Variant {

	/**
	 * @param string                   $file     The optimised stylesheet.
	 * @param string                   $bridge   The full stylesheet for real and short names alike, or '' if no name is short.
	 * @param string                   $watched  The names that the browser guard watches for, or the file that lists them if they are many.
	 * @param array<array-key, true>   $dropped  The classes whose rules were dropped.
	 * @param array<array-key, string> $names    Class => short name.
	 * @param array<array-key, true>   $assets   The stamps of the local files that were taken into account.
	 * @param string                   $safelist A hash of the safelist that was taken into account.
	 */
	public function __construct(
		public readonly string $file,
		public readonly string $bridge,
		public readonly string $watched,
		public readonly bool $watched_is_file,
		public readonly array $dropped,
		public readonly array $names,
		public readonly array $assets,
		public readonly string $safelist,
	) {}

	/**
	 * Long lists are stored as one string, which is read several times faster than a JSON object.
	 */
	public function to_json(): string {
		$lists = [
			'dropped' => implode( ' ', array_keys( $this->dropped ) ),
			'names'   => [ implode( ' ', array_keys( $this->names ) ), implode( ' ', $this->names ) ],
		];
		return (string) wp_json_encode( $lists + get_object_vars( $this ) );
	}

	public static function from_json( string $json ): ?self {
		$fields = json_decode( $json, true );
		if ( ! is_array( $fields ) ) {
			return null;
		}
		[ $real, $short ] = $fields['names'];

		$fields['dropped'] = '' === $fields['dropped'] ? [] : array_fill_keys( explode( ' ', $fields['dropped'] ), true );
		$fields['names']   = '' === $real ? [] : array_combine( explode( ' ', $real ), explode( ' ', $short ) );
		return new self( ...$fields );
	}

	/**
	 * @return array<string>
	 */
	public function files(): array {
		return array_filter( [ $this->file, $this->bridge, $this->watched_is_file ? $this->watched : '' ] );
	}

	/**
	 * @param list<string> $safelist
	 */
	public static function hash_safelist( array $safelist ): string {
		return md5( implode( "\n", $safelist ) );
	}
}
