<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Storage\File_Tree;

defined( 'ABSPATH' ) || exit;

/**
 * The templates and template parts that come from files, and the patterns of the theme and plugins.
 * An id is a type and a URL-encoded slug, such as `wp_template/single`.
 *
 * @internal
 */
final class Theme_Files implements Source {

	public const PREFIX = 'theme:';

	public const TYPES = [ 'wp_template', 'wp_template_part' ];

	/**
	 * Changes when the theme is switched, updated or edited.
	 */
	public function fingerprint(): string {
		$facts = [ get_stylesheet(), wp_get_theme()->get( 'Version' ), get_option( 'active_plugins' ) ];
		foreach ( array_unique( [ get_stylesheet(), get_template() ] ) as $slug ) {
			$theme = wp_get_theme( $slug );
			// Core caches this list, so it can change later than the files do.
			$facts[] = array_keys( $theme->get_block_patterns() );
			foreach ( [ ...array_values( $theme->get_block_template_folders() ), 'patterns' ] as $folder ) {
				foreach ( File_Tree::walk( $theme->get_stylesheet_directory() . "/$folder" ) as $name => $file ) {
					$facts[] = [ $name, filemtime( $file ), filesize( $file ) ];
				}
			}
		}
		return md5( (string) wp_json_encode( $facts ) );
	}

	/**
	 * @return array<string, array<string, Field>> Id => its fields.
	 */
	public function all(): array {
		$contents = [];
		foreach ( self::TYPES as $type ) {
			foreach ( get_block_templates( [], $type ) as $template ) {
				$contents[ self::id( $type, $template->slug ) ] = $template->wp_id ? '' : $template->content;
			}
		}
		foreach ( \WP_Block_Patterns_Registry::get_instance()->get_all_registered() as $pattern ) {
			$is_core = 1 === preg_match( '~^(?:core|pattern-directory)\b~', $pattern['source'] ?? '' );
			$contents[ self::id( 'pattern', $pattern['name'] ) ] = $is_core ? '' : $pattern['content'] ?? '';
		}
		return array_map( self::fields_of( ... ), $contents );
	}

	public function fields( string $id ): array {
		[ $type, $slug ] = array_map( rawurldecode( ... ), explode( '/', $id, 2 ) );
		if ( 'wp_template' !== $type && 'wp_template_part' !== $type ) {
			return self::fields_of( \WP_Block_Patterns_Registry::get_instance()->get_registered( $slug )['content'] ?? '' );
		}
		$template = get_block_template( get_stylesheet() . "//$slug", $type );
		return self::fields_of( $template && ! $template->wp_id ? $template->content : '' );
	}

	/**
	 * The file behind a template that was just saved or deleted: it counts only while no edited copy hides it.
	 *
	 * @return array<string, array<string, Field>> Id => its fields.
	 */
	public function behind( \WP_Post $post ): array {
		$id = self::id( $post->post_type, str_replace( '__trashed', '', $post->post_name ) );
		return [ $id => $this->fields( $id ) ];
	}

	public function describe( string $id ): ?array {
		if ( ! Capability::allows( 'edit_theme_options' ) ) {
			return null;
		}
		[ $type, $slug ] = array_map( rawurldecode( ... ), explode( '/', $id, 2 ) );

		$is_pattern = ! in_array( $type, self::TYPES, true );
		$full_id    = $is_pattern ? $slug : get_stylesheet() . "//$slug";
		$title      = $is_pattern ? \WP_Block_Patterns_Registry::get_instance()->get_registered( $slug )['title'] ?? null : get_block_template( $full_id, $type )?->title;
		return [
			'id'       => $full_id,
			'type'     => $type,
			'label'    => match ( $type ) {
				'wp_template' => __( 'Template file', 'kntnt-global-styles' ),
			'wp_template_part' => __( 'Template part file', 'kntnt-global-styles' ),
			default => __( 'Pattern file', 'kntnt-global-styles' ),
			},
			'title'    => $title ?: $slug,
			'edit_url' => $is_pattern ? '' : admin_url( 'site-editor.php?canvas=edit&p=' . rawurlencode( "/$type/$full_id" ) ),
		];
	}

	public function obstacle( string $id ): string {
		return __( 'It is a file of the theme or a plugin.', 'kntnt-global-styles' );
	}

	public function write( string $id, array $texts ): string {
		return $this->obstacle( $id );
	}

	private static function id( string $type, string $slug ): string {
		return substr( "$type/" . rawurlencode( $slug ), 0, 150 );
	}

	/**
	 * @return array<string, Field>
	 */
	private static function fields_of( string $content ): array {
		return [ 'content' => new Field( Format::Markup, $content ) ];
	}
}
