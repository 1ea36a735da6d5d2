<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Storage\Database;
use Kntnt\Global_Styles\Storage\Options;

defined( 'ABSPATH' ) || exit;

/**
 * Block widgets, and the classic widgets that hold HTML or classes.
 *
 * @internal
 */
final class Widgets implements Source {

	public const PREFIX = 'widget:';

	/** A widget type => its settings that can have classes. */
	public const FIELDS = [
		'block'       => [ 'content' => Format::Markup ],
		'custom_html' => [ 'content' => Format::Markup ],
		'text'        => [ 'text' => Format::Markup ],
		'media_image' => [
			'caption'       => Format::Markup,
			'image_classes' => Format::Plain_Names,
			'link_classes'  => Format::Plain_Names,
		],
	];

	public function __construct( private readonly Options $options ) {}

	/**
	 * @return array<string, array<string, Field>> Id => its fields.
	 */
	public function all(): array {
		$widgets = [];
		foreach ( self::FIELDS as $type => $formats ) {
			foreach ( array_filter( (array) get_option( "widget_$type" ), is_array( ... ) ) as $number => $settings ) {
				foreach ( $formats as $name => $format ) {
					if ( is_string( $settings[ $name ] ?? null ) ) {
						$widgets[ "$type-$number" ][ $name ] = new Field( $format, $settings[ $name ] );
					}
				}
			}
		}
		return $widgets;
	}

	public function fields( string $id ): array {
		return $this->all()[ $id ] ?? [];
	}

	public function describe( string $id ): ?array {
		$fields = $this->fields( $id );
		if ( ! $fields || ! Capability::allows( 'edit_theme_options' ) ) {
			return null;
		}
		return [
			'id'       => $id,
			'type'     => 'widget',
			'label'    => __( 'Widget', 'kntnt-global-styles' ),
			'title'    => html_entity_decode( wp_trim_words( reset( $fields )->text, 8, '…' ) ) ?: $id,
			'edit_url' => current_theme_supports( 'widgets' ) ? admin_url( 'widgets.php' ) : '',
		];
	}

	public function obstacle( string $id ): ?string {
		return Capability::allows( 'edit_theme_options' ) ? null : __( 'You may not edit it.', 'kntnt-global-styles' );
	}

	/**
	 * Not through get_option() and update_option(), whose filters would change the type's other widgets too.
	 */
	public function write( string $id, array $texts ): ?string {
		global $wpdb;
		[ $type, $number ] = explode( '-', $id, 2 );

		$option  = "widget_$type";
		$widgets = $this->options->fresh( $option );
		foreach ( array_intersect_key( $this->fields( $id ), $texts ) as $name => $field ) {
			if ( ( $widgets[ $number ][ $name ] ?? null ) !== $field->text ) {
				return __( 'A plugin shows other text than is stored.', 'kntnt-global-styles' );
			}
			$widgets[ $number ][ $name ] = $texts[ $name ];
		}
		if ( false === $wpdb->update( $wpdb->options, [ 'option_value' => maybe_serialize( $widgets ) ], [ 'option_name' => $option ] ) ) {
			return Database::failure()->getMessage();
		}
		wp_cache_delete_multiple( [ $option, 'alloptions' ], 'options' );
		return null;
	}
}
