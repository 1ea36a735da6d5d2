<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Plugin;
use Kntnt\Global_Styles\Tests\Site_Case;
use PHPUnit\Framework\Attributes\TestWith;

final class RenameTest extends Site_Case {

	private const OLD = '<p class="card">';

	private const NEW = '<p class="tile">';

	protected function setUp(): void {
		parent::setUp();
		$this->log_in( 'administrator' );
		Plugin::set_css( '/* @hint card */ .card { top: 0 } .other { top: 1px }' );
		$this->build_index();
	}

	private function step( $to = 'tile', $more = [] ) {
		return $this->rest(
			'POST',
			'/rename',
			$more + [
				'from' => 'card',
				'to'   => $to,
			]
		);
	}

	public function test_changes_nothing_but_the_class_and_leaves_revisions() {
		$rest = "<script>a\\\\b</script> &#151; <a target=\"_blank\" href=\"x\">\r\n<b>";
		$id   = $this->add_post(
			self::OLD . $rest,
			[
				'post_type'   => 'page',
				'post_status' => 'draft',
				'post_title'  => '<script>\\',
				'post_date'   => '2020-01-01 00:00:00',
			]
		);
		update_post_meta( $id, '_wp_page_template', 'gone.php' );
		update_option( 'widget_block', [ 2 => [ 'content' => self::OLD ] ] );
		$before = get_post( $id, ARRAY_A );
		kses_init_filters();

		$this->assertSame(
			[
				200,
				[
					'selectors' => 1,
					'hint'      => true,
					'uses'      => 2,
					'exists'    => false,
				],
			],
			$this->rest(
				'GET',
				'/rename/plan',
				[
					'from' => 'card',
					'to'   => 'tile',
				]
			)
		);
		$this->assertSame(
			[
				'done'     => 2,
				'total'    => 2,
				'changed'  => 2,
				'skipped'  => 0,
				'finished' => true,
			],
			array_slice( $this->step()[1], 0, 5 )
		);

		$renamed = str_replace( self::OLD, self::NEW, $before['post_content'] );
		$this->assertSame( array_replace( $before, [ 'post_content' => $renamed ] ), get_post( $id, ARRAY_A ) );
		$this->assertSame( [ $renamed, $before['post_content'] ], array_column( wp_get_post_revisions( $id, [ 'orderby' => 'ID' ] ), 'post_content' ) );
		$this->assertSame( self::NEW, get_option( 'widget_block' )[2]['content'] );
		$this->assertSame( [ '/* @hint tile */ .tile { top: 0 } .other { top: 1px }', ':is(.tile,.card){top:0}.other{top:1px}' ], [ Plugin::get_css(), $this->published() ] );
	}

	public function test_resumes_and_styles_both_names_meanwhile() {
		$ids = array_map( fn () => $this->add_post( self::OLD ), range( 1, 30 ) );
		$this->assertFalse( $this->step()[1]['finished'] );
		$this->assertSame( ':is(.tile,.card){top:0}.other{top:1px}', $this->published() );

		$this->assertSame( 409, $this->rest( 'DELETE', '/old-names', [ 'name' => 'card' ] )[0] );

		$this->new_request();
		$this->assertSame( 'tile', $this->rest( 'GET', '/rename' )[1]['pending']['to'] );
		$this->assertSame( 409, $this->step( 'else' )[0] );
		$this->assertSame( 30, $this->step()[1]['changed'] );
		$this->assertSame( array_fill( 0, 30, self::NEW ), array_map( fn ( $id ) => get_post( $id )->post_content, $ids ) );
		$this->assertNull( $this->rest( 'GET', '/rename' )[1]['pending'] );
	}

	public function test_reports_what_it_may_not_change_and_keeps_it_styled() {
		[ $open, $forbidden ] = [ $this->add_post( self::OLD ), $this->add_post( self::OLD, [ 'post_type' => 'page' ] ) ];
		update_post_meta( $open, '_edit_lock', time() . ':1' );
		wp_get_current_user()->add_cap( 'edit_others_pages', false );

		$this->assertEqualsCanonicalizing( [ 'admin has it open.', 'You may not edit it.' ], array_column( $this->step()[1]['items'], 'obstacle' ) );
		$this->assertSame( [ self::OLD, self::OLD ], [ get_post( $open )->post_content, get_post( $forbidden )->post_content ] );
		Plugin::set_css( '.tile { top: 2px }' );
		$this->assertSame( ':is(.tile,.card){top:2px}', $this->published() );

		delete_post_meta( $open, '_edit_lock' );
		$this->assertSame( 1, $this->step()[1]['changed'] );
	}

	public function test_is_no_edit_of_the_post() {
		global $wpdb;
		$id = $this->add_post( self::OLD . '<a href="https://example.com/">', [ 'post_date' => '2020-01-01 00:00:00' ] );
		$wpdb->query( "DELETE FROM $wpdb->postmeta" );
		wp_unschedule_hook( 'do_pings' );
		$autosave = _wp_put_post_revision(
			array_replace(
				get_post( $id, ARRAY_A ),
				[
					'post_content'      => 'Unsaved',
					'post_modified'     => '2021-01-01 00:00:00',
					'post_modified_gmt' => '2021-01-01 00:00:00',
				]
			),
			true
		);
		$heard    = [];
		foreach ( [ 'clean_post_cache', 'transition_post_status', 'post_updated', 'save_post_post', 'publish_post' ] as $hook ) {
			add_action(
				$hook,
				function ( ...$values ) use ( $hook, $id, &$heard ) {
					$heard[ $hook ] = ( $heard[ $hook ] ?? false ) || in_array( $id, [ $values[0], $values[2]->ID ?? 0 ], true );
				},
				10,
				3
			);
		}

		$this->assertSame( 1, $this->step()[1]['changed'] );
		$this->assertSame( [ 'clean_post_cache' ], array_keys( array_filter( $heard ) ) );
		$this->assertSame( [ '2020-01-01 00:00:00', [], false ], [ get_post( $id )->post_modified_gmt, get_post_meta( $id ), wp_next_scheduled( 'do_pings' ) ] );
		$this->assertSame( [ $autosave, 'Unsaved' ], [ wp_get_post_autosave( $id )->ID, wp_get_post_autosave( $id )->post_content ] );
	}

	#[TestWith( [ '<mark style=\"background-color:rgba(0, 0, 0, 0)\" class=\"café card\">é</mark> <a href=\"zotero://select/1\">' ], 'as the editor spells it' )]
	#[TestWith( [ '\u003cb\u003e\ud83d\ude00 \u00e9<\/b>\n<i class=\"card caf\u00e9\">\\\\ <i class=\u0022card\u0022><script>1<\/script>' ], 'with escapes' )]
	public function test_under_kses_every_other_byte_stays_in_footnotes_and_their_revisions( $content ) {
		global $wpdb;
		$footnotes = '[{"content":"' . $content . '","id":"A-1"}, {"content":"","id":"empty"}]';
		$renamed   = str_replace( 'card', 'tile', $footnotes );
		$id        = $this->add_post( '<iframe class="card"></iframe>' );
		register_block_core_footnotes_post_meta();
		add_post_meta( $id, 'footnotes', wp_slash( $footnotes ) );
		add_post_meta( $id, 'footnotes', '[]' );
		// As for WP-CLI without a user, or a site's administrator in a network.
		kses_init_filters();
		_wp_footnotes_kses_init_filters();

		$this->assertSame( 1, $this->step()[1]['changed'] );
		$rows               = fn ( $post ) => $wpdb->get_col( $wpdb->prepare( "SELECT meta_value FROM $wpdb->postmeta WHERE post_id = %d AND meta_key = 'footnotes' ORDER BY meta_id", $post ) );
		[ $after, $before ] = array_keys( wp_get_post_revisions( $id ) );
		$this->assertSame( [ [ $renamed, '[]' ], [ $renamed, '[]' ], [ $footnotes, '[]' ] ], array_map( $rows, [ $id, $after, $before ] ) );
		$this->assertSame( $renamed, get_post_meta( $id, 'footnotes', true ) );
	}

	public function test_keeps_the_spelling_of_the_sites_styles() {
		$styles = '{"styles":{"css":"a>.card::after{content:\"\u2192 \/ --\"}\n.card{top:0}"}}';
		$id     = $this->add_post( $styles, [ 'post_type' => 'wp_global_styles' ] );
		$this->step();
		$this->assertSame( str_replace( 'card', 'tile', $styles ), get_post( $id )->post_content );
	}

	public function test_stores_no_widget_as_a_filter_shows_it() {
		$widgets = fn ( ...$texts ) => array_map( fn ( $text ) => compact( 'text' ), $texts );
		update_option( 'widget_text', $widgets( self::OLD, 'Hello', self::OLD . 'Hello' ) );
		add_filter( 'option_widget_text', fn ( $all ) => map_deep( $all, fn ( $text ) => str_replace( 'Hello', 'Hej', $text ) ) );

		$this->assertSame( [ null, 'A plugin shows other text than is stored.' ], array_column( $this->step()[1]['items'], 'obstacle' ) );
		remove_all_filters( 'option_widget_text' );
		$this->assertSame( $widgets( self::NEW, 'Hello', self::OLD . 'Hello' ), get_option( 'widget_text' ) );
	}

	public function test_a_save_during_the_rename_is_not_overwritten() {
		$id    = $this->add_post( self::OLD, [ 'post_date' => '2020-01-01 00:00:00' ] );
		$sneak = function () use ( &$sneak, $id ) {
			remove_action( '_wp_put_post_revision', $sneak );
			wp_update_post(
				[
					'ID'           => $id,
					'post_content' => self::OLD . 'Newer',
				]
			);
		};
		add_action( '_wp_put_post_revision', $sneak );
		$this->assertSame( [ 1, self::OLD . 'Newer' ], [ $this->step()[1]['skipped'], get_post( $id )->post_content ] );
	}

	public function test_a_single_revision_is_the_one_to_go_back_to() {
		add_filter( 'wp_revisions_to_keep', fn () => 1 );
		$id = $this->add_post( self::OLD );
		$this->step();
		$this->assertSame( [ self::OLD ], array_column( wp_get_post_revisions( $id ), 'post_content' ) );
	}

	public function test_reaches_what_is_wordpress_own() {
		$menu_item = wp_update_nav_menu_item(
			wp_create_nav_menu( 'Main' ),
			0,
			[
				'menu-item-title'   => 'Home',
				'menu-item-classes' => 'a card',
				'menu-item-status'  => 'publish',
			]
		);
		$trashed   = $this->add_post( self::OLD );
		wp_trash_post( $trashed );
		$parts = $this->add_post(
			'',
			[
				'post_title'   => self::OLD,
				'post_excerpt' => self::OLD,
			]
		);
		update_post_meta(
			$parts,
			'footnotes',
			wp_slash(
				wp_json_encode(
					[
						[
							'id'      => 'a',
							'content' => self::OLD,
						],
					]
				)
			)
		);
		remove_all_filters( 'pre_term_description' );
		$term = wp_insert_term( 'News', 'category', [ 'description' => self::OLD ] )['term_id'];
		update_option(
			'widget_media_image',
			[
				2 => [
					'image_classes' => 'card a',
					'link_classes'  => 'card',
					'title'         => 'card',
				],
			]
		);

		$this->assertSame( [ 5, 0 ], array_values( wp_array_slice_assoc( $this->step()[1], [ 'changed', 'skipped' ] ) ) );
		$this->assertSame( [ 'a', 'tile' ], get_post_meta( $menu_item, '_menu_item_classes', true ) );
		$this->assertSame( [ 'trash', self::NEW ], [ get_post_status( $trashed ), get_post( $trashed )->post_content ] );
		$this->assertSame( [ self::NEW, self::NEW, self::NEW ], [ get_post( $parts )->post_title, get_post( $parts )->post_excerpt, json_decode( get_post_meta( $parts, 'footnotes', true ) )[0]->content ] );
		$this->assertSame( self::NEW, get_term( $term )->description );
		$this->assertSame( [ 'tile a', 'tile', 'card' ], array_values( get_option( 'widget_media_image' )[2] ) );
		$this->assertSame( [ 'tile' => 5 ], array_filter( wp_array_slice_assoc( array_column( $this->rest( 'GET', '/classes' )[1], 'uses', 'name' ), [ 'card', 'tile' ] ) ) );
	}

	public function test_leaves_a_menu_item_that_could_not_keep_the_new_name() {
		wp_update_nav_menu_item(
			wp_create_nav_menu( 'Main' ),
			0,
			[
				'menu-item-title'   => 'Home',
				'menu-item-classes' => 'card',
			]
		);
		$this->assertSame( 1, $this->step( 'md:tile' )[1]['skipped'] );
	}

	#[TestWith( [ true ] )]
	#[TestWith( [ false ] )]
	public function test_renames_selectors_in_other_css_for_those_who_may_edit_it( $may ) {
		$texts = fn ( $name ) => [
			'custom_css'       => "#a.$name, .cards { content: '.card' }",
			'wp_global_styles' => '{"version":3,"isGlobalStylesUserThemeJSON":true,"styles":{"css":"#a.' . $name . '{top:0}","blocks":{"core/group":{"css":"top:0;\u0026 .' . $name . '{top:0}"}}}}',
			'post'             => '<!-- wp:group {"style":{"css":"top:.5em;\u0026 .' . $name . '{top:0}"}} --><div class="' . $name . '"></div><!-- /wp:group -->',
			'page'             => "<!-- wp:html --><style media=\"(width > 1px)\">.$name{top:0}</style><!-- /wp:html -->",
		];
		$ids   = array_map( fn ( $text, $type ) => $this->add_post( $text, [ 'post_type' => $type ] ), $texts( 'card' ), array_keys( $texts( '' ) ) );
		wp_get_current_user()->add_cap( 'unfiltered_html', $may );
		add_filter( 'map_meta_cap', fn ( $required, $capability ) => 'kntnt_edit_global_styles' === $capability ? [ 'read' ] : $required, 20, 2 );

		$this->assertSame( $may ? 0 : 4, $this->step()[1]['skipped'] );
		$this->assertSame( array_values( $texts( $may ? 'tile' : 'card' ) ), array_map( fn ( $id ) => get_post( $id )->post_content, $ids ) );
	}

	#[TestWith( [ 'post', 'a:1:{s:7:"default";s:16:"<p class="card">";}' ] )]
	#[TestWith( [ 'post', '{"default":"<p class=\'card\'>"}' ] )]
	#[TestWith( [ 'acme_form', self::OLD ] )]
	#[TestWith( [ 'unregistered', self::OLD ] )]
	public function test_leaves_a_plugins_data( $type, $content ) {
		register_post_type( 'acme_form', [ 'capabilities' => [ 'edit_post' => 'manage_options' ] ] );
		$id = $this->add_post( $content, [ 'post_type' => $type ] );
		$this->assertSame( [ 'It is a plugin’s data, which a change could damage.' ], array_column( $this->step()[1]['items'], 'obstacle' ) );
		$this->assertSame( $content, get_post( $id )->post_content );
	}

	public function test_an_old_name_is_styled_until_it_is_retired() {
		$retire = fn ( $name ) => $this->rest( 'DELETE', '/old-names', compact( 'name' ) );
		$this->step();
		$this->step( 'panel', [ 'from' => 'tile' ] );
		$this->assertSame( ':is(.panel,.tile,.card){top:0}.other{top:1px}', $this->published() );
		$this->assertSame(
			[
				'tile' => 'panel',
				'card' => 'panel',
			],
			array_column( $this->rest( 'GET', '/old-names' )[1], 'to', 'name' )
		);
		$this->assertSame( 409, $this->step( 'card', [ 'from' => 'other' ] )[0], 'Taking an old name is a merge.' );

		$this->assertSame( 404, $retire( 'panel' )[0] );
		add_filter( 'kntnt-global-styles-minimize', '__return_null' );
		$this->assertSame( 500, $retire( 'card' )[0] );
		remove_filter( 'kntnt-global-styles-minimize', '__return_null' );
		$this->assertSame( [ 'tile' ], array_column( $retire( 'card' )[1], 'name' ) );
		$this->assertSame( ':is(.panel,.tile){top:0}.other{top:1px}', $this->published() );

		$this->assertSame( 200, $this->step( 'tile', [ 'from' => 'panel' ] )[0], 'Going back is no merge.' );
		$this->assertSame( ':is(.tile,.panel){top:0}.other{top:1px}', $this->published() );
	}

	public function test_pruning_and_shortening_keep_an_old_name() {
		$this->step();
		$this->rest(
			'POST',
			'/settings',
			[
				'prune'   => true,
				'shorten' => true,
			]
		);
		$variant = $this->services->variant_files()->current();
		$this->assertSame( ":is(.{$variant->names['tile']},.card){top:0}", $this->services->folder()->read( $variant->file ) );
	}

	public function test_asks_before_merging() {
		$this->assertSame( 'kntnt_global_styles_name_exists', $this->step( 'other' )[1]['code'] );
		$this->assertSame( 200, $this->step( 'other', [ 'merge' => true ] )[0] );
		$this->assertSame( ':is(.other,.card){top:0}:is(.other,.card){top:1px}', $this->published() );
	}

	#[TestWith( [ '' ] )]
	#[TestWith( [ 'card' ] )]
	#[TestWith( [ 'a b' ] )]
	#[TestWith( [ "a\n" ] )]
	#[TestWith( [ '"><script>' ] )]
	#[TestWith( [ 'a*/b' ] )]
	#[TestWith( [ 'alignwide' ] )]
	public function test_refuses_a_bad_name( $to ) {
		$this->assertSame( 'kntnt_global_styles_bad_name', $this->step( $to )[1]['code'] );
	}

	public function test_a_failed_save_starts_nothing() {
		$id = $this->add_post( self::OLD );
		add_filter( 'kntnt-global-styles-pre-save', '__return_null' );
		$this->assertSame( 500, $this->step()[0] );
		$this->assertSame( [ self::OLD, null, [] ], [ get_post( $id )->post_content, $this->services->rename()->pending(), $this->services->aliases()->all() ] );
	}
}
