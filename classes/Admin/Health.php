<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Admin;

use Kntnt\Global_Styles\Storage\Folder;
use Kntnt\Global_Styles\Stylesheet\Publisher;

/**
 * Tells Site Health how the published file is doing.
 *
 * @internal
 */
final class Health {

	public function __construct( private readonly Publisher $publisher, private readonly Folder $folder ) {}

	/**
	 * @param array<string, array<string, mixed>> $tests
	 * @return array<string, array<string, mixed>>
	 */
	public function add_site_health_test( array $tests ): array {
		$tests['direct']['kntnt_global_styles'] = [
			'label' => __( 'Global stylesheet', 'kntnt-global-styles' ),
			'test'  => $this->test( ... ),
		];
		return $tests;
	}

	/**
	 * @return array<string, mixed>
	 */
	private function test(): array {
		$obstacle   = $this->folder->obstacle();
		$is_current = $this->publisher->is_current() && $this->publisher->file_is_current();
		$exists     = is_file( $this->publisher->path() );
		$findings   = [
			match ( true ) {
				$is_current && '' === $this->publisher->hash() => __( 'The stylesheet is empty, so no file is needed.', 'kntnt-global-styles' ),
			$is_current => __( 'The file exists and is current.', 'kntnt-global-styles' ),
			$exists => __( 'The file exists, but differs from the stored CSS.', 'kntnt-global-styles' ),
			default => __( 'The file is missing.', 'kntnt-global-styles' ),
			},
			$obstacle ?? __( 'Its folder can be written.', 'kntnt-global-styles' ),
			$this->publisher->path(),
		];
		$advice  = null === $obstacle
			? __( 'Open the block editor, or run “wp kntnt-global-styles rebuild”, to rebuild the file.', 'kntnt-global-styles' )
			: __( 'Let the web server write to the folder. Until then, CSS that is not in the file is printed inside every page.', 'kntnt-global-styles' );
		$is_good = $is_current && null === $obstacle;

		return [
			'test'        => 'kntnt_global_styles',
			'status'      => $is_good ? 'good' : 'recommended',
			'label'       => $is_good ? __( 'The global stylesheet is published', 'kntnt-global-styles' ) : __( 'The global stylesheet’s file needs attention', 'kntnt-global-styles' ),
			'badge'       => [
				'label' => __( 'Performance', 'kntnt-global-styles' ),
				'color' => 'blue',
			],
			'description' => '<p>' . implode( '</p><p>', array_map( esc_html( ... ), $findings ) ) . '</p>',
			'actions'     => $is_good ? '' : '<p>' . esc_html( $advice ) . '</p>',
		];
	}
}
