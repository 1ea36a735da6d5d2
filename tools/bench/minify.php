<?php
/**
 * Measures our minifier and matthiasmullie/minify on the stylesheet from standard input. The argument is the peer's autoloader, or empty for no peer.
 */

declare( strict_types = 1 );

use Kntnt\Global_Styles\Css\Minifier;

if ( '' !== $argv[1] ) {
	require $argv[1];
}
require dirname( __DIR__, 2 ) . '/autoload.php';

$css = (string) stream_get_contents( STDIN );

// Each copy gets names of its own, so that remembering repeated statements cannot flatter the result.
$tenfold = implode( "\n", array_map( static fn ( string $copy ): string => (string) preg_replace( '/^([ \t]+[\w-]+):/m', "$1$copy:", $css ), range( 'a', 'j' ) ) );

$runs    = [
	'ours'    => static fn (): string => Minifier::minify( $css ),
	'peer'    => static fn (): string => ( new MatthiasMullie\Minify\CSS( $css ) )->minify(),
	'tenfold' => static fn (): string => Minifier::minify( $tenfold ),
];
$runs    = '' === $argv[1] ? array_diff_key( $runs, [ 'peer' => true ] ) : $runs;
$results = [];
// The runs take turns, so that a busy machine slows all alike.
for ( $round = 0; $round < 21; $round++ ) {
	foreach ( $runs as $name => $run ) {
		$output = null;
		memory_reset_peak_usage();
		$memory = memory_get_usage();
		$start  = hrtime( true );
		$output = $run();
		$took   = ( hrtime( true ) - $start ) / 1e6;

		$results[ $name ] = [
			'ms'     => min( $took, $results[ $name ]['ms'] ?? INF ),
			'memory' => memory_get_peak_usage() - $memory,
			'input'  => strlen( 'tenfold' === $name ? $tenfold : $css ),
			'raw'    => strlen( $output ),
			'gzip'   => $results[ $name ]['gzip'] ?? strlen( (string) gzencode( $output, 9 ) ),
		];
	}
}
fwrite( STDOUT, json_encode( $results, JSON_THROW_ON_ERROR ) );
