import { expect, test } from './support/fixtures';

const MIB = 1024 * 1024;

const fill = ( make: ( index: number ) => string ) => {
	let css = '';
	for ( let index = 0; css.length < 4 * MIB - 200; index++ ) {
		css += make( index );
	}
	return css;
};

const image = `url("data:image/png;base64,${ 'AAB/'.repeat( MIB / 2 ) }")`;
const escapes = `"${ '\\"'.repeat( MIB ) }"`;

/** Source, and what it minifies to. */
const LARGE = {
	'distinct rules': () => [
		fill( ( n ) => `.c${ n } { order: ${ n }; }\n` ),
		( css ) => css.replace( /[ ;\n]/g, '' ),
	],
	'one huge rule': () => [
		`a{${ fill( ( n ) => `--${ n }:0;` ) }}`,
		( css ) => css.replace( ';}', '}' ),
	],
	'data URIs': () => [
		`a { background: ${ image } }\nb { mask: ${ image.slice( 0, MIB ).replace( '"', '' ) }) }`,
		( css ) => css.replace( /[ \n]/g, '' ),
	],
	'a string of escapes': () => [
		`a { content: ${ escapes } }`,
		() => `a{content:${ escapes }}`,
	],
};

for ( const jit of [ 1, 0 ] ) {
	test( `the largest stylesheets are saved within 128 MB, with pcre.jit=${ jit }`, async ( {
		wp,
		request,
	} ) => {
		wp.addPlugin(
			`ini_set( 'pcre.jit', '${ jit }' ); add_action( 'rest_api_init', fn () => header( 'X-Memory: ' . ini_get( 'memory_limit' ) ) );`
		);
		await wp.logIn( request );
		const rest = await wp.rest( request );
		await rest( '/index', {} );
		await rest( '/settings', { prune: true, shorten: true } );
		let { version } = await ( await rest( '/stylesheet' ) ).json();
		for ( const [ name, make ] of Object.entries( LARGE ) ) {
			const [ css, minify ] = make();
			const response = await rest( '/stylesheet', { css, version } );
			expect( [
				name,
				response.status(),
				response.headers()[ 'x-memory' ],
			] ).toEqual( [ name, 200, '128M' ] );
			expect( [
				name,
				( await rest( '/preview', { css } ) ).status(),
			] ).toEqual( [ name, 200 ] );
			const saved = await response.json();
			expect(
				saved.css === css && wp.file() === minify( css ),
				name
			).toBe( true );
			version = saved.version;
		}
		expect(
			(
				await rest( '/stylesheet', {
					css: 'a'.repeat( 5 * MIB ),
					version,
				} )
			).status()
		).toBe( 413 );
	} );
}

test( 'the largest merges succeed or are refused clearly, within 128 MB', async ( {
	wp,
	request,
} ) => {
	wp.addPlugin( `add_filter( 'admin_memory_limit', fn () => '128M' );` );
	await wp.logIn( request );
	const rest = await wp.rest( request );
	const rules = ( padding ) =>
		fill(
			( n ) => `.c${ n } { top: 1px; left: 2px;${ padding } }\n`
		).replace( /^.*\n/, '' );
	const nested = `${ '.a{'.repeat( 62 ) }top: 1px;${ '--a: 0;'.repeat( 130_000 ) }left: 2px${ '}'.repeat( 62 ) }`;
	const outcomes = [];
	for ( const [ base, edit ] of [
		[ rules( '' ), 'replaceAll' ],
		[ rules( ' --a: 0;'.repeat( 100 ) ), 'replaceAll' ],
		[ nested, 'replace' ],
		[ rules( ' --a: 0;'.repeat( 12 ) ), 'replace' ],
	] ) {
		const { version } = await ( await rest( '/stylesheet' ) ).json();
		await rest( '/stylesheet', {
			css: base[ edit ]( '1px', '3px' ),
			version,
		} );
		const response = await rest( '/stylesheet', {
			css: base[ edit ]( '2px', '4px' ),
			version: 'old',
			base,
		} );
		const { css, message = '' } = await response.json();
		outcomes.push( [
			response.status(),
			message.includes( 'too many' ) ||
				css === base[ edit ]( '1px', '3px' )[ edit ]( '2px', '4px' ),
		] );
	}
	expect( outcomes ).toEqual( [
		[ 409, true ],
		[ 409, true ],
		[ 409, true ],
		[ 200, true ],
	] );
} );
