<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

use Kntnt\Global_Styles\Css\Selector_Key;
use Kntnt\Global_Styles\Css\Selectors;

/**
 * Where a statement stands: the selectors and conditions of the rules around it.
 *
 * @internal
 */
final class Scope {

	private const CONDITION = '/^@(?:media|supports|container|starting-style)\b/i';

	/** Lists that are nested multiply. */
	private const MOST_SELECTORS = 4000;

	/** @var list<string>|null */
	private ?array $selectors = null;

	/**
	 * @param string $name The key of the rule. The stylesheet itself has none.
	 */
	public function __construct( private readonly ?self $outer = null, private readonly string $name = '' ) {}

	public function inside( string $name ): self {
		return new self( $this, $name );
	}

	/**
	 * @return list<string> The outermost rule's key comes first.
	 */
	public function path(): array {
		return $this->outer ? [ ...$this->outer->path(), $this->name ] : [];
	}

	/**
	 * @return array<string, true>
	 */
	public function conditions(): array {
		return array_fill_keys( str_replace( ' ', '', array_map( strtolower( ... ), preg_grep( self::CONDITION, $this->path() ) ?: [] ) ), true );
	}

	/**
	 * What the declarations here are for: each member of the selector list, after any layer, scope or keyframes.
	 *
	 * @return list<string>
	 */
	public function subjects(): array {
		$frame = implode( '{', preg_grep( self::CONDITION, preg_grep( '/^@/', $this->path() ) ?: [], PREG_GREP_INVERT ) ?: [] );
		return array_map( static fn ( string $selector ): string => "$frame{" . Selector_Key::of( $selector ), $this->selectors() );
	}

	/**
	 * @return list<string>
	 * @throws Too_Many Past the limit.
	 */
	public function selectors(): array {
		return $this->selectors ??= match ( true ) {
			! $this->outer => [ '' ],
			str_starts_with( $this->name, '@' ) => $this->outer->selectors(),
			default => self::nested( $this->outer->selectors(), Selectors::split( $this->name ) ),
		};
	}

	/**
	 * @param list<string> $outers
	 * @param list<string> $members
	 * @return list<string>
	 */
	private static function nested( array $outers, array $members ): array {
		$selectors = [];
		foreach ( $outers as $outer ) {
			foreach ( $members as $member ) {
				if ( count( $selectors ) > self::MOST_SELECTORS || strlen( $outer ) * max( 1, substr_count( $member, '&' ) ) > self::MOST_SELECTORS ) {
					throw new Too_Many();
				}
				$selectors[] = str_contains( $member, '&' ) ? str_replace( '&', $outer, $member ) : ltrim( "$outer $member" );
			}
		}
		return $selectors;
	}
}
