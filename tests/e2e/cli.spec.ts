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

test( 'index, classes, where, rename and types, with a theme’s files', ( {
	wp,
} ) => {
	const cli = ( ...args ) => wp.site.wp( 'kntnt-global-styles', ...args );
	const where = ( name ) =>
		JSON.parse( cli( 'where', name, '--format=json' ) ).map(
			( { id } ) => id
		);
	wp.setCss( '.card, .spare, .w-1\\/2 { top: 0 }' );
	const id = wp.addPost( '<p class="card w-1/2 typo alignwide">' );
	const early = wp.site.tryWp( [
		'kntnt-global-styles',
		'classes',
		'--unused',
		'--format=count',
	] );
	expect( [ early.stdout.trim(), early.stderr ] ).toEqual( [
		'0',
		expect.stringContaining( 'incomplete' ),
	] );
	cli( 'index' );

	wp.site.write(
		'wp-content/themes/files/style.css',
		'/* Theme Name: Files */'
	);
	wp.site.write(
		'wp-content/themes/files/templates/index.html',
		'<!-- wp:post-title {"className":"card"} /-->'
	);
	const writePattern = ( name ) =>
		wp.site.write(
			'wp-content/themes/files/patterns/deep/er/a.php',
			`<?php\n/**\n * Title: A\n * Slug: files/a\n */ ?><p class="${ name }">`
		);
	writePattern( 'card' );
	wp.site.write( 'wp-content/themes/files/script.js', 'find( ".card" )' );
	wp.site.wp( 'theme', 'activate', 'files' );
	expect( where( '.card' ) ).toEqual( [ id, 'files/a', 'files//index' ] );
	expect( [
		cli( 'classes', '--unused', '--field=name' ),
		cli( 'classes', '--undefined', '--field=name' ),
	] ).toEqual( [ 'spare\n', 'typo\n' ] );

	expect( cli( 'rename', 'card', 'tile', '--dry-run' ) ).toMatch(
		/Selectors: 1.*Will change: 1.*Cannot change.*file of the theme.*script\.js.*nothing was changed/s
	);
	expect(
		wp.site.tryWp(
			[ 'kntnt-global-styles', 'rename', 'card', 'spare' ],
			'n'
		).stdout
	).toContain( 'exists already' );
	expect( wp.css() ).toContain( '.card' );
	expect( cli( 'rename', 'card', 'tile' ) ).toMatch(
		/changed: 1.*still styled: 2/
	);
	expect( wp.content( id ) ).toBe( '<p class="tile w-1/2 typo alignwide">' );
	expect( cli( 'types' ) ).toBe(
		'export type GlobalClassName =\n\t| "spare"\n\t| "tile"\n\t| "w-1/2";\n'
	);

	writePattern( 'changed' );
	expect( where( 'changed' ) ).toEqual( [ 'files/a' ] );

	expect( cli( 'old-names', '--format=csv' ) ).toBe(
		'name,to,defined\ncard,tile,no\n'
	);
	expect( cli( 'mentions', 'card', '--field=id' ) ).toContain(
		'themes/files/script.js'
	);
	expect(
		wp.site.tryWp( [ 'kntnt-global-styles', 'retire', 'card' ], 'n' ).stdout
	).toMatch( /Will lose the style.*files\/\/index.*Stop styling/s );
	expect( wp.file() ).toContain( '.card' );
	cli( 'retire', 'card', '--yes' );
	expect( wp.file() ).toBe( '.tile,.spare,.w-1\\/2{top:0}' );

	const edited = wp.addPost( '<p class="own">', {
		post_type: 'wp_template',
		post_name: 'index',
		tax_input: { wp_theme: [ 'files' ] },
	} );
	expect( where( 'card' ) ).not.toContain( 'files//index' );
	wp.site.wp( 'post', 'delete', `${ edited }`, '--force' );
	expect( where( 'card' ) ).toContain( 'files//index' );
	wp.site.wp( 'theme', 'activate', 'twentytwentyfive' );
	expect( where( 'card' ) ).toEqual( [] );
} );

test( 'CSV keeps each text in its cell, and an empty file comes with a way back', ( {
	wp,
} ) => {
	wp.addPost( '<p class="a">', { post_title: 'x\\",=1+1,y' } );
	wp.addPost( '<p class="a">', { post_title: '=1+1' } );
	const where = ( flag ) =>
		wp.site.wp( 'kntnt-global-styles', 'where', 'a', '--format=csv', flag );
	expect( where( '--fields=type,title' ) ).toBe(
		'type,title\npost,"x\\"",=1+1,y"\npost,\'=1+1\n'
	);
	expect( where( '--field=title' ) ).toBe( '"x\\"",=1+1,y"\n\'=1+1\n' );

	wp.setCss( 'a { top: 0 }' );
	for ( const text of [ '\n', '' ] ) {
		const { status, stderr } = wp.site.tryWp( [
			'kntnt-global-styles',
			'set',
			wp.site.write( 'empty.css', text ),
		] );
		expect( [ status, wp.css() ] ).toEqual( [ 0, text ] );
		expect( stderr ).toMatch( /empty.*restore 1”/ );
	}
} );
