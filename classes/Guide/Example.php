<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Guide;

/**
 * Some rendered blocks that show a class.
 *
 * @internal
 */
final class Example {

	/**
	 * @param string $block   The type of the outer block.
	 * @param string $pattern The title of the pattern that it is, or '' for a sample.
	 */
	public function __construct( public readonly string $html, public readonly string $block, public readonly string $pattern = '' ) {}

	/**
	 * @return list<string> The classes of the first element that has a class.
	 */
	public function classes_beside( string $name ): array {
		$tags = new \WP_HTML_Tag_Processor( $this->html );

		return $tags->next_tag( [ 'class_name' => $name ] ) ? [ ...$tags->class_list() ] : [];
	}

	/**
	 * The same with one more class on the first element that has another.
	 *
	 * @param list<string> $rivals The classes that it loses.
	 */
	public function with_class( string $name, string $beside, array $rivals ): self {
		$tags = new \WP_HTML_Tag_Processor( $this->html );
		if ( $tags->next_tag( [ 'class_name' => $beside ] ) ) {
			array_map( $tags->remove_class( ... ), $rivals );
			$tags->add_class( $name );
		}

		return new self( $tags->get_updated_html(), $this->block, $this->pattern );
	}
}
