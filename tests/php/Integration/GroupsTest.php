<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;

final class GroupsTest extends Site_Case {

	private const CSS = "/* @hint free */\n/* @group Tone\n@choose one\n@blocks group\n@when .free, other\n@hint dark | Dark\n@hint light */\n.free, .dark, .light { top: 0 }";

	private const TONE = [
		'name'    => 'Tone',
		'choose'  => 'one',
		'blocks'  => [ 'core/group' ],
		'classes' => [ 'dark', 'light' ],
		'when'    => [ 'free', 'other' ],
	];

	protected function setUp(): void {
		parent::setUp();
		Plugin::set_css( self::CSS );
		$this->log_in( 'administrator' );
	}

	public function test_the_route_gives_the_groups_to_those_who_may_edit() {
		$this->assertSame( [ self::TONE ], $this->rest( 'GET', '/groups' )[1] );
		$this->log_in( 'editor' );
		$this->assertSame( 403, $this->rest( 'GET', '/groups' )[0] );
	}

	public function test_filters_add_and_change_groups() {
		add_filter( 'kntnt-global-styles-hints', fn ( $hints ) => array_diff_key( $hints, [ 'light' => true ] ) );
		add_filter(
			'kntnt-global-styles-groups',
			function ( $groups ) {
				$groups['Tone']['blocks'][] = 'columns';
				$groups['Size']             = [
					'choose'  => 'several',
					'when'    => 'dark',
					'classes' => [ 'big', 404, [] ],
				];
				return $groups + [ 'Broken' => 1 ];
			}
		);
		$this->assertSame(
			[
				[ 'Tone', 'one', [ 'core/group', 'core/columns' ], [ 'dark' ], [ 'free', 'other' ] ],
				[ 'Size', null, [], [ 'big', '404' ], [ 'dark' ] ],
			],
			array_map( array_values( ... ), $this->rest( 'GET', '/groups' )[1] )
		);
		$this->assertSame( [ 'free', 'dark', 'big', '404' ], array_column( $this->services->suggestions()->for_css( self::CSS )['suggestions'], 'name' ) );
	}

	public function test_a_callback_that_gives_no_list_is_passed_over() {
		add_filter( 'kntnt-global-styles-groups', '__return_null' );
		$this->assertSame( [ self::TONE ], $this->rest( 'GET', '/groups' )[1] );
	}

	public function test_suggestions_bind_only_those_who_cannot_edit_them() {
		$suggestions = $this->services->suggestions();
		$this->assertFalse( $this->rest( 'GET', '/settings' )[1]['hinted_only'] );
		$this->rest( 'POST', '/settings', [ 'hinted_only' => true ] );
		$this->assertFalse( $suggestions->are_binding() );
		$this->log_in( 'editor' );
		$this->assertTrue( $suggestions->are_binding() );
	}

	public function test_a_condition_is_checked_and_follows_a_rename() {
		$css      = self::CSS . '/* @when */';
		$problems = $this->rest( 'POST', '/preview', [ 'css' => $css ] )[1]['problems'];
		$this->assertSame( [ 'other', '@when' ], array_map( fn ( $each ) => substr( $css, $each['from'], $each['to'] - $each['from'] ), $problems ) );

		$this->build_index();
		$this->rest(
			'POST',
			'/rename',
			[
				'from' => 'free',
				'to'   => 'open',
				'next' => [
					[
						'from'  => 'dark',
						'to'    => 'night',
						'merge' => false,
					],
				],
			]
		);
		$this->assertSame( str_replace( 'free', 'open', self::CSS ), Plugin::get_css() );
		$this->assertSame( [ 'open', 'other', 'free' ], $this->services->suggestions()->for_css( Plugin::get_css() )['terms'][0]['when'] );

		$next = $this->rest( 'GET', '/rename' )[1]['next'];
		$this->assertTrue( $this->rest( 'POST', '/rename', $next[0] )[1]['finished'] );
		$this->assertSame( [ 'pending' => null ], $this->rest( 'GET', '/rename' )[1] );
	}
}
