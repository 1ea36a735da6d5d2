<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Admin;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Stylesheet\Status;

/**
 * Tells admins on every screen what needs their attention.
 *
 * @internal
 */
final class Notices {

	public function __construct( private readonly Status $status ) {}

	public function print_notice(): void {
		$warning = Capability::granted() ? $this->status->warning() : null;
		if ( null !== $warning ) {
			wp_admin_notice( esc_html( $warning ), [ 'type' => 'warning' ] );
		}
	}
}
