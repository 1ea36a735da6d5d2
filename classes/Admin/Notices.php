<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Admin;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Stylesheet\History;
use Kntnt\Global_Styles\Stylesheet\Saver;
use Kntnt\Global_Styles\Stylesheet\Status;

/**
 * Tells admins on every screen what needs their attention, and mends a damaged stylesheet at a click.
 *
 * @internal
 */
final class Notices {

	public const RESTORE = 'kntnt_global_styles_restore';

	public function __construct( private readonly Status $status, private readonly History $history, private readonly Saver $saver ) {}

	public function print_notices(): void {
		if ( ! Capability::granted() ) {
			return;
		}
		$damage = $this->status->damage();
		if ( null !== $damage ) {
			wp_admin_notice( esc_html( $damage ) . $this->restore_link(), [ 'type' => 'error' ] );
		}
		$trouble = $this->status->file_trouble( false );
		if ( null !== $trouble ) {
			wp_admin_notice( esc_html( $trouble ), [ 'type' => 'warning' ] );
		}
	}

	/**
	 * Handles the notice's link.
	 */
	public function restore(): never {
		check_admin_referer( self::RESTORE );
		if ( ! Capability::granted() ) {
			wp_die( esc_html__( 'Sorry, you are not allowed to edit the global stylesheet.', 'kntnt-global-styles' ), 403 );
		}
		try {
			// Someone may have mended it since the notice was shown.
			if ( null !== $this->status->damage() ) {
				$this->saver->save( $this->history->css( (int) $this->status->newest_revision() ) );
			}
		} catch ( Failure $failure ) {
			wp_die( esc_html( $failure->getMessage() ), '', [ 'back_link' => true ] );
		}
		wp_safe_redirect( wp_get_referer() ?: admin_url() );
		exit;
	}

	private function restore_link(): string {
		$revision = $this->status->newest_revision();
		$url      = wp_nonce_url( admin_url( 'admin-post.php?action=' . self::RESTORE ), self::RESTORE );
		/* translators: %d: a revision's number. */
		return null === $revision ? '' : sprintf( ' <a href="%s">%s</a>', esc_url( $url ), esc_html( sprintf( __( 'Restore revision %d', 'kntnt-global-styles' ), $revision ) ) );
	}
}
