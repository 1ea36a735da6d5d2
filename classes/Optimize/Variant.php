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

	/** Counts the changes to these fields, so that a variant in another form is built anew. */
	public const FORM = 2;

	/** The ways to serve a page: the variant with short names or with real ones, or the full stylesheet. */
	public const SHORT = 'short';

	public const REAL = 'real';

	public const FULL = 'full';

	/**
	 * @param string                        $file      The optimised stylesheet.
	 * @param string                        $real_file That with real names, or '' if it would be the full one.
	 * @param string                        $bridge    The full stylesheet for real and short names alike, or '' if no name is short.
	 * @param array<string, Watch>          $watches   A way to serve a page => what its guard watches for, if anything.
	 * @param array<array-key, true>        $dropped   The classes whose rules were dropped.
	 * @param array<string, true>           $absent    The tags, ids and attributes whose rules were dropped.
	 * @param array<array-key, string>      $names     Class => short name.
	 * @param list<string>                  $spare     The short names of classes that have their real ones here, but may not on other pages.
	 * @param array<array-key, string|null> $assets    The stamp of each local file that was taken into account => what it loads that we could not read.
	 * @param array<array-key, string>      $unread    As Lessons has them.
	 * @param string                        $safelist  A hash of the safelist that was taken into account.
	 */
	public function __construct(
		public readonly string $file,
		public readonly string $real_file,
		public readonly string $bridge,
		public readonly array $watches,
		public readonly array $dropped,
		public readonly array $absent,
		public readonly array $names,
		public readonly array $spare,
		public readonly array $assets,
		public readonly array $unread,
		public readonly string $safelist,
	) {}

	/**
	 * Stands in while there is no variant.
	 */
	public static function none(): self {
		return new self( '', '', '', [], [], [], [], [], [], [], '' );
	}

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
		$fields['watches'] = array_map( static fn ( array $watch ): Watch => new Watch( ...$watch ), $fields['watches'] );
		return new self( ...$fields );
	}

	/**
	 * @return array<string>
	 */
	public function files(): array {
		return array_unique( array_filter( [ $this->file, $this->real_file, $this->bridge, ...array_column( $this->watches, 'file' ) ] ) );
	}

	/**
	 * @param list<string> $safelist
	 */
	public static function hash_safelist( array $safelist ): string {
		return md5( implode( "\n", $safelist ) );
	}
}
