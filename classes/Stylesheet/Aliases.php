<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Css\Renamer;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Css\Too_Deep;
use Kntnt\Global_Styles\Storage\Options;

/**
 * The old names of renamed classes, until they are retired.
 *
 * The published CSS styles them as their new names, since shortcodes, plugins' data,
 * open editors and cached pages may still have them. The stored CSS stays clean.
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

	public function remove( string $name ): void {
		$this->set( array_diff_key( $this->all(), [ $name => true ] ) );
	}

	/**
	 * Lets the old names match wherever some CSS selects the new ones.
	 */
	public function apply( string $css ): string {
		$is_named = static fn ( string $name ): bool => str_contains( $css, '\\' ) || str_contains( $css, ".$name" );
		$aliases  = array_filter( $this->all(), $is_named );
		try {
			$others = [];
			// An old name that has rules again is a class in its own right.
			foreach ( $aliases ? array_diff_key( $aliases, Selectors::count_classes( $css ) ) : [] as $old => $new ) {
				$others[ $new ][] = (string) $old;
			}
			return Renamer::widen( $css, $others );
		} catch ( Too_Deep ) {
			return $css;
		}
	}
}
