<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;
use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\Attributes\TestWith;

final class RecoveryTest extends Site_Case {

	protected function setUp(): void {
		parent::setUp();
		Plugin::set_css( 'a { top: 0 }' );
	}

	private function write_row( $name, $value, $autoload = 'off' ) {
		global $wpdb;
		$wpdb->update(
			$wpdb->options,
			[
				'option_value' => maybe_serialize( $value ),
				'autoload'     => $autoload,
			],
			[ 'option_name' => $name ]
		);
		$this->new_request();
	}

	private function site_health() {
		$result = apply_filters( 'site_status_tests', [] )['direct']['kntnt_global_styles']['test']();
		return "$result[status] $result[description]";
	}

	#[TestWith( [ '', null ] )]
	#[TestWith( [ '', 'b{top:0}' ] )]
	#[TestWith( [ '', '' ] )]
	#[TestWith( [ '.gz', null ] )]
	#[TestWith( [ '.gz', 'stale' ] )]
	public function test_a_page_view_rebuilds_a_missing_or_stale_file( $suffix, $content ) {
		$link = $this->printed_style();
		$path = Plugin::get_css_path();
		null === $content ? unlink( $path . $suffix ) : file_put_contents( $path . $suffix, $content );
		// Every node must write the same bytes, whatever a filter would say now.
		add_filter( 'kntnt-global-styles-minimize', fn () => 'other{}' );

		$this->assertSame( $link, $this->printed_style() );
		$this->assertSame( [ 'a{top:0}', 'a{top:0}' ], [ $this->published(), gzdecode( file_get_contents( "$path.gz" ) ) ] );
		$this->assertSame( [ $path, "$path.gz" ], glob( dirname( $path ) . '/*' ) );
	}

	public function test_a_moved_site_publishes_its_rewritten_css() {
		$this->write_row( 'kntnt_global_styles', [ 'css' => 'moved { top: 0 }' ] + get_option( 'kntnt_global_styles' ) );
		$this->write_row( 'siteurl', 'http://moved.test', 'on' );
		$this->services->lifecycle()->set_up_if_needed();
		$this->assertSame( 'moved{top:0}', $this->published() );
	}

	public function test_data_of_version_1_1_1_opens_with_no_step() {
		$css = ".old { content: \\\"a\\\" }\r\n/* @hint old */";
		$this->services->options()->delete_all();
		$GLOBALS['wpdb']->insert(
			'wp_options',
			[
				'option_name'  => 'kntnt_global_styles',
				'option_value' => maybe_serialize(
					[
						'css'   => $css,
						'other' => 1,
					]
				),
				'autoload'     => 'auto',
			]
		);
		$this->new_request();
		$this->services->lifecycle()->set_up_if_needed();

		$this->assertStringContainsString( '<link', $this->printed_style() );
		$this->assertSame( '.old{content:\\"a\\"}', $this->published() );
		$this->assertSame(
			[
				'format' => 1,
				'css'    => $css,
				'other'  => 1,
			],
			array_slice( get_option( 'kntnt_global_styles' ), 1 )
		);
		$this->assertArrayNotHasKey( 'kntnt_global_styles', wp_load_alloptions() );
		Plugin::set_css( 'new{}' );
		$this->assertSame( $css, $this->services->history()->css( 1 ) );
	}

	public function test_a_newer_format_is_read_but_not_overwritten() {
		$this->write_row(
			'kntnt_global_styles',
			[
				'format' => 2,
				'css'    => 'future{}',
			]
		);
		$this->assertFalse( Plugin::set_css( 'b{}' ) );
		$this->assertSame( 'future{}', Plugin::get_css() );
	}

	public static function bad_callbacks() {
		foreach ( [ 'pre-save', 'minimize' ] as $hook ) {
			yield [ "kntnt-global-styles-$hook", fn () => throw new \Error( 'Oops' ), 'failed: Oops' ];
			yield [ "kntnt-global-styles-$hook", fn () => null, 'returned null' ];
		}
	}

	#[DataProvider( 'bad_callbacks' )]
	public function test_a_bad_callback_leaves_the_last_good_state( $hook, $callback, $cause ) {
		$link = $this->printed_style();
		add_filter( $hook, $callback );
		$this->assertFalse( Plugin::set_css( 'b { top: 0 }' ) );
		$this->assertStringContainsString( "$hook $cause", Plugin::get_last_error()->get_error_message() );
		$this->assertSame( [ 'a { top: 0 }', 'a{top:0}', $link ], [ Plugin::get_css(), $this->published(), $this->printed_style() ] );
		$this->assertCount( 1, $this->services->history()->describe() );
	}

	public function test_a_refusing_database_fails_the_save() {
		add_filter( 'query', fn ( $query ) => str_starts_with( $query, 'UPDATE' ) ? 'UPDATE no_such_table SET a = 1' : $query );
		$this->assertFalse( Plugin::set_css( 'b { top: 0 }' ) );
		$this->assertStringContainsString( 'no_such_table', Plugin::get_last_error()->get_error_message() );
		$this->assertSame( 'a{top:0}', $this->published() );
	}

	public function test_a_file_that_cannot_be_replaced_gives_way_to_inline_css() {
		$this->log_in( 'administrator' );
		unlink( Plugin::get_css_path() );
		mkdir( Plugin::get_css_path() );
		$this->assertStringContainsString( 'cannot be written', $this->rest_save( 'b { top: 0 }' )[1]['warning'] );
		$this->assertMatchesRegularExpression( '~^<style[^>]*>\s*b\{top:0\}~', $this->printed_style() );
		rmdir( Plugin::get_css_path() );
		$this->assertStringStartsWith( '<link', $this->printed_style() );
	}

	public function test_the_url_follows_scheme_and_uploads_location() {
		$_SERVER['HTTPS'] = 'on';
		add_filter( 'upload_dir', fn ( $dir ) => [ 'baseurl' => 'http://cdn.test/media' ] + $dir );
		$this->assertStringContainsString( 'https://cdn.test/media/kntnt-global-styles/kntnt-global-styles.css?ver=', $this->printed_style() );
	}

	public function test_site_health_reports_on_the_file() {
		$this->assertMatchesRegularExpression( '/^good .*exists and is current.*can be written/', $this->site_health() );
		$this->write_row( 'kntnt_global_styles', [ 'css' => 'b{top:0}' ] );
		$this->assertMatchesRegularExpression( '/^recommended .*differs/', $this->site_health() );
		apply_filters( 'block_editor_settings_all', [], new \WP_Block_Editor_Context() );
		$this->assertStringStartsWith( 'good', $this->site_health() );
		add_filter( 'upload_dir', fn ( $dir ) => [ 'basedir' => __FILE__ ] + $dir );
		$this->assertMatchesRegularExpression( '/^recommended .*missing.*cannot be created/', $this->site_health() );
	}
}
