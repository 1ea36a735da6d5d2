<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Abilities;

use Kntnt\Global_Styles\Stylesheet\Merging;
use Kntnt\Global_Styles\Stylesheet\Snapshot;
use Kntnt\Global_Styles\Stylesheet\Status;
use Kntnt\Global_Styles\Stylesheet\Store;

/**
 * Reads and saves the stylesheet.
 *
 * @internal
 */
final class Stylesheet_Abilities {

	public function __construct( private readonly Store $store, private readonly Merging $merging, private readonly Status $status ) {}

	public function register(): void {
		$css        = Ability::field( 'string', __( 'The stylesheet as it was typed.', 'kntnt-global-styles' ) );
		$stylesheet = [
			'css'     => $css,
			'version' => Ability::field( 'string', __( 'Names this text. Send it along when you save.', 'kntnt-global-styles' ) ),
			'warning' => Ability::field( [ 'string', 'null' ], __( 'What is wrong with the stored text or its file, if anything.', 'kntnt-global-styles' ) ),
		];
		Ability::register(
			name: 'get-stylesheet',
			label: __( 'Read the global stylesheet', 'kntnt-global-styles' ),
			description: __( 'Gives the site-wide stylesheet and its version. A comment such as “@hint card | A padded box” offers that class in the block editor.', 'kntnt-global-styles' ),
			input: [],
			output: $stylesheet,
			run: fn (): array => $this->describe( $this->store->read() ),
		);
		Ability::register(
			name: 'save-stylesheet',
			label: __( 'Save the global stylesheet', 'kntnt-global-styles' ),
			description: __( 'Replaces the whole site-wide stylesheet and publishes it to visitors. If the stylesheet has changed since the given version was read, it is refused, unless base is given and the changes can be merged. The earlier text stays in the history.', 'kntnt-global-styles' ),
			input: [
				'css'     => $css,
				'version' => Ability::field( 'string', __( 'The version that the text was edited from.', 'kntnt-global-styles' ) ),
				'base'    => Ability::field( [ 'string', 'null' ], __( 'The text that it was edited from. With it, changes that were published meanwhile are merged in.', 'kntnt-global-styles' ) ) + [ 'default' => null ],
			],
			output: $stylesheet,
			run: fn ( array $input ): array => $this->describe( $this->merging->save_edit( $input['css'], $input['version'], $input['base'] )[0] ),
			writes: true,
		);
	}

	/**
	 * @return array<string, string|null>
	 */
	private function describe( Snapshot $snapshot ): array {
		return [
			'css'     => $snapshot->css,
			'version' => $snapshot->version,
			'warning' => $this->status->warning(),
		];
	}
}
