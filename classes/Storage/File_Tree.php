<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Storage;

/**
 * Lists the files under a folder in a fixed order, so that a walk can be taken up again.
 *
 * @internal
 */
final class File_Tree {

	/**
	 * Leaves out hidden files, node_modules, and linked folders, which may lead in a circle.
	 *
	 * @param string $after The relative path of the file to go on after.
	 * @return \Generator<string, string> Relative path => path.
	 */
	public static function walk( string $folder, string $after = '' ): \Generator {
		[ $first, $rest ] = explode( '/', $after, 2 ) + [ 1 => '' ];

		$names = is_dir( $folder ) && is_readable( $folder ) ? ( scandir( $folder, SCANDIR_SORT_NONE ) ?: [] ) : [];
		sort( $names, SORT_STRING );
		foreach ( $names as $name ) {
			$path = "$folder/$name";
			if ( '.' === $name[0] || 'node_modules' === $name || strcmp( $name, $first ) < 0 ) {
				continue;
			}
			if ( is_file( $path ) && $name !== $first ) {
				yield $name => $path;
			} elseif ( is_dir( $path ) && ! is_link( $path ) ) {
				foreach ( self::walk( $path, $name === $first ? $rest : '' ) as $inner => $file ) {
					yield "$name/$inner" => $file;
				}
			}
		}
	}
}
