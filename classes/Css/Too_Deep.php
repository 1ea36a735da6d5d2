<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Blocks or brackets are nested deeper than Reader::MAX_DEPTH.
 *
 * @internal
 */
final class Too_Deep extends \OverflowException {

	public function __construct( public readonly int $offset ) {
		parent::__construct( 'The CSS is nested too deeply.' );
	}
}
