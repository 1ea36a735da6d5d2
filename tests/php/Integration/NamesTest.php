<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;
use PHPUnit\Framework\Attributes\TestWith;

final class NamesTest extends Site_Case {

	protected function setUp(): void {
		parent::setUp();
		$this->log_in( 'administrator' );
		$this->build_index();
	}

	private function hint( $names, $more = '' ) {
		Plugin::set_css( implode( '', array_map( fn ( $name ) => "/* @hint $name */ .$name { top: 0 }", $names ) ) . $more );
	}

	private function shorten( $settings = [] ) {
		$this->assertSame( 200, $this->rest( 'POST', '/settings', $settings + [ 'shorten' => true ] )[0] );
	}

	private function names() {
		return array_filter( array_column( $this->rest( 'GET', '/optimize' )[1]['names'], 'short', 'name' ) );
	}

	public function test_both_switches_are_off_by_default() {
		$settings = $this->rest( 'GET', '/settings' )[1];
		$this->assertSame( [ false, false, [] ], [ $settings['prune'], $settings['shorten'], $settings['safelist'] ] );
	}

	public function test_the_most_used_get_the_first_names_that_are_free() {
		$this->add_post( '<p class="often B">' );
		$this->hint( [ 'seldom', 'often' ], '.a, [class^=c] { top: 0 }' );
		$this->shorten();
		$this->assertSame(
			[
				'often'  => 'd',
				'seldom' => 'e',
			],
			$this->names()
		);
		$this->assertSame( 'd other', Plugin::class_names( 'often other' ) );
	}

	#[TestWith( [ [ 'start_index' => 28 ], 'ac ae af' ] )]
	#[TestWith( [ [ 'alphabet' => '0x' ], 'x x0 xx' ] )]
	#[TestWith(
		[
			[
				'alphabet' => '0x',
				'prefix'   => 'p',
				'suffix'   => '_',
			],
			'p0_ px_ p00_',
		]
	)]
	#[TestWith(
		[
			[
				'strategy' => 'hash',
				'length'   => 4,
			],
			'f97c b8a9 _35d6',
		]
	)]
	#[TestWith(
		[
			[
				'strategy'  => 'hash',
				'algorithm' => 'sha256',
				'length'    => 3,
				'template'  => '[name]-[hash]',
			],
			'one-769 two-3fc three-8b5',
		]
	)]
	public function test_strategies( $settings, $names ) {
		$this->hint( [ 'one', 'two', 'three' ] );
		$this->shorten( $settings );
		$this->assertSame( $names, implode( ' ', $this->names() ) );
	}

	public function test_a_filter_names_classes_within_the_rules() {
		add_filter(
			'kntnt-global-styles-short-name',
			fn ( $short, $name, $attempt ) => [
				'one'   => 'same',
				'two'   => $attempt ? 'other' : 'SAME',
				'three' => '"><b',
			][ $name ],
			10,
			3
		);
		$this->hint( [ 'one', 'two', 'three' ] );
		$this->shorten();
		$this->assertSame(
			[
				'one' => 'same',
				'two' => 'other',
			],
			$this->names()
		);
	}

	public function test_a_name_is_never_changed_or_reused_until_a_reset() {
		$this->hint( [ 'one', 'two' ] );
		$this->shorten();
		$this->hint( [ 'three', 'two' ] );
		$this->assertSame(
			[
				'three' => 'c',
				'two'   => 'b',
			],
			$this->names()
		);
		$this->rest( 'DELETE', '/optimize/map' );
		$this->assertSame(
			[
				'three' => 'a',
				'two'   => 'b',
			],
			$this->names()
		);
	}

	#[TestWith( [ '{', 'not valid JSON' ] )]
	#[TestWith( [ '["a"]', 'must be a JSON object' ] )]
	#[TestWith( [ '{"one":1}', 'must be class names' ] )]
	#[TestWith( [ '{"one":"1a"}', 'plain identifier' ] )]
	#[TestWith( [ '{"one":"x","two":"X"}', 'occurs twice' ] )]
	#[TestWith( [ '{"one":"two"}', 'a class of the stylesheet' ] )]
	public function test_a_bad_map_is_refused_with_the_reason( $json, $reason ) {
		$this->hint( [ 'one', 'two' ] );
		$this->shorten();
		[ $status, $error ] = $this->rest( 'POST', '/optimize/map', compact( 'json' ) );
		$this->assertSame(
			[
				400,
				[
					'one' => 'a',
					'two' => 'b',
				],
			],
			[ $status, $this->names() ]
		);
		$this->assertStringContainsString( $reason, $error['message'] );
	}

	#[TestWith( [ [ 'safelist' => [ '/[/' ] ], 'missing terminating ]' ] )]
	#[TestWith( [ [ 'exclude' => [ 'a b' ] ], 'line of its own' ] )]
	#[TestWith( [ [ 'alphabet' => 'aA' ], 'alphabet' ] )]
	#[TestWith( [ [ 'template' => '[name]' ], 'needs [hash]' ] )]
	#[TestWith( [ [ 'prefix' => '1' ], 'prefix' ] )]
	#[TestWith( [ [ 'safelist' => null ], 'safelist' ] )]
	public function test_a_bad_setting_is_refused_with_the_reason( $settings, $reason ) {
		[ $status, $error ] = $this->rest( 'POST', '/settings', $settings + [ 'prune' => true ] );
		$this->assertSame( [ 400, false ], [ $status, $this->rest( 'GET', '/settings' )[1]['prune'] ] );
		$this->assertStringContainsString( $reason, $error['message'] );
	}
}
