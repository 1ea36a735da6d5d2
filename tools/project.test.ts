import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { longhandFiles } from './lib/longhands';
import { descend, parsePhp, phpCalls, phpFiles } from './lib/php-source';
import { POT, makePot } from './lib/pot';
import { ROOT, filesIn } from './lib/shell';

const api = readFileSync( join( ROOT, 'docs/api.md' ), 'utf8' );
const isInternal = ( node ) =>
	( node.leadingComments ?? [] ).some( ( comment ) =>
		comment.value.includes( '@internal' )
	);

test( 'each hook has a section with an example', () => {
	const hooks = phpFiles()
		.flatMap( phpCalls )
		.filter( ( { name } ) => /^(apply_filters|do_action)/.test( name ) )
		.map( ( { strings } ) => strings[ 0 ] );
	assert.ok( hooks.includes( 'kntnt-global-styles-pre-save' ) );
	for ( const hook of hooks.filter(
		( name ) => name?.startsWith( 'kntnt' ) ?? true
	) ) {
		assert.match(
			api,
			new RegExp(
				`### \`${ hook }\`(?:(?!\n#)[^])*add_(filter|action)\\( '${ hook }'`
			)
		);
	}
} );

test( 'the table of longhands is current', () => {
	for ( const [ path, content ] of longhandFiles() ) {
		assert.equal(
			readFileSync( path, 'utf8' ),
			content,
			'Run `npm run longhands`.'
		);
	}
} );

test( 'each public method is documented', () => {
	const methods = phpFiles()
		.flatMap( ( file ) => [ ...descend( parsePhp( file ) ) ] )
		.filter(
			( node ) =>
				[ 'class', 'enum', 'interface' ].includes( node.kind ) &&
				! isInternal( node )
		)
		.flatMap( ( owner ) =>
			owner.body
				.filter(
					( node ) =>
						node.kind === 'method' &&
						node.visibility === 'public' &&
						! isInternal( node )
				)
				.map( ( node ) => `${ owner.name.name }::${ node.name.name }(` )
		);
	assert.ok( methods.includes( 'Plugin::set_css(' ) );
	assert.deepEqual(
		methods.filter( ( method ) => ! api.includes( method ) ),
		[]
	);
} );

test( 'the manual’s links and pictures lead somewhere', () => {
	const pages = [
		'README.md',
		...filesIn( join( ROOT, 'docs' ) )
			.filter( ( file ) => file.endsWith( '.md' ) )
			.map( ( file ) => `docs/${ file }` ),
	].map( ( page ) => join( ROOT, page ) );
	const anchorsOf = ( file ) =>
		[ ...readFileSync( file, 'utf8' ).matchAll( /^#+ (.+)/gm ) ].map(
			( [ , heading ] ) =>
				heading
					.toLowerCase()
					.replace( /[^\w -]/g, '' )
					.replaceAll( ' ', '-' )
		);
	const broken = pages.flatMap( ( page ) =>
		[
			...readFileSync( page, 'utf8' ).matchAll(
				/\]\((?!http)([^)#]*)#?([^)]*)\)/g
			),
		]
			.filter( ( [ , path, anchor ] ) => {
				const file = path ? resolve( page, '..', path ) : page;
				return (
					! existsSync( file ) ||
					( anchor && ! anchorsOf( file ).includes( anchor ) )
				);
			} )
			.map( ( [ link ] ) => `${ page }: ${ link }` )
	);
	assert.deepEqual( broken, [] );
} );

test( 'the translation template is current', async () => {
	assert.ok(
		readFileSync( POT, 'utf8' ) === ( await makePot() ),
		'Run `npm run makepot`.'
	);
} );

/** The folders of classes/, from the top. A folder may use the rows below its own, and no other. */
const PHP_ROWS = [
	[ 'Abilities', 'Admin', 'Cli', 'Editor', 'Guide', 'Rest' ],
	[ 'Optimize' ],
	[ 'Preview' ],
	[ 'Usage' ],
	[ 'Stylesheet' ],
	[ 'Integrations' ],
	[ 'Markup', 'Storage' ],
	[ 'Css' ],
];

test( 'PHP’s folders use only those below them, and Preview does not use Stylesheet', () => {
	const rowOf = ( folder ) =>
		PHP_ROWS.findIndex( ( row ) => row.includes( folder ) );
	const uses = filesIn( join( ROOT, 'classes' ) )
		.filter( ( file ) => file.includes( '/' ) )
		.flatMap( ( file ) =>
			[
				...readFileSync(
					join( ROOT, 'classes', file ),
					'utf8'
				).matchAll( /Kntnt\\Global_Styles\\(\w+)\\/g ),
			].map( ( [ , used ] ) => ( {
				file,
				user: file.split( '/' )[ 0 ],
				used,
			} ) )
		);
	assert.ok(
		uses.some( ( { user, used } ) => user === 'Rest' && used === 'Css' )
	);
	assert.deepEqual(
		uses.filter(
			( { user, used } ) =>
				rowOf( user ) < 0 ||
				( user !== used && rowOf( used ) <= rowOf( user ) ) ||
				( user === 'Preview' && used === 'Stylesheet' )
		),
		[]
	);
} );

test( 'only src/wordpress names a private API or the editor’s markup', () => {
	const isPrivate =
		/__experimental|__unstable|__internal|editor-styles-wrapper|interface-(?:interface|navigable)|block-editor-\w|\[data-block/;
	const naming = filesIn( join( ROOT, 'src' ) ).filter( ( file ) =>
		isPrivate.test( readFileSync( join( ROOT, 'src', file ), 'utf8' ) )
	);
	assert.ok( naming.includes( 'wordpress/private-apis.ts' ) );
	assert.deepEqual(
		naming.filter( ( file ) => ! file.startsWith( 'wordpress/' ) ),
		[]
	);
} );

test( 'the script that every editor loads stays small', () => {
	const { length } = gzipSync( readFileSync( join( ROOT, 'js/editor.js' ) ) );
	assert.ok( length < 15_000, `It is ${ length } bytes gzipped.` );
} );

test( 'so do all the scripts of the workspace together', () => {
	const length =
		'editor lazy-style-editor lazy-mistakes lazy-tabs lazy-block-rules lazy-manager lazy-history lazy-review'
			.split( ' ' )
			.map(
				( name ) =>
					gzipSync( readFileSync( join( ROOT, `js/${ name }.js` ) ) )
						.length
			)
			.reduce( ( sum, each ) => sum + each );
	assert.ok( length < 350_000, `They are ${ length } bytes gzipped.` );
} );

test( 'the scripts come with the licences of the packages in them', () => {
	const notices = readFileSync(
		join( ROOT, 'js/licenses.txt' ),
		'utf8'
	).split( /^===== /m );
	// Imported by us, imported by a package, and data.
	for ( const name of [
		'@codemirror/view',
		'css-tree',
		'@lezer/lr',
		'w3c-keyname',
		'svg-tags',
		'@webref/css',
	] ) {
		assert.match(
			notices.find( ( notice ) => notice.startsWith( `${ name } ` ) ) ??
				name,
			/Copyright/
		);
	}
} );

test( 'the plugin, its readme and the package agree on versions', () => {
	const read = ( file ) => readFileSync( join( ROOT, file ), 'utf8' );
	const field = ( text, name ) =>
		new RegExp( `^[ *]*${ name }: +(.+)`, 'm' ).exec( text )?.[ 1 ];
	const plugin = read( 'kntnt-global-styles.php' );
	const readme = read( 'readme.txt' );
	const { version } = JSON.parse( read( 'package.json' ) );
	assert.equal( field( plugin, 'Version' ), version );
	assert.equal( field( readme, 'Stable tag' ), version );
	assert.ok( readme.includes( `== Changelog ==\n\n= ${ version } =` ) );
	for ( const name of [ 'Requires at least', 'Requires PHP' ] ) {
		assert.equal(
			field( readme, name ),
			field( plugin, name ) ?? 'missing'
		);
	}
	// Or a plugin of the same name on WordPress.org could replace this one.
	assert.equal( field( plugin, 'Update URI' ), 'false' );
} );
