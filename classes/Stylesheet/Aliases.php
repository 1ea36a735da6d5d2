<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Css\Renamer;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Css\Too_Deep;
use Kntnt\Global_Styles\Storage\Options;

/**
 * The old names of renamed classes that content still uses.
 *
 * The published CSS styles them as their new names, so pages look right during a
 * rename and after one that could not reach everything. The stored CSS stays clean.
 *
 * @internal
 */
final class Aliases {

	private const OPTION = Options::PREFIX . '_aliases';

	public function __construct( private readonly Options $options ) {}

	/**
	 * @return array<array-key, string> Old name => new name. Runs no query.
	 */
	public function all(): array {
		return $this->options->autoloaded( self::OPTION )['names'] ?? [];
	}

	/**
	 * @param array<array-key, string> $names
	 */
	public function set( array $names ): void {
		$this->options->put( self::OPTION, compact( 'names' ), true );
	}

	public function add( string $from, string $to ): void {
		$names = [ $from => $to ] + array_map( static fn ( string $name ): string => $name === $from ? $to : $name, $this->all() );
		unset( $names[ $to ] );
		$this->set( $names );
	}

	public function apply( string $css ): string {
		try {
			$others = [];
			// An old name that has rules again is a class in its own right.
			foreach ( $this->all() ? array_diff_key( $this->all(), Selectors::count_classes( $css ) ) : [] as $old => $new ) {
				$others[ $new ][] = (string) $old;
			}
			return Renamer::widen( $css, $others );
		} catch ( Too_Deep ) {
			return $css;
		}
	}
}
