/**
 * A webpack plugin that writes the licence notices of the packages in the bundles to js/licenses.txt.
 *
 * license-webpack-plugin is not used, since it leaves out many of the packages that webpack has joined into one module.
 */
const { readFileSync, readdirSync } = require( 'node:fs' );
const { join } = require( 'node:path' );

const NAME = 'LicensesPlugin';

/** For packages that come without their licence file. */
const NOTICES = {
	'@webref/css':
		'Copyright (c) 2020 World Wide Web Consortium\n\nThe MIT permission notice and disclaimer, as they stand elsewhere in this file, apply.',
};

/**
 * @param {import('webpack').Compilation} compilation
 * @return {string[]} The folder of each package that has code or data in a bundle.
 */
function bundledPackages( { chunks, chunkGraph } ) {
	const files = [ ...chunks ]
		.flatMap( ( chunk ) => chunkGraph.getChunkModules( chunk ) )
		.flatMap( ( module ) => module.modules ?? [ module ] )
		.map( ( module ) => module.nameForCondition() ?? '' );
	const folders = files.map(
		( file ) =>
			/^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec( file )?.[ 0 ]
	);
	return [ ...new Set( folders.filter( Boolean ) ) ].sort();
}

/**
 * @param {string} folder A package's.
 * @return {string} Its name, version and licence.
 */
function noticeOf( folder ) {
	const read = ( file ) => readFileSync( join( folder, file ), 'utf8' );
	const { name, version } = JSON.parse( read( 'package.json' ) );
	const files = readdirSync( folder ).filter( ( file ) =>
		/^(licen[cs]e|copying|notice)/i.test( file )
	);
	const text = files.map( read ).join( '\n' ).trim() || NOTICES[ name ];
	if ( ! text ) {
		throw new Error(
			`${ name } has no licence file. Add its notice to tools/licenses.cjs.`
		);
	}
	return `===== ${ name } ${ version } =====\n\n${ text }\n`;
}

/** @param {import('webpack').Compiler} compiler */
module.exports = function writeLicenses( { hooks, webpack, context } ) {
	hooks.thisCompilation.tap( NAME, ( compilation ) => {
		compilation.hooks.processAssets.tap( NAME, () => {
			// When npm builds the plugin from git, the plugin itself lies in a node_modules.
			const notices = bundledPackages( compilation )
				.filter( ( folder ) => ! context.startsWith( folder ) )
				.map( noticeOf );
			const text = [
				'The scripts in this folder contain these packages.\n',
				...notices,
			].join( '\n' );
			compilation.emitAsset(
				'licenses.txt',
				new webpack.sources.RawSource( text )
			);
		} );
	} );
};
