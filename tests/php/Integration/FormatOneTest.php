<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;

/**
 * The fixture is the options and index rows of a site on version 2.0.0, with both switches on and a rename under way.
 */
final class FormatOneTest extends Site_Case {

	public function test_opens_whole() {
		global $wpdb;
		$stored = wp_json_file_decode( __DIR__ . '/../../fixtures/format-1.json', [ 'associative' => true ] );
		$this->services->options()->delete_all();
		$wpdb->query( 'DELETE FROM wp_kntnt_global_styles_usage' );
		foreach ( $stored as $table => $rows ) {
			array_map( fn ( $row ) => $wpdb->replace( $table, $row ), $rows );
		}
		$this->new_request();
		$this->log_in( 'administrator' );
		$this->services->lifecycle()->set_up_if_needed();

		$this->assertSame( "/* @hint tile */\n.tile { content: \"→\" }\n/* @hint spare */\n.spare { top: 0 }", Plugin::get_css() );
		$this->assertSame( ':is(.tile,.card){content:"→"}.spare{top:0}', $this->published() );
		$this->assertSame( [ 3, 2, 1 ], array_column( $this->rest( 'GET', '/revisions' )[1], 'id' ) );
		$this->assertSame( '.first { top: 0 }', $this->rest( 'GET', '/revisions/1' )[1]['css'] );
		$this->assertSame( [ 'is-*' ], $this->rest( 'GET', '/settings' )[1]['safelist'] );
		$this->assertSame( [ 'card' => 'tile' ], array_column( $this->rest( 'GET', '/old-names' )[1], 'to', 'name' ) );

		$this->assertSame(
			[ 26, true ],
			array_values(
				wp_array_slice_assoc(
					$this->rest(
						'POST',
						'/rename',
						[
							'from' => 'card',
							'to'   => 'tile',
						]
					)[1],
					[ 'changed', 'finished' ]
				)
			)
		);
		$this->build_index();
		$this->services->scheduler()->build_now();
		$this->assertSame(
			[
				'tile'  => 'c',
				'spare' => 'b',
			],
			$this->services->variant_files()->current()->names
		);
	}
}
