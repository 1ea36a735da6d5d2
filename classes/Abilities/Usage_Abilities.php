<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Abilities;

use Kntnt\Global_Styles\Usage\Catalogue;
use Kntnt\Global_Styles\Usage\Index;

/**
 * Lists the classes, and tells where one is used.
 *
 * @internal
 */
final class Usage_Abilities {

	private const PAGE = 100;

	public function __construct( private readonly Index $index, private readonly Catalogue $catalogue ) {}

	public function register(): void {
		$name     = Ability::field( 'string', __( 'A class name, without the dot.', 'kntnt-global-styles' ) );
		$complete = Ability::field( 'boolean', __( 'False while the site’s content is still being indexed, so that uses may be missing.', 'kntnt-global-styles' ) );

		$class = [
			'name'        => $name,
			'description' => Ability::field( 'string', __( 'The description in its hint.', 'kntnt-global-styles' ) ),
			'defined'     => Ability::field( 'boolean', __( 'Whether the stylesheet has a rule for it.', 'kntnt-global-styles' ) ),
			'uses'        => Ability::field( 'integer', __( 'How many pieces of content have it.', 'kntnt-global-styles' ) ),
			'generated'   => Ability::field( 'boolean', __( 'Whether WordPress makes this name itself.', 'kntnt-global-styles' ) ),
		];
		Ability::register(
			name: 'list-classes',
			label: __( 'List the CSS classes', 'kntnt-global-styles' ),
			description: __( 'Lists each class that the site-wide stylesheet hints or defines, or that content uses. Uses in scripts and in plugins’ own data are not counted.', 'kntnt-global-styles' ),
			input: [],
			output: [ 'classes' => Ability::list_of( $class ) ] + compact( 'complete' ),
			run: fn (): array => $this->with_completeness( [ 'classes' => $this->catalogue->classes() ] ),
		);

		$item = [
			'id'       => Ability::field( [ 'integer', 'string' ], __( 'Its ID among those of its type.', 'kntnt-global-styles' ) ),
			'type'     => Ability::field( 'string', __( 'The post type, or another kind of content.', 'kntnt-global-styles' ) ),
			'label'    => Ability::field( 'string', __( 'The name of that type.', 'kntnt-global-styles' ) ),
			'title'    => Ability::field( 'string', __( 'Its title.', 'kntnt-global-styles' ) ),
			'edit_url' => Ability::field( 'string', __( 'Where it is edited, if anywhere.', 'kntnt-global-styles' ) ),
			'obstacle' => Ability::field( [ 'string', 'null' ], __( 'Why a rename could not change it, if so.', 'kntnt-global-styles' ) ),
		];
		Ability::register(
			name: 'get-class-usage',
			label: __( 'Find where a CSS class is used', 'kntnt-global-styles' ),
			description: __( 'Lists the posts, templates, patterns, widgets and terms that have a class, a page at a time.', 'kntnt-global-styles' ),
			input: [
				'name'  => $name + [ 'minLength' => 1 ],
				'after' => Ability::field( 'string', __( 'The “next” of the page before.', 'kntnt-global-styles' ) ) + [ 'default' => '' ],
			],
			output: [
				'items'    => Ability::list_of( $item ),
				'hidden'   => Ability::field( 'integer', __( 'How many more on this page the user may not read.', 'kntnt-global-styles' ) ),
				'next'     => Ability::field( [ 'string', 'null' ], __( 'Leads to the next page, if there is one.', 'kntnt-global-styles' ) ),
				'complete' => $complete,
			],
			run: fn ( array $input ): array => $this->with_completeness( $this->catalogue->where( $input['name'], $input['after'], self::PAGE ) ),
		);
	}

	/**
	 * @param array<string, mixed> $answer
	 * @return array<string, mixed>
	 */
	private function with_completeness( array $answer ): array {
		return $answer + [ 'complete' => $this->index->is_complete() ];
	}
}
