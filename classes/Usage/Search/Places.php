<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage\Search;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Storage\Options;
use Kntnt\Global_Styles\Usage\Post_Fields;
use Kntnt\Global_Styles\Usage\Posts;
use Kntnt\Global_Styles\Usage\Table;
use Kntnt\Global_Styles\Usage\Terms;
use Kntnt\Global_Styles\Usage\Widgets;

/**
 * The tables in which WordPress keeps text, and how a row of each is described. Revisions and transients are left out.
 *
 * @phpstan-import-type Description from \Kntnt\Global_Styles\Usage\Source
 * @internal
 */
final class Places {

	public function __construct( private readonly Table $index, private readonly Posts $posts, private readonly Terms $terms ) {}

	public static function in_content(): string {
		return __( 'It is named in a shortcode, a script or a block’s settings.', 'kntnt-global-styles' );
	}

	/**
	 * @return list<Area>
	 */
	public function areas(): array {
		global $wpdb;
		$is_post     = $wpdb->prepare( "(post_type <> 'revision' OR post_name LIKE %s) AND post_status <> 'auto-draft'", '%-autosave-%' );
		$of_revision = "EXISTS (SELECT 1 FROM $wpdb->posts WHERE ID = post_id AND post_type = 'revision')";
		return [
			new Rows( $this->index, $wpdb->posts, [ 'ID', 'post_type', 'post_parent' ], [ 'post_title', 'post_excerpt', 'post_content' ], $is_post, $this->post( ... ) ),
			new Rows( $this->index, $wpdb->postmeta, [ 'meta_id', 'post_id', 'meta_key' ], [ 'meta_value' ], "NOT $of_revision", $this->post_meta( ... ) ),
			new Rows( $this->index, $wpdb->options, [ 'option_id', 'option_name' ], [ 'option_value' ], self::is_setting(), self::option( ... ) ),
			new Rows( $this->index, $wpdb->term_taxonomy, [ 'term_taxonomy_id' ], [ 'description' ], '1 = 1', $this->term( ... ) ),
			new Rows( $this->index, $wpdb->termmeta, [ 'meta_id', 'term_id', 'meta_key' ], [ 'meta_value' ], '1 = 1', $this->term_meta( ... ) ),
			new Rows( $this->index, $wpdb->comments, [ 'comment_ID', 'comment_author' ], [ 'comment_content' ], "comment_approved IN ('0', '1') AND comment_content LIKE '%<%'", self::comment( ... ) ),
			new Rows( $this->index, $wpdb->usermeta, [ 'umeta_id', 'user_id', 'meta_key' ], [ 'meta_value' ], "meta_key <> 'session_tokens'", self::user_meta( ... ) ),
		];
	}

	private static function is_setting(): string {
		global $wpdb;
		$tests = [];
		foreach ( [ '_transient_', '_site_transient_', Options::PREFIX ] as $prefix ) {
			$tests[] = $wpdb->prepare( 'option_name NOT LIKE %s', $wpdb->esc_like( $prefix ) . '%' );
		}
		foreach ( array_keys( Widgets::FIELDS ) as $type ) {
			$tests[] = $wpdb->prepare( 'option_name <> %s', "widget_$type" );
		}
		// Our own settings hold the safelist.
		return $wpdb->prepare( '(option_name = %s OR ', Options::PREFIX . '_settings' ) . implode( ' AND ', $tests ) . ')';
	}

	private function post( string $id, string $type, string $parent_id ): Place {
		return 'revision' === $type
			? new Place( self::part_of( $this->posts->describe( $parent_id ), __( 'autosave', 'kntnt-global-styles' ) ), __( 'It is someone’s unsaved work.', 'kntnt-global-styles' ) )
			: new Place( $this->posts->describe( $id ), self::in_content(), Posts::PREFIX . $id );
	}

	private function post_meta( string $id, string $post_id, string $key ): Place {
		return self::field( $this->posts->describe( $post_id ), $key, isset( Post_Fields::META[ $key ] ) ? Posts::PREFIX . $post_id : null );
	}

	private function term( string $id ): Place {
		return new Place( $this->terms->describe( $id ), self::in_content(), Terms::PREFIX . $id );
	}

	private function term_meta( string $id, string $term_id, string $key ): Place {
		$term = get_term( (int) $term_id );
		return self::field( $term instanceof \WP_Term ? $this->terms->describe( (string) $term->term_taxonomy_id ) : null, $key );
	}

	private static function user_meta( string $id, string $user_id, string $key ): Place {
		$user = get_userdata( (int) $user_id );
		$seen = $user && Capability::allows( 'edit_user', $user->ID );
		return self::field( $seen ? self::describe( $user->ID, 'user', __( 'User', 'kntnt-global-styles' ), $user->display_name, "user-edit.php?user_id=$user->ID" ) : null, $key );
	}

	private static function option( string $id, string $name ): Place {
		$description = self::describe( $name, 'option', __( 'Option', 'kntnt-global-styles' ), $name );
		return new Place( Capability::allows( 'manage_options' ) ? $description : null, __( 'It is a setting of the theme or a plugin.', 'kntnt-global-styles' ) );
	}

	private static function comment( string $id, string $author ): Place {
		$description = self::describe( (int) $id, 'comment', __( 'Comment', 'kntnt-global-styles' ), $author, "comment.php?action=editcomment&c=$id" );
		return new Place( Capability::allows( 'moderate_comments' ) ? $description : null, __( 'It is someone’s comment.', 'kntnt-global-styles' ) );
	}

	/**
	 * @param Description|null $owner
	 */
	private static function field( ?array $owner, string $key, ?string $item = null ): Place {
		return new Place( self::part_of( $owner, $key ), __( 'It is a custom field, whose format is a plugin’s or the theme’s.', 'kntnt-global-styles' ), $item );
	}

	/**
	 * @param Description|null $owner
	 * @return Description|null
	 */
	private static function part_of( ?array $owner, string $part ): ?array {
		/* translators: 1: a kind of content, such as Page, 2: a part of it, such as the name of a custom field. */
		return $owner ? array_replace( $owner, [ 'label' => sprintf( __( '%1$s, %2$s', 'kntnt-global-styles' ), $owner['label'], $part ) ] ) : null;
	}

	/**
	 * @return Description
	 */
	public static function describe( int|string $id, string $type, string $label, string $title, string $screen = '' ): array {
		$edit_url = '' === $screen ? '' : admin_url( $screen );
		return compact( 'id', 'type', 'label', 'title', 'edit_url' );
	}
}
