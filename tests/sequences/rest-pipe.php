<?php
/**
 * Answers REST requests, a line of JSON each, for the site in the working directory. It saves a server's start for each.
 */

$_SERVER['HTTP_HOST']   = '127.0.0.1';
$_SERVER['REQUEST_URI'] = '/';
require getcwd() . '/wp-load.php';
wp_set_current_user( 1 );

for ( $line = fgets( STDIN ); false !== $line; $line = fgets( STDIN ) ) {
	$asked = json_decode( $line, true );
	wp_cache_flush();
	$request = new WP_REST_Request( $asked['method'] ?? 'GET', $asked['path'] );
	$request->set_body_params( $asked['data'] ?? [] );
	$response = rest_do_request( $request );
	echo wp_json_encode( [ $response->is_error(), $response->get_data() ] ), "\n";
}
