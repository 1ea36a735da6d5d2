<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage\Search;

use Kntnt\Global_Styles\Css\Class_Conditions;
use Kntnt\Global_Styles\Stylesheet\Store;

defined( 'ABSPATH' ) || exit;

/**
 * Our stylesheet's selectors that go by a name's spelling, such as [class^="icon-"]. A rename leaves those.
 *
 * @internal
 */
final class Own_Stylesheet implements Area {

	public function __construct( private readonly Store $store ) {}

	public function search( Matcher $matcher, string $to, string $after ): Batch {
		$names  = array_flip( $matcher->names );
		$missed = [];
		foreach ( array_keys( Class_Conditions::in( $this->store->read()->css ) ) as $pattern ) {
			$matched = Class_Conditions::matching( [ $pattern => true ], $names + [ $to => true ] );
			$missed += isset( $matched[ $to ] ) ? [] : $matched;
		}
		$place = Places::describe( 'stylesheet', 'stylesheet', __( 'Stylesheet', 'kntnt-global-styles' ), __( 'Global Styles', 'kntnt-global-styles' ) );
		return new Batch( Mention::all( $missed, $place, __( 'A [class…] selector matches the old name and not the new.', 'kntnt-global-styles' ) ), null );
	}
}
