<?php
/**
 * Times a merge of the stylesheet from standard input, with 100 edits a side for each copy of it.
 */

declare( strict_types = 1 );

use Kntnt\Global_Styles\Css\Merge\Merge;

require dirname( __DIR__, 2 ) . '/autoload.php';

$css     = (string) stream_get_contents( STDIN );
$results = [];
foreach ( [ 1, 10 ] as $copies ) {
	$base = implode( "\n", array_map( static fn ( int $copy ): string => (string) preg_replace( '/\.([a-z])/', ".c$copy-$1", $css ), range( 1, $copies ) ) );
	// Each side edits a value in rules of its own, spread over the whole text.
	$rules = preg_split( '/(?<=\n}\n)/', $base ) ?: [];
	$sides = [ $rules, $rules ];
	for ( $edit = 0; $edit < 200 * $copies; $edit++ ) {
		$index                        = intdiv( $edit * count( $rules ), 200 * $copies );
		$sides[ $edit % 2 ][ $index ] = (string) preg_replace( '/: [^;\n]+;\n/', ": var(--edit-$edit);\n", $rules[ $index ], 1 );
	}
	[ $mine, $theirs ] = array_map( implode( ... ), $sides );

	$best = INF;
	memory_reset_peak_usage();
	for ( $round = 0; $round < 5; $round++ ) {
		$start = hrtime( true );
		$merge = Merge::of( $base, $mine, $theirs );
		$best  = min( $best, ( hrtime( true ) - $start ) / 1e6 );
	}
	$results[] = [ strlen( $base ), 100 * $copies, count( $merge->clashes ), round( $best ), round( memory_get_peak_usage() / 1e6 ) ];
}
fwrite( STDOUT, json_encode( $results, JSON_THROW_ON_ERROR ) );
