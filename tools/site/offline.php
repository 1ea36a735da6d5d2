<?php
/**
 * Plugin Name: Offline site
 * Description: Keeps a demo or test site from asking for what WP_HTTP_BLOCK_EXTERNAL would refuse.
 */

declare( strict_types = 1 );

foreach ( [ 'core', 'plugins', 'themes' ] as $kind ) {
	remove_action( 'admin_init', "_maybe_update_$kind" );
	add_filter(
		"pre_site_transient_update_$kind",
		static fn (): object => (object) [
			'last_checked'    => time(),
			'version_checked' => wp_get_wp_version(),
			'updates'         => [],
		]
	);
}
remove_action( 'init', 'wp_schedule_update_checks' );
remove_action( 'load-plugins.php', 'wp_update_plugins' );
remove_action( 'load-themes.php', 'wp_update_themes' );
remove_action( 'upgrader_process_complete', 'wp_version_check' );
remove_action( 'enqueue_block_editor_assets', 'wp_enqueue_editor_block_directory_assets' );
add_filter( 'should_load_remote_block_patterns', '__return_false' );
add_filter( 'pre_option_show_avatars', '__return_zero' );
add_filter( 'pre_site_option_can_compress_scripts', '__return_zero' );
add_filter( 'pre_wp_mail', '__return_true' );

// Installing a plugin asks for updates, and logs a warning unless it gets an answer.
add_filter(
	'pre_http_request',
	static fn ( mixed $answer, array $args, string $url ): mixed => 'api.wordpress.org' === wp_parse_url( $url, PHP_URL_HOST ) ? [
		'response' => [ 'code' => 503 ],
		'body'     => '',
	] : $answer,
	10,
	3
);
