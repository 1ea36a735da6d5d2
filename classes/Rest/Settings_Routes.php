<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Rest;

use Kntnt\Global_Styles\Optimize\Build\Optimizer;
use Kntnt\Global_Styles\Settings;

/**
 * Reads the settings, and changes any of them.
 *
 * @internal
 */
final class Settings_Routes {

	public function __construct( private readonly Settings $settings, private readonly Optimizer $optimizer ) {}

	public function register(): void {
		Route::register(
			'/settings',
			Route::object_of( Settings::schema() ),
			[
				Route::endpoint( 'GET', fn (): array => $this->settings->all() ),
				Route::endpoint( 'POST', $this->update( ... ), Settings::schema() ),
			]
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	private function update( \WP_REST_Request $request ): array {
		$this->optimizer->change_settings( array_intersect_key( $request->get_params(), Settings::schema() ) );
		return $this->settings->all();
	}
}
