<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Capability;

/**
 * The templates and template parts that come from files, and the patterns that they name.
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
		$facts = [ get_stylesheet(), wp_get_theme()->get( 'Version' ) ];
		foreach ( array_unique( [ get_stylesheet_directory(), get_template_directory() ] ) as $theme ) {
			foreach ( [ ...array_values( get_block_theme_folders() ), 'patterns' ] as $folder ) {
				foreach ( glob( "$theme/$folder/*.*" ) ?: [] as $file ) {
					$facts[] = basename( $file ) . filemtime( $file ) . ' ' . filesize( $file );
				}
			}
		}
		return md5( implode( "\n", $facts ) );
	}

	/**
	 * @return array<string, string> Id => content.
	 */
	public function all(): array {
		$contents = [];
		foreach ( self::TYPES as $type ) {
			foreach ( get_block_templates( [], $type ) as $template ) {
				$contents += self::with_patterns( self::id( $type, $template->slug ), $template->wp_id ? '' : $template->content, $template->content );
			}
		}
		return $contents;
	}

	/**
	 * The file behind a template that was just saved or deleted: it counts only while no edited copy hides it.
	 *
	 * @return array<string, string> Id => content.
	 */
	public function behind( \WP_Post $post ): array {
		$slug     = str_replace( '__trashed', '', $post->post_name );
		$type     = 'wp_template' === $post->post_type ? 'wp_template' : 'wp_template_part';
		$template = get_block_template( get_stylesheet() . "//$slug", $type );
		return [ self::id( $type, $slug ) => $template && ! $template->wp_id ? $template->content : '' ];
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

	public function rewrite( string $id, callable $change ): string {
		return $this->obstacle( $id );
	}

	private static function id( string $type, string $slug ): string {
		return substr( "$type/" . rawurlencode( $slug ), 0, 150 );
	}

	/**
	 * @param string $shown The content whose patterns are in use: an edited copy's, if there is one.
	 * @return array<string, string>
	 */
	private static function with_patterns( string $id, string $content, string $shown ): array {
		$contents = [ $id => $content ];
		for ( $queue = [ $shown ]; $queue; ) {
			preg_match_all( '~<!--\s+wp:pattern\s+\{[^}]*?"slug"\s*:\s*("[^"]+")~', array_pop( $queue ), $matches );
			foreach ( $matches[1] as $json ) {
				$slug    = (string) json_decode( $json );
				$pattern = self::id( 'pattern', $slug );
				if ( ! isset( $contents[ $pattern ] ) ) {
					$contents[ $pattern ] = \WP_Block_Patterns_Registry::get_instance()->get_registered( $slug )['content'] ?? '';
					$queue[]              = $contents[ $pattern ];
				}
			}
		}
		return $contents;
	}
}
