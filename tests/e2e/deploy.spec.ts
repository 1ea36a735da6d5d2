import { readFileSync } from 'node:fs';
import { Site } from '../../tools/lib/site';
import { expect, test } from './support/fixtures';

const runnerOf = ( site ) => ( args, input ) => {
	const { status, stdout, stderr } = site.tryWp(
		[ 'kntnt-global-styles', ...args ],
		input
	);
	return { status, output: stdout + stderr };
};
const deployerOf =
	( site ) =>
	( css, ...flags ) =>
		runnerOf( site )( [ 'deploy', '-', ...flags ], css );

test( 'deploy keeps the site’s edits, and stops at a clash', ( { wp } ) => {
	const deploy = deployerOf( wp.site );
	wp.addPost( '<p class="b">One</p>' );
	wp.setCss( '.old {}' );
	const first = '.a { top: 0 }\n.b { top: 0 }\n';
	expect( deploy( first ) ).toEqual( {
		status: 1,
		output: expect.stringContaining( '--force' ),
	} );
	expect( deploy( `\uFEFF${ first }`, '--force' ).status ).toBe( 0 );

	expect( deploy( '' ) ).toEqual( {
		status: 1,
		output: expect.stringContaining( 'is empty' ),
	} );

	const live = `${ first.replace( '0', '1px' ) }.live { top: 0 }\n`;
	wp.setCss( live );
	const second = '.a { top: 0; left: 0 }\n';
	const { output } = deploy( second, '--dry-run' );
	expect( output ).toContain(
		'file:\n  + .a › left: 0\n  - .b { top: 0 }\nThe site keeps:\n  ~ .a › top: 0 → top: 1px\n  + .live { top: 0 }\n'
	);
	expect( output ).toContain( 'no rule for “b”, which 1 piece' );
	expect( wp.css() ).toBe( live );
	deploy( second );
	const merged = '.a { top: 1px; left: 0 }\n.live { top: 0 }\n';
	expect( wp.css() ).toBe( merged );

	const third = '.a { top: 2px; left: 0 }\n';
	expect( deploy( third ) ).toEqual( {
		status: 1,
		output: expect.stringContaining(
			'Clash in .a:\n  File: top: 2px\n  Site: top: 1px'
		),
	} );
	expect( wp.css() ).toBe( merged );
	deploy( third, '--force' );
	expect( wp.css() ).toBe( merged.replace( '1px', '2px' ) );
} );

test( 'a file with a new syntax error needs --force, and set warns of it', ( {
	wp,
} ) => {
	const deploy = deployerOf( wp.site );
	const sound = '.a { top: 0 }\n';
	const cut = `${ sound }.b { to`;
	const naming = ( status, start ) => ( {
		status,
		output: expect.stringContaining(
			`${ start }: The file has a syntax error on line 2`
		),
	} );
	deploy( sound );
	for ( const flags of [ [], [ '--dry-run' ], [ '--replace' ] ] ) {
		expect( deploy( cut, ...flags ) ).toEqual( naming( 1, 'Error' ) );
	}
	expect( wp.css() ).toBe( sound );
	expect( deploy( cut, '--force' ) ).toEqual( naming( 0, 'Warning' ) );
	// The site has that error now.
	expect( deploy( `.c { top: 0 }\n${ cut }` ) ).toEqual( {
		status: 0,
		output: expect.not.stringContaining( 'syntax' ),
	} );
	expect(
		runnerOf( wp.site )(
			[ 'set', '-' ],
			`${ sound }<<<<<<< HEAD\n${ sound }`
		)
	).toEqual( naming( 0, 'Warning' ) );
} );

test( 'the guide’s whole round keeps what the live site added and deleted', async ( {
	wp,
} ) => {
	const staging = await Site.create( `staging-${ process.pid }`, {
		plugin: 'link',
	} );
	const sites = { live: wp.site, staging };
	const [ start, deploy, back ] = [
		...readFileSync( 'docs/staging-to-live.md', 'utf8' ).matchAll(
			/```sh\n(.*?)\n```/gs
		),
	].map( ( [ , lines ] ) => lines.split( '\n' ) );
	let file = '';
	function follow( lines ) {
		for ( const line of lines ) {
			const [ , name, words, way ] =
				/^wp @(\w+) kntnt-global-styles (.*) ([<>]) site\.css$/.exec(
					line
				);
			const { status, output } = runnerOf( sites[ name ] )(
				words.split( ' ' ),
				file
			);
			expect( status, `${ line }\n${ output }` ).toBe( 0 );
			file = way === '>' ? output : file;
		}
	}
	const textOf = ( name ) => runnerOf( sites[ name ] )( [ 'get' ] ).output;
	const edit = ( name, change ) =>
		runnerOf( sites[ name ] )( [ 'set', '-' ], change( textOf( name ) ) );
	try {
		edit( 'live', () => '.a { top: 0 }\n' );
		edit( 'staging', () => '.stale { top: 0 }\n' );
		follow( start );
		edit( 'staging', ( css ) => `${ css }.promo { top: 0 }\n` );
		follow( deploy );
		edit( 'live', ( css ) => css.replace( '.promo', '.live' ) );
		edit( 'staging', ( css ) => css.replace( 'top: 0', 'top: 1px' ) );
		follow( deploy );
		follow( back );
		edit( 'staging', ( css ) => `${ css }.next { top: 0 }\n` );
		follow( deploy );
		const last = '.a { top: 1px }\n.live { top: 0 }\n.next { top: 0 }\n';
		expect( [ textOf( 'live' ), textOf( 'staging' ), file ] ).toEqual( [
			last,
			last,
			last,
		] );
	} finally {
		staging.remove();
	}
} );

test( 'a page view finishes a save that was killed between the database and the file', async ( {
	wp,
	request,
} ) => {
	// The process ends itself at its first query after the one that stores the text.
	wp.addPlugin( `defined( 'WP_CLI' ) && add_filter( 'query', function ( $sql ) {
		static $is_stored = false;
		$is_stored && posix_kill( getmypid(), 9 );
		$is_stored = str_contains( $sql, '.killed' ) && preg_match( "/^(UPDATE|INSERT).*'kntnt_global_styles'/s", $sql );
		return $sql;
	} );` );
	for ( const [ before, number ] of [
		[ '', 1 ],
		[ '.a{top:0}', 2 ],
	] ) {
		const css = `.killed{order:${ number }}`;
		if ( before ) {
			wp.setCss( before );
		}
		expect( runnerOf( wp.site )( [ 'set', '-' ], css ).status ).not.toBe(
			0
		);
		expect( wp.file() ).not.toBe( css );
		expect( await ( await request.get( wp.url ) ).text() ).toContain(
			'kntnt-global-styles.css?ver='
		);
		expect( wp.file() ).toBe( css );
	}
} );
