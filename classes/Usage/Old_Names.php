<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Usage;

use Kntnt\Global_Styles\Css\Selectors;
use Kntnt\Global_Styles\Failure;
use Kntnt\Global_Styles\Stylesheet\Aliases;
use Kntnt\Global_Styles\Stylesheet\Publisher;
use Kntnt\Global_Styles\Stylesheet\Store;

/**
 * Lists and retires the names that classes had before they were renamed.
 *
 * @internal
 */
final class Old_Names {

	public function __construct(
		private readonly Aliases $aliases,
		private readonly Store $store,
		private readonly Publisher $publisher,
		private readonly Rename $rename,
	) {}

	/**
	 * @return list<array{name: string, to: string, defined: bool}> A name that is `defined` has rules of its own again, and gets only those.
	 */
	public function all(): array {
		$aliases = $this->aliases->all();
		$defined = $aliases ? Selectors::count_classes( $this->store->read()->css ) : [];
		$rows    = [];
		foreach ( $aliases as $name => $to ) {
			$rows[] = [
				'name'    => (string) $name,
				'to'      => $to,
				'defined' => isset( $defined[ $name ] ),
			];
		}
		return $rows;
	}

	/**
	 * @throws Failure If the name cannot be retired.
	 */
	public function check( string $name ): void {
		if ( ! isset( $this->aliases->all()[ $name ] ) ) {
			/* translators: %s: a class name. */
			throw new Failure( 'no_old_name', sprintf( __( '“%s” is not an old name.', 'kntnt-global-styles' ), $name ), 404 );
		}
		$job = $this->rename->pending();
		if ( $job && $job['from'] === $name ) {
			throw Rename::unfinished( $job );
		}
	}

	/**
	 * Stops styling an old name.
	 *
	 * @throws Failure If it is still styled.
	 */
	public function retire( string $name ): void {
		$this->check( $name );
		$earlier = $this->aliases->all();
		$this->aliases->remove( $name );
		try {
			$this->publisher->rebuild();
		} catch ( Failure $failure ) {
			$this->aliases->set( $earlier );
			throw $failure;
		}
	}
}
