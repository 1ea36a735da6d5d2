<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Admin;

use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Integrations\Cache;
use Kntnt\Global_Styles\Integrations\Caches;
use Kntnt\Global_Styles\Storage\Folder;
use Kntnt\Global_Styles\Stylesheet\Page_Caches;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Stylesheet\Status;
use Kntnt\Global_Styles\Usage\Index;

/**
 * Tells Site Health how the stylesheet, its file and the index are doing.
 *
 * @internal
 */
final class Health {

	public function __construct(
		private readonly Status $status,
		private readonly Publisher $publisher,
		private readonly Folder $folder,
		private readonly Index $index,
		private readonly Page_Caches $caches,
	) {}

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
		$damage = $this->status->damage();
		if ( null !== $damage ) {
			return self::result( 'critical', __( 'The global stylesheet is damaged', 'kntnt-global-styles' ), [ $damage ] );
		}
		$obstacle   = $this->folder->obstacle();
		$is_current = $this->publisher->is_current() && $this->publisher->file_is_intact();
		$no_table   = $this->index_trouble();
		$findings   = [ $this->describe_file( $is_current ), $obstacle ?? __( 'Its folder can be written.', 'kntnt-global-styles' ), $this->publisher->path(), $this->describe_caches(), $no_table ];

		if ( ! $is_current || null !== $obstacle ) {
			$advice = null === $obstacle
				? $this->publisher->last_error() ?? __( 'Open the block editor, or run “wp kntnt-global-styles rebuild”, to rebuild the file.', 'kntnt-global-styles' )
				: __( 'Let the web server write to the folder. Until then, CSS that is not in the file is printed inside every page.', 'kntnt-global-styles' );
			return self::result( 'recommended', __( 'The global stylesheet’s file needs attention', 'kntnt-global-styles' ), $findings, $advice );
		}
		return null === $no_table
			? self::result( 'good', __( 'The global stylesheet is published', 'kntnt-global-styles' ), $findings )
			: self::result( 'recommended', __( 'The global stylesheet’s index cannot be built', 'kntnt-global-styles' ), $findings );
	}

	private function describe_file( bool $is_current ): string {
		if ( $is_current ) {
			return '' === $this->publisher->hash() ? __( 'The stylesheet is empty, so no file is needed.', 'kntnt-global-styles' ) : __( 'The file exists and is current.', 'kntnt-global-styles' );
		}
		return is_file( $this->publisher->path() ) ? __( 'The file exists, but differs from the stored CSS.', 'kntnt-global-styles' ) : __( 'The file is missing.', 'kntnt-global-styles' );
	}

	private function describe_caches(): string {
		$names = wp_sprintf( '%l', array_map( static fn ( Cache $cache ): string => $cache->name(), Caches::present() ) );
		if ( '' === $names ) {
			return __( 'No caching plugin that we can purge was found. Purge any other page cache after you publish, rename a class or change how the CSS is optimized.', 'kntnt-global-styles' );
		}
		/* translators: %s: the names of one or more plugins. */
		return sprintf( $this->caches->is_wanted() ? __( 'Purged when the CSS changes: %s.', 'kntnt-global-styles' ) : __( 'Found, but a filter keeps us from purging: %s.', 'kntnt-global-styles' ), $names );
	}

	private function index_trouble(): ?string {
		try {
			$this->index->check_table();
			return null;
		} catch ( Failure $failure ) {
			return $failure->getMessage();
		}
	}

	/**
	 * @param list<string|null> $findings
	 * @return array<string, mixed>
	 */
	private static function result( string $status, string $label, array $findings, string $advice = '' ): array {
		return [
			'test'        => 'kntnt_global_styles',
			'status'      => $status,
			'label'       => $label,
			'badge'       => [
				'label' => __( 'Performance', 'kntnt-global-styles' ),
				'color' => 'blue',
			],
			'description' => self::paragraphs( array_map( esc_html( ... ), array_filter( $findings ) ) ),
			'actions'     => self::paragraphs( [ esc_html( $advice ), Links::to_screen() ] ),
		];
	}

	/**
	 * @param array<string> $contents HTML. What is empty is left out.
	 */
	private static function paragraphs( array $contents ): string {
		return implode( '', array_map( static fn ( string $html ): string => "<p>$html</p>", array_filter( $contents ) ) );
	}
}
