<?php

namespace Kntnt\Global_Styles\Tests;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Services;
use PHPUnit\Framework\TestCase;

/**
 * A test in a real WordPress. Each starts from the database, hooks and uploads of a new site.
 */
abstract class Site_Case extends TestCase {

	private static ?\SQLite3 $pristine = null;

	private array $hooks;

	protected Services $services;

	protected function setUp(): void {
		$this->assertTrue( defined( 'ABSPATH' ), 'Run the integration tests with `npm test -- php`.' );
		$database = new \SQLite3( FQDB );
		if ( self::$pristine ) {
			$this->assertTrue( self::$pristine->backup( $database ) );
		} else {
			self::$pristine = new \SQLite3( ':memory:' );
			$database->backup( self::$pristine );
		}
		$database->close();

		$this->hooks    = array_map( fn ( $hook ) => clone $hook, $GLOBALS['wp_filter'] );
		$this->services = new Services( WP_PLUGIN_DIR . '/kntnt-global-styles/kntnt-global-styles.php' );
		$this->new_request();
		wp_set_current_user( 0 );
	}

	protected function tearDown(): void {
		$GLOBALS['wp_filter'] = $this->hooks; // phpcs:ignore WordPress.WP.GlobalVariablesOverride
		unset( $_SERVER['HTTPS'] );
		( new \WP_Filesystem_Direct( null ) )->delete( WP_CONTENT_DIR . '/uploads/kntnt-global-styles', true );
	}

	/**
	 * Forgets what one request remembers.
	 */
	protected function new_request() {
		wp_cache_flush();
		wp_load_alloptions();
		clearstatcache();
		unset( $GLOBALS['wp_styles'], $GLOBALS['wp_scripts'], $GLOBALS['wp_rest_server'] );
	}

	/**
	 * What a page view prints for our stylesheet.
	 */
	protected function printed_style() {
		$this->new_request();
		do_action( 'wp_enqueue_scripts' );
		ob_start();
		if ( wp_style_is( 'kntnt-global-styles-global-styles' ) ) {
			wp_styles()->do_items( 'kntnt-global-styles-global-styles' );
		}
		return ob_get_clean();
	}

	protected function published() {
		return file_get_contents( Plugin::get_css_path() );
	}

	protected function log_in( $role ) {
		$id = username_exists( $role ) ?: wp_insert_user(
			[
				'user_login' => $role,
				'user_pass'  => 'password',
				'role'       => $role,
			]
		);
		wp_set_current_user( $id );
		return $id;
	}

	/**
	 * @return array The status, and the body as a client would decode it.
	 */
	protected function rest( $method, $route, $data = null ) {
		$request = new \WP_REST_Request( $method, "/kntnt-global-styles/v1$route" );
		if ( 'GET' === $method ) {
			$request->set_query_params( $data ?? [] );
		} elseif ( null !== $data ) {
			$request->set_header( 'Content-Type', 'application/json' );
			$request->set_body( is_string( $data ) ? $data : wp_json_encode( $data ) );
		}
		$response = rest_do_request( $request );
		return [ $response->get_status(), json_decode( wp_json_encode( $response->get_data() ), true ) ];
	}

	protected function rest_save( $css ) {
		return $this->rest(
			'POST',
			'/stylesheet',
			[
				'css'     => $css,
				'version' => $this->rest(
					'GET',
					'/stylesheet'
				)[1]['version'],
			]
		);
	}

	protected function add_post( $content, $fields = [] ) {
		return wp_insert_post(
			wp_slash(
				$fields + [
					'post_content' => $content,
					'post_title'   => 'Sample',
					'post_status'  => 'publish',
					'post_author'  => 1,
				]
			)
		);
	}

	protected function build_index() {
		while ( ! $this->services->index()->is_complete() ) {
			$this->services->index()->step();
		}
	}

	/**
	 * The queries that a task runs.
	 */
	protected function queries_of( callable $task ) {
		$queries = [];
		$record  = function ( $query ) use ( &$queries ) {
			$queries[] = $query;
			return $query;
		};
		add_filter( 'query', $record );
		$task();
		remove_filter( 'query', $record );
		return $queries;
	}
}
