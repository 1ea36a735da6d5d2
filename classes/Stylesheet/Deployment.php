<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Storage\Options;
use Kntnt\Global_Styles\Css\Merge\Differences;
use Kntnt\Global_Styles\Css\Syntax_Errors;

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
	 * @param bool $is_forced    Whether the file wins each clash, and may be empty or broken.
	 * @param bool $is_replacing Whether the file becomes the text, whatever was edited on the site.
	 * @throws Failure If nothing was saved, or would be.
	 */
	public function run( string $css, bool $is_forced, bool $is_replacing, bool $is_dry_run ): Merged {
		Limits::check( $css );
		$stored = $this->store->read()->css;
		$base   = $is_replacing ? $stored : $this->options->fresh( self::OPTION )['css'] ?? null;
		if ( ! $is_forced ) {
			self::check( $css, $base, $stored );
		}
		if ( $is_dry_run ) {
			return $this->merging->plan( $css, $base ?? $stored, $is_forced );
		}
		[ , $merged ] = $this->merging->save( $css, $base ?? $stored, $is_forced );
		// If this fails, the next deploy finds the same change on both sides, which is no clash.
		$this->options->put( self::OPTION, compact( 'css' ) );
		return $merged;
	}

	/**
	 * Names the first syntax error of a file that the site's text lacks, if there is one.
	 */
	public static function new_error( string $css, string $stored ): ?string {
		$error = Syntax_Errors::first_new( $css, $stored );
		/* translators: 1: a line number, 2: some text of that line. */
		return $error ? sprintf( __( 'The file has a syntax error on line %1$d, at “%2$s”.', 'kntnt-global-styles' ), Limits::line_at( $css, $error[0] ), Differences::on_one_line( wp_check_invalid_utf8( $error[1], true ) ) ) : null;
	}

	/**
	 * @throws Failure If the file looks like what a failed build or download leaves, or nothing tells what the site has edited.
	 */
	private static function check( string $css, ?string $base, string $stored ): void {
		if ( '' === trim( $css ) && '' !== trim( (string) $base ) ) {
			throw new Failure( 'empty_deploy', __( 'The file is empty, so deploying it would remove all that was deployed before. Add --force if that is what you want.', 'kntnt-global-styles' ) );
		}
		$error = self::new_error( $css, $stored );
		if ( null !== $error ) {
			throw new Failure( 'syntax_error', $error . ' ' . __( 'Nothing was changed. Mend the file, or add --force to deploy it as it is.', 'kntnt-global-styles' ) );
		}
		if ( null === $base && '' !== trim( $stored ) && $stored !== $css ) {
			throw new Failure( 'first_deploy', __( 'Nothing has been deployed to this site yet, and its stylesheet differs from the file. Bring what you want to keep into the file, then add --replace or --force to replace the stylesheet.', 'kntnt-global-styles' ), 409 );
		}
	}
}
