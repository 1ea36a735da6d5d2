<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Capability;

/**
 * Block widgets, and the two classic widgets that hold HTML.
 *
 * @internal
 */
final class Widgets implements Source {

	public const PREFIX = 'widget:';

	/** A widget type => the setting that holds its content. */
	public const FIELDS = [
		'block'       => 'content',
		'custom_html' => 'content',
		'text'        => 'text',
	];

	/**
	 * @return array<string, string> Id => content.
	 */
	public function all(): array {
		$contents = [];
		foreach ( self::FIELDS as $type => $field ) {
			foreach ( (array) get_option( "widget_$type" ) as $number => $widget ) {
				if ( is_array( $widget ) && is_string( $widget[ $field ] ?? null ) ) {
					$contents[ "$type-$number" ] = $widget[ $field ];
				}
			}
		}
		return $contents;
	}

	public function describe( string $id ): ?array {
		$content = $this->all()[ $id ] ?? null;
		if ( null === $content || ! Capability::allows( 'edit_theme_options' ) ) {
			return null;
		}
		return [
			'id'       => $id,
			'type'     => 'widget',
			'label'    => __( 'Widget', 'kntnt-global-styles' ),
			'title'    => html_entity_decode( wp_trim_words( $content, 8, '…' ) ) ?: $id,
			'edit_url' => current_theme_supports( 'widgets' ) ? admin_url( 'widgets.php' ) : '',
		];
	}

	public function obstacle( string $id ): ?string {
		return Capability::allows( 'edit_theme_options' ) ? null : __( 'You may not edit it.', 'kntnt-global-styles' );
	}

	public function rewrite( string $id, callable $change ): ?string {
		[ $type, $number ] = explode( '-', $id, 2 );

		$widgets = (array) get_option( "widget_$type" );
		$field   = self::FIELDS[ $type ];
		$content = $widgets[ $number ][ $field ] ?? null;
		if ( ! is_string( $content ) || $change( $content ) === $content ) {
			return null;
		}
		$widgets[ $number ][ $field ] = $change( $content );
		return update_option( "widget_$type", $widgets ) ? null : __( 'It could not be saved.', 'kntnt-global-styles' );
	}
}
