<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Guide;

use Kntnt\Global_Styles\Css\Class_Shapes;
use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Css\Too_Deep;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Integrations\Caches;
use Kntnt\Global_Styles\Preview\Guide_Request;
use Kntnt\Global_Styles\Preview\Read_Only;
use Kntnt\Global_Styles\Preview\Site_Preview;
use Kntnt\Global_Styles\Stylesheet\Filters;
use Kntnt\Global_Styles\Stylesheet\Limits;
use Kntnt\Global_Styles\Stylesheet\Offered_Groups;
use Kntnt\Global_Styles\Stylesheet\Offered_Tokens;
use Kntnt\Global_Styles\Stylesheet\Store;
use Kntnt\Global_Styles\Usage\Catalogue;
use Kntnt\Global_Styles\Usage\Index;

/**
 * Answers a request for the style guide, between the theme's header and footer. It stores nothing.
 *
 * @internal
 */
final class Page {

	private const TEMPLATE = __DIR__ . '/template.php';

	/** What a rule for the page's own elements could do to the guide inside them. */
	private const AROUND = ':has(kntnt-style-guide){opacity:1!important;filter:none!important;visibility:visible!important;overflow:visible!important}';

	private const PICTURE = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 48 24'%3E%3Cpath fill='%23dbe4f0' d='M0 0h48v24H0z'/%3E%3Ccircle cx='37' cy='7' r='3' fill='%23fff'/%3E%3Cpath fill='%239db2cf' d='M0 24 14 9l10 10 6-5 12 10z'/%3E%3C/svg%3E";

	/** The guide of this request. A template gets no arguments. */
	private static string $guide = '';

	public function __construct( private readonly string $plugin_file, private readonly Store $store, private readonly Filters $filters, private readonly Catalogue $catalogue, private readonly Index $index ) {}

	public static function is_template( mixed $template ): bool {
		return self::TEMPLATE === $template;
	}

	public function set_up(): void {
		if ( is_file( $this->path( 'css/guide.css' ) ) ) {
			Caches::keep_off();
			// After page builders, and before the optimiser.
			add_filter( 'template_include', $this->take_over( ... ), PHP_INT_MAX - 1 );
		}
	}

	/**
	 * Prints the whole page.
	 */
	public static function print(): void {
		if ( ! wp_is_block_theme() && is_file( get_theme_file_path( 'header.php' ) ) && is_file( get_theme_file_path( 'footer.php' ) ) ) {
			get_header();
			echo self::$guide; // phpcs:ignore WordPress.Security.EscapeOutput -- View has escaped its texts.
			get_footer();
			return;
		}

		// Blocks ask for their styles while they are rendered, which must be before the head.
		$body = self::part( 'header' ) . '<main>' . self::$guide . '</main>' . self::part( 'footer' );
		?>
<!DOCTYPE html>
<html <?php language_attributes(); ?>>
<head>
<meta charset="<?php bloginfo( 'charset' ); ?>">
		<?php wp_head(); ?>
</head>
<body <?php body_class(); ?>>
		<?php
		wp_body_open();
		echo $body; // phpcs:ignore WordPress.Security.EscapeOutput -- As above.
		wp_footer();
		echo '</body></html>';
	}

	private function take_over( mixed $template ): mixed {
		if ( ! is_front_page() ) {
			return $template;
		}

		try {
			self::$guide = $this->render();
		} catch ( Failure | Too_Deep $error ) {
			$failure = $error instanceof Failure ? $error : Limits::too_deep();
			wp_die( esc_html( $failure->getMessage() ), '', [ 'response' => absint( $failure->status ) ] );
		}

		add_action( 'wp_enqueue_scripts', $this->enqueue( ... ) );
		add_action( 'admin_bar_menu', static fn ( \WP_Admin_Bar $bar ) => $bar->remove_node( 'edit' ), PHP_INT_MAX );
		add_filter( 'pre_get_document_title', static fn (): string => esc_html( __( 'Style guide', 'kntnt-global-styles' ) . ' – ' . get_bloginfo( 'name' ) ), PHP_INT_MAX );
		add_filter( 'kntnt-global-styles-body-classes-post', '__return_zero', PHP_INT_MAX );

		return self::TEMPLATE;
	}

	/**
	 * @throws Failure|Too_Deep If the draft is refused.
	 */
	private function render(): string {
		$css = Guide_Request::draft() ?? $this->store->css();
		Limits::check( $css );

		// Counting may first bring the index up to date.
		$uses = $this->count_uses();
		Read_Only::start();

		$hints    = $this->filters->hints( $css );
		$outline  = new Outline( $hints, Offered_Groups::in( $css, $hints ), Selectors::count_classes( $css ) );
		$examples = new Examples( $outline, new Patterns( array_flip( $outline->names() ) ), new Samples( self::PICTURE ), new Class_Shapes( $css ) );
		$view     = new View( Offered_Tokens::in( $css )->describe(), $outline, $examples, $uses, Site_Preview::is_requested() );

		return $view->html( (string) file_get_contents( $this->path( 'css/guide.css' ) ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- It is our own file.
	}

	/**
	 * @return array<array-key, int>|null
	 */
	private function count_uses(): ?array {
		try {
			$uses = array_column( $this->catalogue->classes(), 'uses', 'name' );
			return $this->index->is_complete() ? $uses : null;
		} catch ( Failure ) {
			return null;
		}
	}

	private function enqueue(): void {
		$handle = 'kntnt-global-styles-guide';
		$asset  = require $this->path( 'js/guide.asset.php' );

		wp_enqueue_script( $handle, plugins_url( 'js/guide.js', $this->plugin_file ), [], $asset['version'], true );
		wp_register_style( $handle, false, [], $asset['version'] );
		wp_add_inline_style( $handle, self::AROUND );
		wp_enqueue_style( $handle );
	}

	private static function part( string $area ): string {
		$exists = wp_is_block_theme() && get_block_template( get_stylesheet() . "//$area", 'wp_template_part' );

		return $exists ? '<div class="wp-site-blocks">' . do_blocks( "<!-- wp:template-part {\"slug\":\"$area\",\"tagName\":\"$area\"} /-->" ) . '</div>' : '';
	}

	private function path( string $relative ): string {
		return plugin_dir_path( $this->plugin_file ) . $relative;
	}
}
