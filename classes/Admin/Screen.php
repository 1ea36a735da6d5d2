<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Admin;

use Kntnt\Global_Styles\Bundle;
use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Preview\Site_Preview;
use Kntnt\Global_Styles\Stylesheet\Publisher;

defined( 'ABSPATH' ) || exit;

/**
 * Appearance → Global Styles.
 *
 * @internal
 */
final class Screen {

	public const SLUG = 'kntnt-global-styles';

	public function __construct( private readonly Bundle $bundle, private readonly Publisher $publisher ) {}

	public static function url(): string {
		return admin_url( 'themes.php?page=' . self::SLUG );
	}

	public function add_to_menu(): void {
		$title = __( 'Global Styles', 'kntnt-global-styles' );
		$hook  = add_theme_page( $title, $title, Capability::NAME, self::SLUG, $this->render( ... ) );
		if ( $hook ) {
			add_action( "load-$hook", $this->load( ... ) );
		}
	}

	private function load(): void {
		// Or the screen would say “Published” of a text that was changed in SQL, and that the file lacks.
		$this->publisher->catch_up();
		Help::add_to( \WP_Screen::get() );
		if ( $this->bundle->is_built() ) {
			add_action( 'admin_enqueue_scripts', fn () => $this->bundle->enqueue() );
		}
	}

	private function render(): void {
		$site = [
			'home'     => home_url( '/' ),
			'argument' => Site_Preview::ARGUMENT,
			'id'       => (string) get_current_blog_id(),
			'outside'  => [ admin_url(), site_url( 'wp-login.php' ) ],
		];
		?>
		<div class="wrap">
			<h1><?php esc_html_e( 'Global Styles', 'kntnt-global-styles' ); ?></h1>
			<hr class="wp-header-end">
			<p class="hide-if-js"><?php esc_html_e( 'The style editor needs JavaScript.', 'kntnt-global-styles' ); ?></p>
			<div id="kntnt-global-styles-screen" data-site="<?php echo esc_attr( Bundle::json( $site ) ); ?>" data-rest-root="<?php echo esc_attr( self::other_rest_root() ); ?>"></div>
		</div>
		<?php
	}

	/**
	 * The REST API lies at the site's address, and if that is another origin it does not get the admin's cookies.
	 *
	 * @return string A root beside the admin, or '' if the usual one will do.
	 */
	private static function other_rest_root(): string {
		$origin_of = static fn ( string $url ): array => array_slice( explode( '/', $url ), 0, 3 );
		return $origin_of( rest_url() ) === $origin_of( admin_url() ) ? '' : site_url( 'index.php?rest_route=/', 'admin' );
	}
}
