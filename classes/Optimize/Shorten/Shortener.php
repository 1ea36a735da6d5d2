<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Shorten;

use Kntnt\Global_Styles\Css\Class_Conditions;
use Kntnt\Global_Styles\Css\Hints;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Markup\Core_Classes;
use Kntnt\Global_Styles\Optimize\Build\Code_Findings;
use Kntnt\Global_Styles\Optimize\Build\Code_Scan;
use Kntnt\Global_Styles\Optimize\Build\Knowledge;
use Kntnt\Global_Styles\Optimize\Build\Scheduler;
use Kntnt\Global_Styles\Optimize\Patterns;

/**
 * Decides which classes get a short name, and says why the others do not.
 *
 * @internal
 */
final class Shortener {

	public function __construct( private readonly Name_Map $map, private readonly Code_Scan $scan ) {}

	public function decide( Knowledge $known ): Short_Names {
		$hinted     = Hints::parse( $known->css );
		$code       = $this->scan->look_for( array_intersect_key( $hinted, $known->classes ) );
		$conditions = $known->mentions->conditions + $code->conditions + Class_Conditions::in( $known->content );
		$kept       = self::dependencies( $known, $hinted, $conditions ) + self::in_code( $code, $hinted );
		if ( $code->unchecked && ! wp_next_scheduled( Scheduler::CRON ) ) {
			wp_schedule_single_event( time(), Scheduler::CRON );
		}
		$wanted = array_diff_key( $hinted, $kept );
		uksort( $wanted, static fn ( int|string $a, int|string $b ): int => [ $known->uses[ $b ] ?? 0, $known->classes[ $b ] ] <=> [ $known->uses[ $a ] ?? 0, $known->classes[ $a ] ] );

		$taken = array_change_key_case( $known->classes + $hinted + $known->uses + $known->old_names + $known->mentions->selected + $code->selected + $known->learned['taken'] );
		$given = $this->map->extend(
			static function ( array $given ) use ( $known, $wanted, $taken, $conditions ): array {
				$generator = new Name_Generator( $known->settings, $taken + array_change_key_case( array_flip( $given ) ), $conditions );
				$new       = [];
				foreach ( array_keys( array_diff_key( $wanted, $given ) ) as $name ) {
					$new[ $name ] = $generator->name( (string) $name );
				}
				return array_filter( $new );
			}
		);

		$matched = Class_Conditions::matching( $conditions, array_flip( $given ) );
		$is_free = static fn ( string $short ): bool => ! isset( $taken[ strtolower( $short ) ] ) && ! isset( $matched[ $short ] );
		$names   = [];
		foreach ( array_keys( $wanted ) as $name ) {
			$short = $given[ $name ] ?? null;
			if ( null === $short ) {
				$kept[ $name ] = __( 'The naming strategy gave no acceptable name.', 'kntnt-global-styles' );
			} elseif ( ! $is_free( $short ) ) {
				/* translators: %s: a short class name. */
				$kept[ $name ] = sprintf( __( 'Its short name “%s” turned out to be in use. Reset the map to give it another.', 'kntnt-global-styles' ), $short );
			} else {
				$names[ $name ] = $short;
			}
		}
		return new Short_Names( $names, $kept, array_filter( array_diff_key( array_intersect_key( $given, $known->classes ), $names ), $is_free ) );
	}

	/**
	 * @param array<array-key, string> $hinted
	 * @return array<array-key, string> Class => why the theme's and plugins' files keep it from being shortened.
	 */
	private static function in_code( Code_Findings $code, array $hinted ): array {
		/* translators: %s: a file's path. */
		$kept = array_map( static fn ( string $file ): string => sprintf( __( 'The file %s mentions it.', 'kntnt-global-styles' ), $file ), array_intersect_key( $code->files, $hinted ) );
		return $kept + array_fill_keys( array_keys( $code->unchecked ), __( 'The theme’s and plugins’ files are still being read.', 'kntnt-global-styles' ) );
	}

	/**
	 * @param array<array-key, string> $hinted
	 * @param array<array-key, true>   $conditions
	 * @return array<array-key, string> Class => the first reason to keep its name.
	 */
	private static function dependencies( Knowledge $known, array $hinted, array $conditions ): array {
		$excluded = new Patterns( [ ...$known->settings['exclude'], ...$known->safelist ] );
		$reasons  = [
			[ array_filter( $hinted, static fn ( int|string $name ): bool => Core_Classes::is_own( (string) $name ), ARRAY_FILTER_USE_KEY ), __( 'It is one of WordPress’s own names.', 'kntnt-global-styles' ) ],
			[ $excluded->matching( $hinted ) + $excluded->states( null, $hinted ), __( 'It is excluded or safelisted.', 'kntnt-global-styles' ) ],
			[ $known->old_names, __( 'It is an old name that is not retired.', 'kntnt-global-styles' ) ],
			[ array_diff_key( $hinted, $known->classes ), __( 'No rule of the stylesheet uses it.', 'kntnt-global-styles' ) ],
			[ Selectors::doubtful_classes( $known->content ), __( 'An unknown at-rule mentions it.', 'kntnt-global-styles' ) ],
			[ Class_Conditions::matching( $conditions, $hinted ), __( 'A [class…] selector or attr(class) could depend on it.', 'kntnt-global-styles' ) ],
			[ null === $known->unread_import ? [] : $hinted, __( 'The stylesheet imports CSS of this site that cannot be read.', 'kntnt-global-styles' ) ],
			[ $known->mentions->selected, __( 'Another stylesheet mentions it.', 'kntnt-global-styles' ) ],
			[ $known->mentions->in_scripts( $hinted ), __( 'A script mentions it.', 'kntnt-global-styles' ) ],
			[ $known->learned['mentioned'], __( 'A style, script or template of a page mentions it.', 'kntnt-global-styles' ) ],
		];
		$kept     = [];
		foreach ( $reasons as [ $names, $reason ] ) {
			$kept += array_fill_keys( array_keys( array_intersect_key( $hinted, $names ) ), $reason );
		}
		return $kept;
	}
}
