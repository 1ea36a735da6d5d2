import { withMariaDb } from '../lib/services';
import { Site } from '../lib/site';
import { printTable } from './report';

/** Rows of 500 bytes. One in a hundred has the class, and one in ten has its name as a word. */
const GROW = `global $wpdb;
	$count = (int) $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->postmeta" );
	foreach ( array_chunk( range( $count + 1, $input ), 1000 ) as $numbers ) {
		$rows = array_map( fn ( $n ) => $wpdb->prepare( '(1, %s, %s)', "field_$n", ( $n % 100 ? '<p>' : '<p class="note">' ) . ( $n % 10 ? '' : 'Take note. ' ) . str_repeat( 'Some words. ', 41 ) . '</p>' ), $numbers );
		$wpdb->query( "INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) VALUES " . implode( ',', $rows ) );
	}`;

const SEARCH = `wp_set_current_user( 1 );
	$search = ( new Kntnt\\Global_Styles\\Services( WP_PLUGIN_DIR . '/kntnt-global-styles/kntnt-global-styles.php' ) )->search();
	memory_reset_peak_usage();
	$start = microtime( true );
	for ( $found = $steps = 0, $after = ''; null !== $after; $after = $step['next'], $steps++ ) {
		$step   = $search->step( [ 'note' ], '', $after );
		$found += count( $step['items'] );
	}
	return [ $found, $steps, microtime( true ) - $start, memory_get_peak_usage() ];`;

export const mentions = (): Promise< void > =>
	withMariaDb( async ( socket ) => {
		const site = await Site.create( 'bench-mentions', {
			plugin: 'zip',
			socket,
		} );
		try {
			const rows = [ 10_000, 100_000, 500_000 ].map( ( count ) => {
				site.php( GROW, count );
				const [ found, steps, seconds, memory ] =
					site.php< [ number, number, number, number ] >( SEARCH );
				return [
					count,
					found,
					steps,
					seconds.toFixed( 2 ),
					( memory / 1e6 ).toFixed( 1 ),
				];
			} );
			printTable(
				[ 'Meta rows', 'Mentions', 'Steps', 'Time (s)', 'Peak (MB)' ],
				rows
			);
		} finally {
			site.remove();
		}
	} );
