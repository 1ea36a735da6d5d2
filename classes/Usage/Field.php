<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Capability;
use Kntnt\Global_Styles\Markup\Block;
use Kntnt\Global_Styles\Markup\Class_List;
use Kntnt\Global_Styles\Markup\Content;
use Kntnt\Global_Styles\Markup\Json_Strings;
use Kntnt\Global_Styles\Markup\Other_Css;

/**
 * One stored text of a piece of content, such as a post's excerpt.
 *
 * @internal
 */
final class Field {

	public function __construct( public readonly Format $format, public readonly string $text ) {}

	/**
	 * A text in a place for HTML, where plugins also keep serialized data and JSON.
	 */
	public static function html_or_data( string $text ): self {
		$is_json = strspn( ltrim( $text ), '{[', 0, 1 ) && is_array( json_decode( $text, true ) );
		return new self( $is_json || is_serialized( $text ) ? Format::Unknown : Format::Markup, $text );
	}

	/**
	 * @return array<array-key, true> Keyed by the classes that it puts on elements.
	 */
	public function classes(): array {
		return match ( $this->format ) {
			Format::Markup, Format::Unknown => Content::classes( $this->text ),
			Format::Names, Format::Plain_Names => Class_List::split( $this->text ),
			Format::Json => Json_Strings::classes( $this->text ),
			Format::Css => [],
		};
	}

	/**
	 * @return array<array-key, mixed> Keyed by the classes that its CSS selects.
	 */
	public function selected(): array {
		return match ( $this->format ) {
			Format::Markup => Content::selected( $this->text ),
			Format::Css => Other_Css::selected( $this->text ),
			Format::Json => array_replace( [], ...array_map( Other_Css::selected_in_nested( ... ), Json_Strings::css( $this->text ) ) ),
			Format::Names, Format::Plain_Names, Format::Unknown => [],
		};
	}

	/**
	 * The text with the class renamed wherever that is safe and allowed.
	 */
	public function renamed( string $from, string $to ): string {
		return null !== $this->refusal( $from, $to ) ? $this->text : match ( $this->format ) {
			Format::Markup => Content::rename( $this->text, $from, $to ),
			Format::Names, Format::Plain_Names => Class_List::rename( $this->text, [ $from => $to ] ),
			Format::Css => Other_Css::rename( $this->text, $from, $to ),
			Format::Json => Json_Strings::rename( $this->text, $from, $to, Json_Strings::css( $this->text ) ),
			Format::Unknown => $this->text,
		};
	}

	/**
	 * Why a rename leaves the old name in some or all of the text, or null.
	 */
	public function obstacle( string $from, string $to ): ?string {
		$blocks = Format::Markup === $this->format ? Content::blocks_that_keep( $this->text, $from ) : [];
		$titles = array_unique( array_map( static fn ( Block $block ): string => $block->title(), $blocks ) );
		/* translators: %s: the names of one or more blocks. */
		return $this->refusal( $from, $to ) ?? ( $titles ? sprintf( __( 'Changing it could make a block invalid: %s.', 'kntnt-global-styles' ), wp_sprintf( '%l', $titles ) ) : null );
	}

	private function refusal( string $from, string $to ): ?string {
		if ( Format::Unknown === $this->format && isset( $this->classes()[ $from ] ) ) {
			return __( 'It is a plugin’s data, which a change could damage.', 'kntnt-global-styles' );
		}
		if ( Format::Plain_Names === $this->format && isset( $this->classes()[ $from ] ) && sanitize_html_class( $to ) !== $to ) {
			return __( 'WordPress allows only letters, digits, - and _ in a class here.', 'kntnt-global-styles' );
		}
		$is_forbidden = ! Capability::allows( 'edit_css' ) && isset( $this->selected()[ $from ] );
		return $is_forbidden ? __( 'You may not edit its CSS.', 'kntnt-global-styles' ) : null;
	}
}
