<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;

final class SearchTest extends Site_Case {

	private const HTML = '<p class="cta">';

	private const PLUGIN = WP_PLUGIN_DIR . '/acme';

	protected function setUp(): void {
		parent::setUp();
		$this->log_in( 'administrator' );
		$this->build_index();
	}

	protected function tearDown(): void {
		( new \WP_Filesystem_Direct( null ) )->delete( self::PLUGIN, true );
		parent::tearDown();
	}

	private function steps( $names = 'cta', $to = '' ) {
		for ( $after = ''; null !== $after; $after = $step['next'] ) {
			[ $status, $step ] = $this->rest( 'GET', '/mentions', compact( 'names', 'to', 'after' ) );
			$this->assertSame( 200, $status, $step['message'] ?? '' );
			yield $step;
		}
	}

	private function found( $names = 'cta', $to = '' ) {
		return array_merge( ...array_column( [ ...$this->steps( $names, $to ) ], 'items' ) );
	}

	public function test_tells_what_will_change_from_what_cannot() {
		$both = $this->add_post( self::HTML . '[button class="cta"]', [ 'post_title' => 'Both' ] );
		$this->add_post( '[button class="cta"]', [ 'post_title' => 'Shortcode' ] );
		$this->add_post( '<!-- wp:x/box {"globalClasses":["cta"]} --><p class="cta"></p><!-- /wp:x/box -->', [ 'post_title' => 'Box' ] );
		$this->add_post( '<p class="cta-wide">A cta in words</p>', [ 'post_title' => 'cta' ] );
		_wp_put_post_revision( get_post( $both ) );
		_wp_put_post_revision( get_post( $both ), true );
		update_post_meta( $both, 'teaser', [ self::HTML ] );
		update_term_meta( 1, 'intro', self::HTML );
		update_user_meta( 1, 'description', '[button class="cta"]' );
		update_option( 'acme', [ 'class' => 'cta' ] );
		set_transient( 'acme', self::HTML );
		update_option(
			'widget_text',
			[
				2 => [ 'text' => self::HTML . 'Text' ],
				3 => [ 'text' => '[a class=cta]' ],
			]
		);
		wp_insert_comment(
			[
				'comment_author'  => 'Reader',
				'comment_content' => self::HTML,
			]
		);

		$this->assertSame(
			[ 'will: Both (Post)', 'cannot: Both (Post)', 'cannot: Box (Post)', 'will: Text (Widget)', 'cannot: [a class=cta] (Widget)', 'cannot: Shortcode (Post)', 'cannot: Both (Post, autosave)', 'cannot: Both (Post, teaser)', 'cannot: acme (Option)', 'cannot: Uncategorized (Category, intro)', 'cannot: Reader (Comment)', 'cannot: admin (User, description)' ],
			array_map( fn ( $item ) => ( $item['obstacle'] ? 'cannot' : 'will' ) . ": $item[title] ($item[label])", $this->found() )
		);
	}

	public function test_warns_of_each_file_that_selects_the_class() {
		$files = array_fill_keys( array_map( fn ( $n ) => "a/$n.php", range( 1, 250 ) ), '' ) + [
			'a/99/last.css'     => '[class~="cta"] {}',
			'acme.php'          => '<?php echo "<p class=\'cta\'>";',
			'big.js'            => str_repeat( 'a.cta;', 200000 ) . 'q(".cta")',
			'other.js'          => 'a.cta;',
			'node_modules/a.js' => 'q(".cta")',
		];
		$disk  = new \WP_Filesystem_Direct( null );
		foreach ( $files as $name => $text ) {
			wp_mkdir_p( dirname( self::PLUGIN . "/$name" ) );
			$disk->put_contents( self::PLUGIN . "/$name", $text, 0644 );
		}
		$this->assertSame( [], $this->found() );
		update_option( 'active_plugins', [ 'acme/acme.php' ] );
		$this->assertSame(
			[
				'plugins/acme/a/99/last.css' => true,
				'plugins/acme/acme.php'      => false,
				'plugins/acme/big.js'        => true,
			],
			array_column( $this->found(), 'selects', 'title' )
		);
	}

	public function test_warns_of_an_attribute_selector_that_the_new_name_would_miss() {
		Plugin::set_css( '[class^="ct"] { top: 0 }' );
		$selects = fn ( $to ) => array_column( $this->found( 'cta', $to ), 'selects' );
		$this->assertSame( [ [ true ], [] ], [ $selects( 'action' ), $selects( 'ctb' ) ] );
	}

	public function test_goes_through_many_rows_in_steps() {
		global $wpdb;
		$rows = array_map( fn ( $n ) => sprintf( "(%d, 1, 'key-$n', '%s')", 1000 + $n * 1000, [ 'cta', 'other', 'lactate', 'words' ][ $n % 4 ] ), range( 0, 2999 ) );
		foreach ( array_chunk( $rows, 500 ) as $chunk ) {
			$wpdb->query( 'INSERT INTO wp_postmeta (meta_id, post_id, meta_key, meta_value) VALUES ' . implode( ',', $chunk ) ); // phpcs:ignore WordPress.DB.PreparedSQL
		}
		$steps = [ ...$this->steps( 'cta other' ) ];
		$items = array_merge( ...array_column( $steps, 'items' ) );
		$this->assertSame(
			[
				'cta'   => 750,
				'other' => 750,
			],
			array_count_values( array_column( array_filter( $items, fn ( $item ) => 'post' === $item['type'] ), 'name' ) )
		);
		$this->assertLessThan( $steps[1]['done'], $steps[0]['done'] );
		$this->assertSame( end( $steps )['total'], end( $steps )['done'] );
	}

	public function test_only_counts_what_the_user_may_not_see() {
		update_post_meta( $this->add_post( '', [ 'post_status' => 'private' ] ), 'teaser', self::HTML );
		update_option( 'acme', self::HTML );
		wp_get_current_user()->add_cap( 'read_private_posts', false );
		wp_get_current_user()->add_cap( 'manage_options', false );
		$steps = [ ...$this->steps() ];
		$this->assertSame( [ [], 2 ], [ $this->found(), array_sum( array_column( array_column( $steps, 'hidden' ), 'cta' ) ) ] );
	}
}
