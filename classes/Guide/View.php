<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Guide;

use Kntnt\Global_Styles\Css\Group;

/**
 * Prints the style guide as one element.
 *
 * Its labels and controls are in the element's shadow tree, which no rule of the page can select.
 * The examples are the element's ordinary children, so the page's rules reach them. Each is shown
 * through a slot, in a box that it cannot leave. `src/style-guide/` has the styles and the script.
 *
 * @phpstan-import-type Described from \Kntnt\Global_Styles\Stylesheet\Offered_Tokens
 * @internal
 */
final class View {

	/** How a sample shows a token of each kind. */
	private const TOKEN_STYLES = [
		'color'       => 'height:100%%;background:%s',
		'gradient'    => 'height:100%%;background:%s',
		'shadow'      => 'height:100%%;background:#fff;border-radius:6px;box-shadow:%s',
		'spacing'     => 'height:20px;max-width:100%%;border-radius:3px;background:#3858e9;width:%s',
		'font-size'   => 'color:#1e1e1e;line-height:1.25;font-size:%s',
		'font-family' => 'color:#1e1e1e;line-height:1.25;font-size:24px;font-family:%s',
	];

	/** Themes style a post's content under these names. */
	private const CONTENT_CLASSES = 'entry-content single-content wp-block-post-content is-layout-flow';

	/** @var list<string> The element's ordinary children. */
	private array $children = [];

	/**
	 * @param list<Described>            $tokens
	 * @param array<array-key, int>|null $uses       By class. Null while the index is incomplete.
	 * @param bool                       $has_editor Whether the page is beside the style editor, to which a name then leads.
	 */
	public function __construct( private readonly array $tokens, private readonly Outline $outline, private readonly Examples $examples, private readonly ?array $uses, private readonly bool $has_editor ) {}

	/**
	 * @param string $css The shadow tree's.
	 */
	public function html( string $css ): string {
		$sections = [ ...$this->token_sections(), ...$this->class_sections() ];
		$shadow   = "<style>$css</style>" . $this->header( array_column( $sections, 0 ) );

		foreach ( $sections as [ $heading, $kind, $items ] ) {
			$shadow .= sprintf( '<section><h2 class="ui" tabindex="-1">%s</h2><div class="%s">%s</div></section>', self::text( $heading ), $kind, $items );
		}

		return sprintf( '<kntnt-style-guide><template shadowrootmode="open">%s</template>%s</kntnt-style-guide>', $shadow, implode( $this->children ) );
	}

	/**
	 * @param list<string> $headings
	 */
	private function header( array $headings ): string {
		$links = array_map( static fn ( string $heading, int $index ): string => sprintf( '<button type="button" data-section="%d">%s</button>', $index, self::text( $heading ) ), $headings, array_keys( $headings ) );
		$lead  = $headings
			? __( 'The colors, sizes and classes that you can choose in the editor, as this site shows them.', 'kntnt-global-styles' )
			: __( 'There is nothing to show yet. Each @token and @hint line in the stylesheet gets its place here.', 'kntnt-global-styles' );
		$title = sprintf( '<div class="ui title"><p>%s</p><h1>%s</h1><p>%s</p><nav aria-label="%s">%s</nav></div>', esc_html( get_bloginfo( 'name' ) ), esc_html__( 'Style guide', 'kntnt-global-styles' ), esc_html( $lead ), esc_attr__( 'Sections of the style guide', 'kntnt-global-styles' ), implode( $links ) );

		return $title . ( $headings ? sprintf(
			'<div class="ui tools"><input type="search" aria-label="%1$s" placeholder="%1$s"><span role="status" data-text="%2$s"></span>%3$s</div>',
			esc_attr__( 'Search the style guide', 'kntnt-global-styles' ),
			/* translators: %d: a number of tokens and classes. */
			esc_attr__( 'Found: %d', 'kntnt-global-styles' ),
			implode( array_map( fn ( Group $group ): string => $this->switches( $group, '', [] ), $this->outline->body_groups() ) )
		) : '' );
	}

	/**
	 * @return list<array{string, string, string}> The heading, the layout and the items of each.
	 */
	private function token_sections(): array {
		$kinds = [
			'color'       => [ __( 'Colors', 'kntnt-global-styles' ), 'swatches' ],
			'gradient'    => [ __( 'Gradients', 'kntnt-global-styles' ), 'swatches' ],
			'font-family' => [ __( 'Fonts', 'kntnt-global-styles' ), 'scale' ],
			'font-size'   => [ __( 'Font sizes', 'kntnt-global-styles' ), 'scale' ],
			'spacing'     => [ __( 'Spacing', 'kntnt-global-styles' ), 'scale' ],
			'shadow'      => [ __( 'Shadows', 'kntnt-global-styles' ), 'swatches shadows' ],
		];

		$sections = [];
		foreach ( $kinds as $kind => $section ) {
			$items = implode( array_map( $this->token( ... ), wp_list_filter( $this->tokens, compact( 'kind' ) ) ) );
			if ( '' !== $items ) {
				$sections[] = [ ...$section, $items ];
			}
		}

		return $sections;
	}

	/**
	 * @param Described $token
	 */
	private function token( array $token ): string {
		$style = 'all:unset;display:block;' . sprintf( self::TOKEN_STYLES[ $token['kind'] ], "var($token[variable])" ) . ';';
		$words = str_starts_with( $token['kind'], 'font-' ) ? esc_html__( 'The quick brown fox', 'kntnt-global-styles' ) : '';

		return sprintf(
			'<div data-item><div class="sample" aria-hidden="true">%s</div><div class="ui"><h3>%s</h3><code>%s</code><code class="value">%s</code></div></div>',
			$this->slot( sprintf( 'style="%s"', esc_attr( str_replace( ';', '!important;', $style ) ) ), $words ),
			self::text( $token['label'] ),
			self::text( $token['variable'] ),
			self::text( $token['value'] )
		);
	}

	/**
	 * @return list<array{string, string, string}>
	 */
	private function class_sections(): array {
		$sections = [];
		foreach ( $this->outline->sections() as $heading => $names ) {
			$sections[] = [ '' === $heading ? __( 'Classes', 'kntnt-global-styles' ) : (string) $heading, 'classes', implode( array_map( $this->entry( ... ), $names ) ) ];
		}

		return $sections;
	}

	private function entry( string $name ): string {
		$examples = $this->examples->with_parts( $name );
		$about    = $this->label( $name, 'h3' );

		foreach ( $this->outline->parts_of( $name ) as $part ) {
			$about .= sprintf( '<div class="part">%s</div>', $this->label( $part, 'h4' ) );
		}
		foreach ( $this->outline->choices_for( $name ) as $group ) {
			$about .= $this->switches( $group, $name, $examples[0]->classes_beside( $name ) );
		}
		if ( [ 'body' ] === $this->outline->group_of( $name )?->blocks ) {
			$about .= sprintf( '<p class="source">%s</p>', esc_html__( 'This class is for a whole page. Switch it on beside the search field to see all that it does.', 'kntnt-global-styles' ) );
		}
		if ( '' !== $examples[0]->pattern ) {
			/* translators: %s: a pattern's title. */
			$about .= sprintf( '<p class="source">%s</p>', esc_html( sprintf( __( 'Shown with the pattern “%s”.', 'kntnt-global-styles' ), wp_strip_all_tags( $examples[0]->pattern ) ) ) );
		}

		$slot = $this->slot( sprintf( 'class="%s"', self::CONTENT_CLASSES ), implode( array_column( $examples, 'html' ) ) );

		return "<article data-item><div class=\"ui\">$about</div><div class=\"stage\">$slot</div></article>";
	}

	private function label( string $name, string $heading ): string {
		$uses = $this->uses[ $name ] ?? 0;
		/* translators: %s: a number of posts, templates and the like. */
		$count = null === $this->uses ? __( 'Uses not counted yet', 'kntnt-global-styles' ) : sprintf( _n( '%s use', '%s uses', $uses, 'kntnt-global-styles' ), number_format_i18n( $uses ) );
		$code  = sprintf( '<code>%s</code>', self::text( $name ) );

		return sprintf(
			'<div data-class="%1$s"><%2$s>%3$s</%2$s><p>%4$s <span class="uses">%5$s</span></p></div>',
			self::text( $name ),
			$heading,
			self::text( $this->outline->description_of( $name ) ?: $name ),
			$this->has_editor ? sprintf( '<button type="button" title="%s">%s</button>', esc_attr__( 'Show its rule', 'kntnt-global-styles' ), $code ) : $code,
			esc_html( $count )
		);
	}

	/**
	 * @param string       $target The class of the element that they change, or '' for the body.
	 * @param list<string> $set    The classes that it has.
	 */
	private function switches( Group $group, string $target, array $set ): string {
		$is_one  = 'one' === $group->choose;
		$options = $is_one ? [ '', ...$group->classes ] : $group->classes;
		$checked = array_intersect( $group->classes, $set ) ?: [ '' ];
		$html    = '';

		foreach ( array_unique( $options ) as $name ) {
			$html .= sprintf(
				'<label><input type="%s" name="%s" value="%s"%s><span>%s</span></label>',
				$is_one ? 'radio' : 'checkbox',
				self::text( "$target $group->name" ),
				self::text( $name ),
				checked( in_array( $name, $checked, true ), true, false ),
				self::text( '' === $name ? _x( 'None', 'no class of a group', 'kntnt-global-styles' ) : ( $this->outline->description_of( $name ) ?: $name ) )
			);
		}

		return sprintf( '<fieldset data-target="%s"><legend>%s</legend><div>%s</div></fieldset>', self::text( $target ), self::text( $group->name ), $html );
	}

	/**
	 * Adds an ordinary child, and gives the slot that shows it.
	 */
	private function slot( string $attributes, string $html ): string {
		$name             = 'example-' . count( $this->children );
		$this->children[] = "<div slot=\"$name\" $attributes>$html</div>";

		return "<slot name=\"$name\"></slot>";
	}

	/**
	 * Unlike esc_html(), this shows a written `&amp;` as it is written.
	 */
	private static function text( string $text ): string {
		return htmlspecialchars( $text );
	}
}
