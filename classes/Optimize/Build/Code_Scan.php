<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

use Kntnt\Global_Styles\Optimize\Asset_Reader;
use Kntnt\Global_Styles\Optimize\Local_Assets;
use Kntnt\Global_Styles\Optimize\Mentions;
use Kntnt\Global_Styles\Storage\Active_Code;
use Kntnt\Global_Styles\Storage\File_Tree;
use Kntnt\Global_Styles\Storage\Options;

/**
 * Reads the active theme's and plugins' CSS and scripts for the classes that are to be shortened,
 * since a page may come to load any of them. It reads them again only for a new class or a changed file.
 *
 * @phpstan-type State array{files: string, checked: array<array-key, true>, due: array<array-key, true>, position: int, found: array<array-key, string>, selected: array<array-key, true>, conditions: array<array-key, true>}
 * @internal
 */
final class Code_Scan {

	private const OPTION = Options::PREFIX . '_scan';

	/** What one build spends on it. WP-Cron goes on from there. */
	private const SECONDS = 1.5;

	public function __construct( private readonly Active_Code $code, private readonly Options $options ) {}

	/**
	 * @param array<array-key, mixed> $names Keyed by class.
	 */
	public function look_for( array $names ): Code_Findings {
		$files  = $this->files();
		$stamp  = md5( (string) wp_json_encode( $files ) );
		$stored = $this->options->fresh( self::OPTION );
		/** @var State $state */
		$state = ( $stored['files'] ?? '' ) === $stamp ? $stored : array_fill_keys( [ 'checked', 'due', 'found', 'selected', 'conditions' ], [] ) + [
			'files'    => $stamp,
			'position' => 0,
		];

		$state['due'] = $state['due'] ?: array_fill_keys( array_keys( array_diff_key( $names, $state['checked'] ) ), true );
		if ( $state['due'] ) {
			$state = self::advance( $state, array_keys( $files ) );
			$this->options->put( self::OPTION, $state );
		}
		return new Code_Findings( $state['found'], array_diff_key( $names, $state['checked'] ), $state['selected'], $state['conditions'] );
	}

	/**
	 * @param State        $state
	 * @param list<string> $paths
	 * @return State
	 */
	private static function advance( array $state, array $paths ): array {
		$deadline = microtime( true ) + self::SECONDS;
		while ( isset( $paths[ $state['position'] ] ) && microtime( true ) < $deadline ) {
			$path     = $paths[ $state['position']++ ];
			$mentions = self::read( $path );
			$named    = array_intersect_key( $mentions->selected, $state['due'] ) + $mentions->in_scripts( $state['due'] );

			$state['found'] += array_fill_keys( array_keys( $named ), Active_Code::name_of( $path ) );
			// Short names are plain ASCII, which any options table can hold.
			$state['selected']   += array_fill_keys( preg_grep( '/^[\w-]++$/D', array_keys( $mentions->selected ) ) ?: [], true );
			$state['conditions'] += array_fill_keys( preg_grep( '/^[ -~]++$/D', array_keys( $mentions->conditions ) ) ?: [], true );
		}
		if ( ! isset( $paths[ $state['position'] ] ) ) {
			$state['checked'] += $state['due'];
			$state['due']      = [];
			$state['position'] = 0;
		}
		return $state;
	}

	private static function read( string $path ): Mentions {
		$mentions = new Mentions();
		$text     = (string) file_get_contents( $path ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		if ( str_ends_with( strtolower( $path ), '.css' ) ) {
			$mentions->add_style( $text );
		} else {
			Asset_Reader::add_script( $text, $mentions );
		}
		return $mentions;
	}

	/**
	 * @return array<string, string> Path => what changes with the file.
	 */
	private function files(): array {
		$files = [];
		foreach ( $this->code->roots() as $root ) {
			foreach ( File_Tree::walk( $root ) as $path ) {
				if ( 1 === preg_match( '/\.(?:css|m?js)$/i', $path ) && is_readable( $path ) && filesize( $path ) <= Local_Assets::MAX_BYTES ) {
					$files[ $path ] = filesize( $path ) . ' ' . filemtime( $path );
				}
			}
		}
		return $files;
	}
}
