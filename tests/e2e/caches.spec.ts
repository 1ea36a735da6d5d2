import { readFileSync, rmSync } from 'node:fs';
import { expect, paragraph } from './support/fixtures';
import { test } from './support/optimized';

/** The entry points of the plugins, each noting that it was called. One of them fails. */
const CACHES = `function note( $name, $arguments = [] ) {
		file_put_contents( ABSPATH . 'purges', "$name(" . implode( ',', array_map( 'json_encode', array_filter( $arguments, fn ( $each ) => '' !== $each ) ) ) . ') ', FILE_APPEND );
	}
	class autoptimizeCache { static function clearall( ...$all ) { note( 'autoptimize', $all ); } }
	function wp_cache_clear_cache( ...$all ) { note( 'super', $all ); echo 'Noise'; throw new Error( 'Purge failed' ); }
	function w3tc_flush_posts() { note( 'w3' ); }
	function rocket_clean_domain() { note( 'rocket' ); }
	function sg_cachepress_purge_cache() { note( 'siteground' ); }
	foreach ( [ 'litespeed_purge_all', 'wpfc_clear_all_cache', 'cache_enabler_clear_site_cache' ] as $action ) {
		add_action( $action, fn ( ...$all ) => note( $action, $all ) );
	}`;

const ALL =
	'autoptimize(false) super(0) w3() rocket() litespeed_purge_all() wpfc_clear_all_cache(true) cache_enabler_clear_site_cache() siteground() ';

test( 'page caches are purged once when visitors get something else, and only then', async ( {
	wp,
	site,
	request,
} ) => {
	wp.addPlugin( CACHES );
	async function expectPurges( purges, task ) {
		const file = wp.site.write( 'purges', '' );
		await task();
		expect( readFileSync( file, 'utf8' ) ).toBe( purges );
		expect( wp.site.takeLog().includes( 'Purge failed' ) ).toBe(
			!! purges
		);
	}
	const save = async ( css ) => {
		const { version } = await ( await site.rest( '/stylesheet' ) ).json();
		expect(
			await ( await site.rest( '/stylesheet', { css, version } ) ).json()
		).toMatchObject( { css } );
	};
	wp.addPost( paragraph( 'One', 'a' ) );

	await expectPurges( ALL, () => save( '.a { top: 0 } .late { top: 0 }' ) );
	await expectPurges( '', () => save( '.a{top:0} /* Same */ .late{top:0}' ) );
	await expectPurges( ALL, () => site.set( { prune: true } ) );
	await expectPurges( '', () => site.set( { suggest_unhinted: true } ) );
	await expectPurges( ALL, () =>
		site.rest( '/rename', { from: 'a', to: 'b' } )
	);
	await expectPurges( ALL, () =>
		wp.site.wp( 'kntnt-global-styles', 'retire', 'a', '--yes' )
	);

	wp.addPlugin(
		`add_action( 'wp_footer', fn () => print( '<i class="late"></i>' ) );`
	);
	await expectPurges( '', async () => {
		rmSync(
			wp.site.path(
				'wp-content/uploads/kntnt-global-styles/kntnt-global-styles.css'
			)
		);
		await site.open( '/' );
	} );
	const health = async () =>
		( await request.get( `${ wp.url }/wp-admin/site-health.php` ) ).text();
	expect( await health() ).toMatch(
		/Purged when the CSS changes: Autoptimize, WP Super Cache.*Cache Enabler/
	);

	wp.addPlugin(
		"add_filter( 'kntnt-global-styles-purge-caches', '__return_false' );"
	);
	await expectPurges( '', () => save( '.c { top: 0 }' ) );
} );
