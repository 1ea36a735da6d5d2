<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Storage\Options;

/**
 * Publishes a file that is kept elsewhere, and keeps what has been edited on the site since the last one.
 *
 * @internal
 */
final class Deployment {

	/** The file that was last deployed, which is the base of the next merge. */
	private const OPTION = Options::PREFIX . '_deployed';

	public function __construct( private readonly Store $store, private readonly Merging $merging, private readonly Options $options ) {}

	/**
	 * What a deploy would publish.
	 *
	 * @throws Failure If it cannot be done.
	 */
	public function plan( string $css, bool $is_forced ): Merged {
		return $this->merging->plan( $css, $this->base_for( $css, $is_forced ), $is_forced );
	}

	/**
	 * @throws Failure If nothing was saved.
	 */
	public function run( string $css, bool $is_forced ): Merged {
		[ , $merged ] = $this->merging->save( $css, $this->base_for( $css, $is_forced ), $is_forced );
		// If this fails, the next deploy finds the same change on both sides, which is no clash.
		$this->options->put( self::OPTION, compact( 'css' ) );
		return $merged;
	}

	private function base_for( string $css, bool $is_forced ): string {
		$deployed = $this->options->fresh( self::OPTION )['css'] ?? null;
		// That is what a failed build or download leaves.
		if ( '' === trim( $css ) && '' !== trim( (string) $deployed ) && ! $is_forced ) {
			throw new Failure( 'empty_deploy', __( 'The file is empty, so deploying it would remove all that was deployed before. Add --force if that is what you want.', 'kntnt-global-styles' ) );
		}
		if ( is_string( $deployed ) ) {
			return $deployed;
		}
		$stored = $this->store->read()->css;
		if ( $is_forced || '' === trim( $stored ) || $stored === $css ) {
			return $stored;
		}
		throw new Failure( 'first_deploy', __( 'Nothing has been deployed to this site yet, and its stylesheet differs from the file. Bring what you want to keep into the file, then add --force to replace the stylesheet.', 'kntnt-global-styles' ), 409 );
	}
}
