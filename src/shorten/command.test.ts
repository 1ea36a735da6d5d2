import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
	copyFileSync,
	existsSync,
	mkdirSync,
	mkdtempSync,
	readFileSync,
	readdirSync,
	readlinkSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { gunzipSync, gzipSync } from 'node:zlib';
import { ROOT } from '../../tools/lib/shell';

const PAGE = '<!doctype html><p class="teaser teaser-wide" id="opening">';
const CSS = '.teaser{--gutter:1px;top:var(--gutter)}';

/** A folder with `in/`, and with the built command far from any node_modules. */
function place( context, files ) {
	const root = mkdtempSync( join( tmpdir(), 'shorten-' ) );
	context.after( () => rmSync( root, { recursive: true } ) );
	copyFileSync(
		join( ROOT, 'bin/kntnt-shorten.cjs' ),
		join( root, 'command.cjs' )
	);

	const path = ( file ) => join( root, file );
	const write = ( file, content ) => {
		mkdirSync( dirname( path( file ) ), { recursive: true } );
		writeFileSync( path( file ), content );
	};
	const run = ( ...args ) =>
		spawnSync( path( 'command.cjs' ), args, {
			cwd: root,
			encoding: 'utf8',
		} );
	Object.entries( files ).forEach( ( [ file, content ] ) =>
		write( `in/${ file }`, content )
	);

	return {
		path,
		write,
		run,
		read: ( file, encoding = 'utf8' ) =>
			readFileSync( path( file ), encoding ),
		shorten( ...args ) {
			const result = run( '-i', 'in', '-o', 'out', ...args );
			assert.equal( result.status, 0, result.stderr );
			return result;
		},
	};
}

test( 'it shortens, reports, explains, and leaves all else', ( context ) => {
	const { shorten, read } = place( context, {
		'index.html': `${ PAGE }\n<p data-a="teaser-wide" class="a"><script src="https://cdn.test/x.js"></script><script src="https://own.test/js/a.js?ver=1"></script>`,
		'site.css': CSS,
		'js/a.js': 'load("//tags.test/t.js?id=" + id)',
		'a.png': Buffer.from( [ 0, 255 ] ),
	} );
	const { stdout, stderr } = shorten(
		'--why',
		'teaser-wide',
		'--why',
		'--gutter'
	);

	assert.match(
		read( 'out/index.html' ),
		/^<!doctype html><p class="b teaser-wide" id="opening">/
	);
	assert.equal( read( 'out/site.css' ), '.b{--a:1px;top:var(--a)}' );
	assert.equal( read( 'out/a.png', 'hex' ), '00ff' );
	assert.equal( read( 'in/site.css' ), CSS );
	assert.match(
		stdout,
		/raw: \d+ before, \d+ after.*gzipped.*1 {2}a data attribute.*teaser-wide stays because .*index\.html:2.*--gutter becomes --a/s
	);
	assert.match(
		stderr,
		/other domains.*\n {2}\/\/tags.*\n {2}https:\/\/cdn\.test\/x\.js\n$/
	);
} );

test( 'the options shape the names, and a map keeps them', ( context ) => {
	const { shorten, read, write, path } = place( context, {
		'index.html': PAGE,
		'site.css': CSS,
	} );

	shorten( '--dry-run', '--map', 'map.json' );
	assert.deepEqual( readdirSync( path( '.' ) ), [ 'command.cjs', 'in' ] );

	shorten(
		'--alphabet',
		'xy',
		'--start-index',
		'1',
		'--prefix',
		'p-',
		'--suffix',
		'_',
		'--exclude',
		'*-wide,#teaser',
		'/^open/'
	);
	assert.equal(
		read( 'out/index.html' ),
		'<!doctype html><p class="p-y_ teaser-wide" id="opening">'
	);

	shorten( '--map', 'map.json' );
	assert.equal(
		read( 'out/index.html' ),
		'<!doctype html><p class="a b" id="a">'
	);
	write(
		'in/index.html',
		'<!doctype html><p class="newcomer newcomer newcomer teaser">'
	);
	shorten( '--map', 'map.json' );
	assert.equal(
		read( 'out/index.html' ),
		'<!doctype html><p class="c c c a">'
	);

	write( 'in/index.html', '<!doctype html><p class="a teaser">' );
	assert.match(
		shorten( '--map', 'map.json' ).stderr,
		/could not get.*teaser/s
	);
	assert.equal( read( 'out/index.html' ), '<!doctype html><p class="a d">' );
} );

test( 'markers declare and keep, and are removed', ( context ) => {
	const { shorten, read } = place( context, {
		'index.html':
			'<!doctype html><h2 class="__--teaser __ignore--wide" data-a="#__--opening"><p id="opening" class="wide">',
		'a.js': 'f("__class--teaser", `.__--teaser ${a}`, "__id--opening", "__class--wide")',
	} );
	shorten();

	assert.equal(
		read( 'out/index.html' ),
		'<!doctype html><h2 class="a wide" data-a="#b"><p id="b" class="wide">'
	);
	assert.equal( read( 'out/a.js' ), 'f("a", `.a ${a}`, "b", "wide")' );
} );

test( 'each encoding keeps its other bytes', ( context ) => {
	const forms = {
		'mark.css': ( text ) => Buffer.from( `\uFEFF${ text }` ),
		'latin.css': ( text ) => Buffer.from( text, 'latin1' ),
		'little.css': ( text ) => Buffer.from( `\uFEFF${ text }`, 'utf16le' ),
		'big.css': ( text ) =>
			Buffer.from( `\uFEFF${ text }`, 'utf16le' ).swap16(),
	};
	const css = ( name ) => `.${ name },.räv{content:"é"}\r\n.${ name }{}`;
	const { shorten, read } = place(
		context,
		Object.fromEntries(
			Object.entries( forms ).map( ( [ file, form ] ) => [
				file,
				form( css( 'teaser' ) ),
			] )
		)
	);
	shorten();

	Object.entries( forms ).forEach( ( [ file, form ] ) =>
		assert.deepEqual( read( `out/${ file }`, null ), form( css( 'a' ) ) )
	);
} );

test( 'hashes and twins are renewed, and code that a policy names stays', ( context ) => {
	const hash = ( text ) =>
		`sha384-${ createHash( 'sha384' ).update( text ).digest( 'base64' ) }`;
	const code = 'document.getElementById("opening")';
	const page = ( css, names ) =>
		`<!doctype html><meta content="script-src '${ hash( code ) }'"><link rel=stylesheet href=site.css integrity="${ hash( css ) }"><script>${ code }</script><p class=${ names } id=opening>`;
	const { shorten, read } = place( context, {
		'index.html': page( CSS, 'teaser' ),
		'site.css': CSS,
		'site.css.gz': gzipSync( CSS ),
		'lone.css.gz': gzipSync( '.teaser{}' ),
	} );
	shorten();

	assert.equal(
		read( 'out/index.html' ),
		page( read( 'out/site.css' ), 'a' )
	);
	assert.equal(
		`${ gunzipSync( read( 'out/site.css.gz', null ) ) }`,
		'.a{--a:1px;top:var(--a)}'
	);
	assert.equal(
		`${ gunzipSync( read( 'out/lone.css.gz', null ) ) }`,
		'.a{}'
	);
} );

test( 'links are not followed, also in place', ( context ) => {
	const { shorten, run, read, write, path } = place( context, {
		'site.css': CSS,
	} );
	write( 'other/a.css', CSS );
	symlinkSync( path( 'other' ), path( 'in/away' ) );
	symlinkSync( path( 'in/site.css' ), path( 'in/same.css' ) );

	assert.match( shorten().stderr, /not followed:\n {2}away/ );
	assert.equal( readlinkSync( path( 'out/same.css' ) ), 'site.css' );
	assert.equal( run( '-i', 'in', '-o', 'in/' ).status, 0 );
	assert.equal( read( 'in/site.css' ), read( 'out/same.css' ) );
	assert.equal( read( 'other/a.css' ), CSS );
	assert.deepEqual( readdirSync( path( 'in' ) ), [
		'away',
		'same.css',
		'site.css',
	] );
} );

test( 'bad input gets its reason, and a failed run leaves all as it was', ( context ) => {
	const { run, read, write, path } = place( context, {
		'a.css': CSS,
		'z.html': PAGE,
	} );
	write( 'twice.json', '{"classes":{"x":"a","y":"a"}}' );
	write( 'old/a.css', 'old' );
	write( 'old/z.html/keep', '' );
	write( 'killed/.kntnt-shorten-a/old-0', '' );
	mkdirSync( path( 'empty' ) );

	for ( const [ args, message ] of [
		[ '', /--input/ ],
		[ '-i in', /--output/ ],
		[ '-i nowhere -o out', /does not exist/ ],
		[ '-i empty -o out', /has no HTML/ ],
		[ '-i in -o in/out', /inside/ ],
		[ '-i in -o twice.json', /is a file/ ],
		[ '-i in -o out --colour', /Unknown option/ ],
		[ '-i in -o out --alphabet aa', /--alphabet/ ],
		[ '-i in -o out --prefix 1', /must start/ ],
		[ '-i in -o out --exclude /(/', /--exclude cannot/ ],
		[ '-i in -o out --map twice.json', /given twice/ ],
		[ '-i in -o out --map in/a.css', /map in\/a.css cannot/ ],
		[ '-i in -o out --map twice.json/map.json', /twice\.json/ ],
		[ '-i in -o in --map twice.json/map.json', /twice\.json/ ],
		[ '-i in -o out --map out/z.html', /would replace/ ],
		[ '-i in -o killed', /has not finished/ ],
		[ '-i in -o old', /z\.html is a folder/ ],
	] ) {
		const { status, stderr } = run(
			...args.split( ' ' ).filter( Boolean )
		);
		assert.match(
			`${ status } ${ stderr }`,
			new RegExp( `^1 Error: .*${ message.source }` ),
			args
		);
	}

	assert.ok( ! existsSync( path( 'out' ) ) );
	assert.deepEqual(
		[ read( 'in/a.css' ), read( 'old/a.css' ) ],
		[ CSS, 'old' ]
	);
	assert.deepEqual(
		readdirSync( path( '.' ), { recursive: true } ).filter(
			( file ) =>
				file.includes( '.kntnt' ) && ! file.startsWith( 'killed' )
		),
		[]
	);
} );

test( 'a shortened folder is not shortened again with new pages in it', ( context ) => {
	const { run, write } = place( context, { 'site.css': CSS } );
	const again = () => run( '-i', 'in', '-o', 'in', '--map', 'map.json' );

	assert.deepEqual( [ again().status, again().status ], [ 0, 0 ] );
	write( 'in/index.html', PAGE );
	assert.match( again().stderr, /mixes shortened files/ );
} );
