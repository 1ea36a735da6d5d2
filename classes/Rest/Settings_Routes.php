<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Settings;

/**
 * Reads the settings, and changes any of them.
 *
 * @internal
 */
final class Settings_Routes {

	public function __construct( private readonly Settings $settings ) {}

	public function register(): void {
		// With a default, an argument that is left out would reset its setting.
		$args = array_map( static fn ( array $schema ): array => array_diff_key( $schema, [ 'default' => true ] ), Settings::schema() );
		Route::register(
			'/settings',
			Route::object_of( Settings::schema() ),
			[
				Route::endpoint( 'GET', fn (): array => $this->settings->all() ),
				Route::endpoint( 'POST', $this->update( ... ), $args ),
			]
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	private function update( \WP_REST_Request $request ): array {
		$this->settings->update( array_intersect_key( $request->get_params(), Settings::schema() ) );
		return $this->settings->all();
	}
}
