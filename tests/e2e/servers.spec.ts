import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { withMariaDb, withRedis } from '../../tools/lib/services';
import { expect, test, withSite } from './support/fixtures';
import { FILE } from './support/wordpress';

const WRITERS = 20;

test( '20 writers on MariaDB lose nothing, and readers never see half a file', ( {
	request,
} ) =>
	withMariaDb( ( socket ) =>
		withSite(
			'mariadb',
			{ socket },
			async ( wp ) => {
				// The texts differ in case only, which the table's collation does not see.
				const text = ( n ) =>
					`.${ n
						.toString( 2 )
						.padStart( 6, '0' )
						.replace(
							/./g,
							( bit ) => 'aA'[ bit ]
						) }{top:0}`.repeat( 3000 );
				const everyone = ( task ) =>
					Promise.all(
						Array.from( { length: WRITERS }, ( _, n ) => task( n ) )
					);
				await wp.logIn( request );
				const rest = await wp.rest( request );
				const read = async ( route ) => ( await rest( route ) ).json();

				const { version } = await read( '/stylesheet' );
				const statuses = await everyone( async ( n ) =>
					(
						await rest( '/stylesheet', {
							css: text( n + WRITERS ),
							version,
						} )
					).status()
				);
				expect( statuses.toSorted() ).toEqual( [
					200,
					...Array( WRITERS - 1 ).fill( 409 ),
				] );

				let isWriting = true;
				const sizes = new Set();
				const reader = ( async () => {
					while ( isWriting ) {
						sizes.add( wp.file().length );
						await new Promise( setImmediate );
					}
				} )();
				// Each writer starts over on 409, as a user would, until its save is accepted.
				const bases = await everyone( async ( n ) => {
					for (;;) {
						const base = await read( '/stylesheet' );
						const status = (
							await rest( '/stylesheet', {
								css: text( n ),
								version: base.version,
							} )
						).status();
						if ( status !== 409 ) {
							expect( status ).toBe( 200 );
							return base.css;
						}
					}
				} ).finally( () => ( isWriting = false ) );
				await reader;

				const history = await Promise.all(
					( await read( '/revisions' ) ).map(
						async ( { id } ) =>
							( await read( `/revisions/${ id }` ) ).css
					)
				);
				expect( history ).toHaveLength( WRITERS + 1 );
				expect(
					bases.map(
						( base, n ) =>
							history.indexOf( base ) -
							history.indexOf( text( n ) )
					)
				).toEqual( Array( WRITERS ).fill( 1 ) );
				expect(
					[
						wp.css(),
						wp.file(),
						gunzipSync(
							readFileSync( wp.site.path( `${ FILE }.gz` ) )
						).toString(),
					].map( ( css ) => history.indexOf( css ) )
				).toEqual( [ 0, 0, 0 ] );
				expect( [ ...sizes ] ).toEqual( [ text( 0 ).length ] );
			},
			WRITERS
		)
	) );

test( 'on MariaDB, the index tells case apart, and uninstalling drops it', () =>
	withMariaDb( ( socket ) =>
		withSite( 'index', { socket }, async ( wp ) => {
			const long = 'x'.repeat( 300 );
			wp.addPost( `<p class="card Card 🌿 ${ long }">` );
			wp.addPost( '<p class="card">' );
			wp.site.wp( 'kntnt-global-styles', 'index', '--rebuild' );
			wp.site.wp( 'kntnt-global-styles', 'rename', 'Card', 'tile' );
			const uses = Object.fromEntries(
				JSON.parse(
					wp.site.wp(
						'kntnt-global-styles',
						'classes',
						'--format=json'
					)
				).map( ( row ) => [ row.name, row.uses ] )
			);
			expect( [
				uses.card,
				uses.Card,
				uses.tile,
				uses[ '🌿' ],
				uses[ long ],
			] ).toEqual( [ 2, undefined, 1, 1, 1 ] );

			wp.site.wp(
				'plugin',
				'uninstall',
				'kntnt-global-styles',
				'--deactivate'
			);
			expect(
				wp.site.php(
					`return $GLOBALS['wpdb']->get_col( "SHOW TABLES LIKE '%kntnt%'" );`
				)
			).toEqual( [] );
		} )
	) );

test( 'with Redis, the next request sees a save, and a stale cache fools no version check', ( {
	request,
} ) =>
	withRedis( ( socket ) =>
		withSite(
			'redis',
			{ constants: { REDIS_SOCKET: socket } },
			async ( wp ) => {
				wp.site.write(
					'wp-content/object-cache.php',
					readFileSync( 'tests/fixtures/object-cache.php' )
				);
				await wp.logIn( request );
				const rest = await wp.rest( request );
				const link = async () =>
					/kntnt-global-styles\.css\?ver=\w+/.exec(
						await ( await request.get( wp.url ) ).text()
					)?.[ 0 ];
				expect( [ wp.css(), await link() ] ).toEqual( [
					'',
					undefined,
				] );

				wp.setCss( 'a{top:0}' );
				const first = await link();
				const { version } = await (
					await rest( '/stylesheet' )
				).json();
				expect( wp.css() ).toBe( 'a{top:0}' );
				wp.setCss( 'b{top:0}' );
				expect( wp.css() ).toBe( 'b{top:0}' );
				expect(
					new Set( [ undefined, first, await link() ] ).size
				).toBe( 3 );

				wp.site.php(
					"wp_cache_set( 'kntnt_global_styles', [ 'css' => 'a{top:0}' ], 'options' );"
				);
				expect( wp.css() ).toBe( 'a{top:0}' );
				expect(
					(
						await rest( '/stylesheet', {
							css: 'c{top:0}',
							version,
						} )
					).status()
				).toBe( 409 );
				expect(
					( await ( await rest( '/stylesheet' ) ).json() ).css
				).toBe( 'b{top:0}' );

				// A process that has the old CSS in its own cache builds after another has saved.
				wp.site.wp( 'kntnt-global-styles', 'index' );
				await rest( '/settings', { prune: true } );
				wp.site.php( `
					$services = new Kntnt\\Global_Styles\\Services( '' );
					$services->publisher()->content();
					exec( PHP_BINARY . ' -r ' . escapeshellarg( 'require "wp-load.php"; Kntnt\\Global_Styles\\Plugin::set_css( "p{top:0}" );' ) );
					wp_cache_delete( 'alloptions', 'options' );
					$services->scheduler()->build_now();` );
				const [ variant ] =
					/http[^']*kntnt-global-styles-[\da-f]{16}\.css/.exec(
						await ( await request.get( wp.url ) ).text()
					);
				expect( await ( await request.get( variant ) ).text() ).toBe(
					'p{top:0}'
				);
			}
		)
	) );

test( 'in a network each site has its own stylesheet, and uninstalling covers all', ( {
	request,
} ) =>
	withSite( 'network', { multisite: true }, async ( wp ) => {
		const second = `${ wp.url }/second`;
		wp.site.wp(
			'plugin',
			'deactivate',
			'kntnt-global-styles',
			'--network'
		);
		wp.site.wp( 'site', 'create', '--slug=second' );
		wp.site.php(
			"add_blog_option( 2, 'kntnt_global_styles', [ 'css' => 'second { top: 0 }' ] );"
		);
		wp.site.wp( 'plugin', 'activate', 'kntnt-global-styles', '--network' );
		wp.setCss( 'first { top: 0 }' );

		const href = /href='([^']*kntnt-global-styles\.css[^']*)'/.exec(
			await ( await request.get( `${ second }/` ) ).text()
		)[ 1 ];
		expect( await ( await request.get( href ) ).text() ).toBe(
			'second{top:0}'
		);
		const seen = wp.site.php( `
			$look = fn () => [ Kntnt\\Global_Styles\\Plugin::get_css(), file_get_contents( Kntnt\\Global_Styles\\Plugin::get_css_path() ), str_contains( Kntnt\\Global_Styles\\Plugin::get_css_url(), '/sites/2/' ) ];
			$before = $look();
			switch_to_blog( 2 );
			Kntnt\\Global_Styles\\Plugin::set_css( 'switched { top: 0 }' );
			$switched = $look();
			restore_current_blog();
			return [ $before, $switched, $look() ];` );
		const main = [ 'first { top: 0 }', 'first{top:0}', false ];
		expect( seen ).toEqual( [
			main,
			[ 'switched { top: 0 }', 'switched{top:0}', true ],
			main,
		] );

		wp.site.wp(
			'plugin',
			'deactivate',
			'kntnt-global-styles',
			'--network'
		);
		wp.site.php(
			"update_user_meta( 1, 'wp_2_persisted_preferences', [ 'kntnt-global-styles' => [ 'dock' => 'side' ] ] );"
		);
		wp.site.wp( 'plugin', 'uninstall', 'kntnt-global-styles' );
		expect(
			wp.site.php(
				`global $wpdb; return $wpdb->get_col( "SELECT meta_key FROM wp_usermeta WHERE meta_value LIKE '%kntnt%' UNION SELECT option_name FROM wp_options WHERE option_name LIKE '%kntnt%' UNION SELECT option_name FROM wp_2_options WHERE option_name LIKE '%kntnt%'" );`
			)
		).toEqual( [] );
		expect(
			[ '', 'sites/2' ].filter( ( folder ) =>
				existsSync(
					wp.site.path(
						'wp-content/uploads',
						folder,
						'kntnt-global-styles'
					)
				)
			)
		).toEqual( [] );
	} ) );
