import { withMariaDb } from '../lib/services';
import { PASSWORD, Site } from '../lib/site';
import { request } from '@playwright/test';
import { FRAMEWORKS } from '../lib/corpus';
import { median, printTable } from './report';

/** PHP for a post of 30 blocks and 20 different classes, out of 500. */
const CONTENT = `$content = function ( int $n ): string {
	for ( $html = '', $block = 0; $block < 30; $block++ ) {
		$class = 'item-' . ( $n * 7 + $block % 20 * 23 ) % 500;
		$html .= "<!-- wp:paragraph {\\"className\\":\\"$class\\"} -->\\n<p class=\\"$class\\">" . str_repeat( 'Some words. ', 12 ) . "<a href=\\"/\\">Link</a></p>\\n<!-- /wp:paragraph -->\\n\\n";
	}
	return $html;
};`;

export const GROW = `${ CONTENT } global $wpdb;
	$wpdb->query( 'START TRANSACTION' );
	for ( $n = (int) $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->posts" ); $n < $input; $n++ ) {
		$wpdb->insert( $wpdb->posts, [ 'post_title' => "Post $n", 'post_name' => "post-$n", 'post_content' => $content( $n ) ] );
	}
	$wpdb->query( 'COMMIT' );`;

const INDEX = "$index = ( new Kntnt\\Global_Styles\\Services( '' ) )->index();";

const BUILD = `${ INDEX } $index->restart();
	memory_reset_peak_usage();
	$start = microtime( true );
	while ( ! $index->is_complete() ) {
		$index->step();
	}
	return [ microtime( true ) - $start, memory_get_peak_usage() ];`;

/** The worst case: every class of the post is replaced. */
const SAVE = `${ CONTENT } ${ INDEX } $post = get_post( 500 );
	return array_map( function ( $n ) use ( $post, $content, $index ) {
		$post->post_content = $content( $n );
		wp_cache_set( 500, $post, 'posts' );
		$start = microtime( true );
		$index->update_post( 500 );
		return ( microtime( true ) - $start ) * 1000;
	}, range( 1, 51 ) );`;

export const usage = (): Promise< void > =>
	withMariaDb( async ( socket ) => {
		const site = await Site.create( 'bench-usage', {
			plugin: 'zip',
			socket,
		} );
		const client = await request.newContext();
		try {
			site.php(
				'return Kntnt\\Global_Styles\\Plugin::set_css( $input );',
				FRAMEWORKS.Bootstrap()
			);
			await site.serve();
			await client.post( `${ site.url }/wp-login.php`, {
				form: { log: 'admin', pwd: PASSWORD },
				maxRedirects: 0,
			} );
			const nonce = await (
				await client.get(
					`${ site.url }/wp-admin/admin-ajax.php?action=rest-nonce`
				)
			).text();
			const rows = [];
			for ( const posts of [ 1000, 10_000 ] ) {
				site.php( GROW, posts );
				const [ seconds, memory ] =
					site.php< [ number, number ] >( BUILD );
				const answers = [];
				for ( let round = 0; round < 15; round++ ) {
					const start = performance.now();
					await client.get(
						`${ site.url }/?rest_route=/kntnt-global-styles/v1/classes`,
						{
							headers: { 'X-WP-Nonce': nonce },
							failOnStatusCode: true,
						}
					);
					answers.push( performance.now() - start );
				}
				rows.push( [
					posts,
					seconds.toFixed( 1 ),
					Math.round( posts / seconds ),
					( memory / 1e6 ).toFixed( 1 ),
					median( answers ).toFixed( 0 ),
					median( site.php< number[] >( SAVE ) ).toFixed( 1 ),
				] );
			}
			printTable(
				[
					'Posts',
					'Build (s)',
					'Posts a second',
					'Peak (MB)',
					'`GET /classes` (ms)',
					'Added to a save (ms)',
				],
				rows
			);
		} finally {
			await client.dispose();
			await site.stop();
			site.remove();
		}
	} );
