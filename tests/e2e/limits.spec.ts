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
