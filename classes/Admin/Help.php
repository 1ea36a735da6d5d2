<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Admin;

/**
 * The screen's Help tabs.
 *
 * @internal
 */
final class Help {

	public static function add_to( \WP_Screen $screen ): void {
		$tabs = [
			'overview' => [ __( 'Overview', 'kntnt-global-styles' ), self::overview() ],
			'hints'    => [ __( 'Classes and hints', 'kntnt-global-styles' ), self::hints() ],
			'preview'  => [ __( 'Site preview', 'kntnt-global-styles' ), self::preview() ],
			'keys'     => [ __( 'Keyboard', 'kntnt-global-styles' ), self::keys() ],
		];
		foreach ( $tabs as $id => [ $title, $content ] ) {
			$screen->add_help_tab( compact( 'title', 'content' ) + [ 'id' => "kntnt-global-styles-$id" ] );
		}
	}

	private static function overview(): string {
		return self::paragraphs(
			__( 'This is one stylesheet for the whole site. What you type shows at once in the site preview, and only you see it until you press Publish CSS.', 'kntnt-global-styles' ),
			__( 'Classes shows where each class is used, and renames it. Optimize can drop unused rules and shorten class names for visitors. History brings back an earlier version.', 'kntnt-global-styles' ),
			__( 'This browser keeps what you have not published, and offers it again after a reload or a crash. If someone else publishes meanwhile, their changes are merged with yours.', 'kntnt-global-styles' ),
		);
	}

	private static function hints(): string {
		return self::paragraphs( __( 'A hint is a comment with a class name and, if you like, a description:', 'kntnt-global-styles' ) )
			. '<p><code dir="ltr">/* @hint padded-box | ' . esc_html__( 'A padded box with a border', 'kntnt-global-styles' ) . ' */</code></p>'
			. self::paragraphs( __( 'The block editor suggests each hinted class. Select a block there, and pick its classes in the Global Styles panel.', 'kntnt-global-styles' ), __( 'A line such as “@token color --brand | Brand” offers a variable in WordPress’s own pickers. Style guide, above the site preview, shows all tokens and hinted classes.', 'kntnt-global-styles' ) );
	}

	private static function preview(): string {
		return self::paragraphs(
			__( 'The preview is your real site, so its links and forms work. Follow them, or type an address, to reach the page that you want to style.', 'kntnt-global-styles' ),
			__( 'Press Pick an element and click anything on the page to see and edit its rules, or to start a rule for one of its classes.', 'kntnt-global-styles' ),
			__( 'It always has the real class names and every rule, whatever Optimize does for visitors.', 'kntnt-global-styles' ),
		);
	}

	private static function keys(): string {
		$keys = [
			__( 'Ctrl+S publishes. On a Mac, use ⌘ for Ctrl.', 'kntnt-global-styles' ),
			__( 'Ctrl+Shift+G goes to the text, also from inside the site preview.', 'kntnt-global-styles' ),
			__( 'Ctrl+Space completes, Ctrl+F searches, and Ctrl+Shift+O goes to a class or a variable.', 'kntnt-global-styles' ),
			__( 'F8 goes to the next problem, and Ctrl+. mends it.', 'kntnt-global-styles' ),
			__( 'While you pick an element, the arrow keys move through the page, Enter picks and Escape cancels.', 'kntnt-global-styles' ),
		];
		return '<ul><li>' . implode( '</li><li>', array_map( esc_html( ... ), $keys ) ) . '</li></ul>';
	}

	private static function paragraphs( string ...$texts ): string {
		return '<p>' . implode( '</p><p>', array_map( esc_html( ... ), $texts ) ) . '</p>';
	}
}
