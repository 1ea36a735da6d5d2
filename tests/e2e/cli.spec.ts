import { rmSync } from 'node:fs';
import { expect, test } from './support/fixtures';
import { FILE } from './support/wordpress';

const CSS = '/* @hint größe | =1+1 */\r\n.größe { content: "\\201C" }';

test( 'set, get, hints, history, restore and rebuild', ( { wp } ) => {
	const cli = ( ...args ) => wp.site.wp( 'kntnt-global-styles', ...args );
	expect(
		cli(
			'set',
			wp.site.write(
				'in.css',
				Buffer.from( `\uFEFF${ CSS }`, 'utf16le' )
			),
			'--user=admin'
		)
	).toBe( 'Success: Global styles published.\n' );
	expect( cli( 'get' ) ).toBe( CSS );
	expect( JSON.parse( cli( 'hints', '--format=json' ) ) ).toEqual( [
		{ name: 'größe', description: '=1+1' },
	] );
	expect( cli( 'hints', '--format=csv' ) ).toBe(
		"name,description\ngröße,'=1+1\n"
	);

	const { version } = JSON.parse( cli( 'get', '--format=json' ) );
	const latin = wp.site.tryWp(
		[ 'kntnt-global-styles', 'set', '-', `--if-version=${ version }` ],
		Buffer.from( '.é { top: 0 }', 'latin1' )
	);
	expect( [ latin.status, latin.stderr, wp.file() ] ).toEqual( [
		0,
		expect.stringMatching( /^Warning: .*Windows-1252/ ),
		'.é{top:0}',
	] );
	expect( JSON.parse( cli( 'history', '--format=json' ) ) ).toMatchObject( [
		{ id: 2, author: '', current: true },
		{ id: 1, author: 'admin', current: false },
	] );

	cli( 'restore', '1' );
	expect( [
		wp.css(),
		cli( 'history', '--format=ids' ),
		cli( 'get', '--revision=2' ),
	] ).toEqual( [ CSS, '3 2 1', '.é { top: 0 }' ] );
	rmSync( wp.site.path( FILE ) );
	cli( 'rebuild' );
	expect( wp.file() ).toBe( '.größe{content:"\\201C"}' );
} );

test( 'errors name their cause, exit with 1 and change nothing', ( { wp } ) => {
	wp.setCss( CSS );
	const errors = {
		'set missing.css': 'missing.css cannot be read',
		'set - --if-version=old': 'changed by someone else',
		'set - --user=editor': 'not allowed',
		'restore 9': 'no revision 9',
		'restore 1x': 'not the number',
		'hints --format=xml': 'Invalid value',
		set: 'usage:',
	};
	for ( const [ command, message ] of Object.entries( errors ) ) {
		const { status, stdout, stderr } = wp.site.tryWp(
			[ 'kntnt-global-styles', ...command.split( ' ' ) ],
			'a{}'
		);
		expect( [ command, status, stdout + stderr ] ).toEqual( [
			command,
			1,
			expect.stringContaining( message ),
		] );
	}
	expect( wp.css() ).toBe( CSS );
} );
