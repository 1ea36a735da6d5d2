<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Storage;

use Kntnt\Global_Styles\Failure;

/**
 * The plugin's folder in the current site's uploads.
 *
 * It uses PHP's file functions, as core does for uploads: WP_Filesystem may ask
 * for credentials, and its move() deletes the target first, which a reader could see.
 *
 * @internal
 */
final class Folder {

	private const NAME = 'kntnt-global-styles';

	public function path( string $file = '' ): string {
		return wp_get_upload_dir()['basedir'] . '/' . self::NAME . '/' . $file;
	}

	public function url( string $file = '' ): string {
		$url = wp_get_upload_dir()['baseurl'] . '/' . self::NAME . '/' . $file;
		// An https URL works on any page, and may be the only one that a CDN serves.
		return is_ssl() ? set_url_scheme( $url, 'https' ) : $url;
	}

	/**
	 * Whether uploads live behind a stream wrapper, where each look costs a network request.
	 */
	public function is_remote(): bool {
		return wp_is_stream( $this->path() );
	}

	/**
	 * Why nothing can be written here, or null. Creates the folder.
	 */
	public function obstacle(): ?string {
		$path = $this->path();
		if ( ! wp_mkdir_p( $path ) ) {
			/* translators: %s: a folder's path. */
			return sprintf( __( 'The folder %s cannot be created.', 'kntnt-global-styles' ), $path );
		}
		/* translators: %s: a folder's path. */
		return wp_is_writable( $path ) ? null : sprintf( __( 'The folder %s is not writable.', 'kntnt-global-styles' ), $path );
	}

	/**
	 * Why a file cannot be written, as far as that shows without trying, or null.
	 */
	public function obstacle_to( string $file ): ?string {
		$path = $this->path( $file );
		return $this->obstacle() ?? ( is_dir( $path ) ? self::unwritable( $path, __( 'It is a folder.', 'kntnt-global-styles' ) )->getMessage() : null );
	}

	public function read( string $file ): ?string {
		$path    = $this->path( $file );
		$content = is_file( $path ) ? @file_get_contents( $path ) : false;
		return false === $content ? null : $content;
	}

	/**
	 * Whether the file's gzipped twin holds this content, going by gzip's own checksum.
	 */
	public function has_twin( string $file, string $content ): bool {
		return ! $this->keeps_twins() || str_ends_with( $this->read( "$file.gz" ) ?? '', pack( 'VV', crc32( $content ), strlen( $content ) ) );
	}

	/**
	 * Writes a file and its gzipped twin. A reader sees the old file or the new one, never a part.
	 *
	 * @throws Failure If either cannot be written.
	 */
	public function write( string $file, string $content ): void {
		if ( $this->is_remote() ) {
			$this->put_object( $file, $content );
			return;
		}
		$obstacle = $this->obstacle_to( $file );
		if ( null !== $obstacle ) {
			throw new Failure( 'unwritable', $obstacle, 500 );
		}
		$this->replace( $this->path( $file ), $content );
		if ( $this->keeps_twins() ) {
			$this->replace( $this->path( "$file.gz" ), (string) gzencode( $content, 9 ) );
		}
	}

	/**
	 * @return list<string> The names of the files in the folder.
	 */
	public function files(): array {
		return array_values( array_diff( @scandir( $this->path() ) ?: [], [ '.', '..' ] ) );
	}

	/**
	 * Marks a file and its twin as used just now.
	 */
	public function touch( string $file ): void {
		// An object's time changes only when it is written.
		if ( $this->is_remote() ) {
			$content = $this->read( $file );
			if ( null !== $content ) {
				$this->put_object( $file, $content );
			}
			return;
		}
		foreach ( array_filter( [ $this->path( $file ), $this->path( "$file.gz" ) ], is_file( ... ) ) as $path ) {
			@touch( $path );
			clearstatcache( true, $path );
		}
	}

	/**
	 * The seconds since a file was written or touched.
	 */
	public function age( string $file ): int {
		return time() - ( @filemtime( $this->path( $file ) ) ?: time() );
	}

	public function delete( string $file ): void {
		wp_delete_file( $this->path( $file ) );
	}

	public function remove(): void {
		foreach ( $this->files() as $file ) {
			$this->delete( $file );
		}
		@rmdir( $this->path() );
	}

	/**
	 * An object store never sends a twin in a file's place.
	 */
	private function keeps_twins(): bool {
		return function_exists( 'gzencode' ) && ! $this->is_remote();
	}

	/**
	 * An object store replaces a whole object at once, and takes its type from the name that it is written under.
	 */
	private function put_object( string $file, string $content ): void {
		$path = $this->path( $file );
		wp_mkdir_p( dirname( $path ) );
		error_clear_last();
		@file_put_contents( $path, $content );
		$cause = error_get_last()['message'] ?? '';
		clearstatcache();
		// The upload happens when the stream is closed, and PHP does not report how that went.
		if ( $this->read( $file ) !== $content ) {
			throw self::unwritable( $path, $cause );
		}
	}

	private function replace( string $path, string $content ): void {
		$temporary = $path . '.' . bin2hex( random_bytes( 6 ) ) . '.tmp';
		error_clear_last();
		if ( strlen( $content ) === @file_put_contents( $temporary, $content ) ) {
			// As core does for uploads: the file gets its folder's permissions, whatever the umask.
			@chmod( $temporary, ( @fileperms( dirname( $path ) ) ?: 0644 ) & 0666 );
			if ( @rename( $temporary, $path ) ) {
				return;
			}
		}
		$cause = error_get_last()['message'] ?? '';
		wp_delete_file( $temporary );
		throw self::unwritable( $path, $cause );
	}

	private static function unwritable( string $path, string $cause ): Failure {
		/* translators: 1: a file's path, 2: PHP's error message. */
		return new Failure( 'unwritable', trim( sprintf( __( 'The file %1$s cannot be written. %2$s', 'kntnt-global-styles' ), $path, $cause ) ), 500 );
	}
}
