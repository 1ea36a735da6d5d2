<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize;

use Kntnt\Global_Styles\Storage\Options;

/**
 * What page views have taught. Visitors cannot make it grow past the stylesheet's own names.
 *
 * - used: classes that a page needed though their rules were dropped
 * - elements: tags, ids and attributes likewise
 * - mentioned: shortened classes that a page depends on the spelling of
 * - taken: short names that a page uses for something else
 * - assets: the local scripts and stylesheets that pages load, with their stamps
 * - unread: the site's styles and scripts that we could not read, by their address without its values
 *
 * @phpstan-type Learned array{used: array<array-key, true>, elements: array<string, true>, mentioned: array<array-key, true>, taken: array<array-key, true>, assets: array<string, string>, unread: array<array-key, string>}
 * @internal
 */
final class Lessons {

	public const MAX_ASSETS = 400;

	public const MAX_UNREAD = 20;

	private const OPTION = Options::PREFIX . '_learned';

	private const NONE = [
		'used'      => [],
		'elements'  => [],
		'mentioned' => [],
		'taken'     => [],
		'assets'    => [],
		'unread'    => [],
	];

	public function __construct( private readonly Options $options ) {}

	/**
	 * @return Learned
	 */
	public function all(): array {
		/** @var Learned */
		return array_intersect_key( $this->options->fresh( self::OPTION ), self::NONE ) + self::NONE;
	}

	/**
	 * Writes only if something is new.
	 *
	 * @param Learned $found
	 */
	public function add( array $found ): void {
		$this->revise( static fn ( array $known ): array => array_replace_recursive( $known, $found ) );
	}

	/**
	 * Drops the classes and files that are gone.
	 *
	 * @param array<array-key, mixed> $classes The stylesheet's classes, as keys.
	 * @param array<string, true> $elements Its tags, ids and attributes.
	 */
	public function tidy( array $classes, array $elements ): void {
		$this->revise(
			static fn ( array $known ): array => [
				'used'      => array_intersect_key( $known['used'], $classes ),
				'elements'  => array_intersect_key( $known['elements'], $elements ),
				'mentioned' => array_intersect_key( $known['mentioned'], $classes ),
				'taken'     => $known['taken'],
				'assets'    => array_filter( $known['assets'], is_file( ... ), ARRAY_FILTER_USE_KEY ),
				'unread'    => $known['unread'],
			]
		);
	}

	public function forget(): void {
		$this->options->delete( self::OPTION );
	}

	/**
	 * @param callable(array<string, array<array-key, mixed>>): array<string, array<array-key, mixed>> $revise
	 */
	private function revise( callable $revise ): void {
		$this->options->change(
			self::OPTION,
			static function ( array $stored ) use ( $revise ): ?array {
				$known             = array_replace( self::NONE, array_intersect_key( $stored, self::NONE ) );
				$revised           = $revise( $known );
				$revised['assets'] = array_slice( $revised['assets'], 0, self::MAX_ASSETS );
				$revised['unread'] = array_slice( $revised['unread'], 0, self::MAX_UNREAD, true );
				return $revised === $known ? null : $revised;
			}
		);
	}
}
