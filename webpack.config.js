const { chmodSync } = require( 'node:fs' );
const defaults = require( '@wordpress/scripts/config/webpack.config' );
const MiniCssExtractPlugin = require( 'mini-css-extract-plugin' );
const TerserPlugin = require( 'terser-webpack-plugin' );
const writeLicenses = require( './tools/licenses.cjs' );

// The styles use logical properties and need no right-to-left copy.
const UNWANTED = [
	'MiniCssExtractPlugin',
	'RtlCssPlugin',
	'CopyPlugin',
	'PhpFilePathsPlugin',
];

/** Of the specifications' lists, the mistake checker needs the names, and the descriptors' grammars. */
function readSpecifications( json ) {
	const { atrules, functions, selectors } = JSON.parse( json );
	const named = ( { name, descriptors } ) => ( {
		name,
		descriptors: descriptors?.map( ( each ) => ( {
			name: each.name,
			syntax: each.syntax,
			type: each.type,
		} ) ),
	} );
	return JSON.parse(
		JSON.stringify( {
			atrules: atrules.map( named ),
			functions: functions.map( named ),
			selectors: selectors.map( named ),
		} )
	);
}

const scripts = {
	...defaults,
	entry: {
		editor: [ './src/wordpress/chunk-folder.ts', './src/editor.tsx' ],
		// Not `admin`: `wp i18n make-json` takes admin.js for a minified a.js.
		screen: [ './src/wordpress/chunk-folder.ts', './src/admin.tsx' ],
		guide: './src/style-guide/guide.ts',
		guard: './src/guard/guard.ts',
		'class-names': './src/guard/class-names.ts',
	},
	output: {
		...defaults.output,
		path: `${ __dirname }/js`,
		// With a hash for each chunk, the first script would carry a list of them.
		chunkFilename: '[name].js?ver=[fullhash]',
		hashDigestLength: 8,
		publicPath: '',

		clean: true,

		allowOutside: [ `${ __dirname }/css` ],
	},
	resolve: {
		...defaults.resolve,
		alias: {
			...defaults.resolve.alias,
			// css-tree needs it only to write source maps, which we never ask for.
			'source-map-js/lib/source-map-generator.js$': false,
		},
	},
	module: {
		// Nothing reads the name of a default export.
		parser: { javascript: { anonymousDefaultExportName: false } },
		rules: [
			...defaults.module.rules,
			{
				include: /css-tree[\\/]dist[\\/]data\.js$/,
				enforce: 'pre',
				loader: require.resolve( './tools/css-data-loader.cjs' ),
			},
			{
				include: require.resolve( '@webref/css/css.json' ),
				type: 'json',
				parser: { parse: readSpecifications },
			},
		],
	},
	optimization: {
		...defaults.optimization,
		// Translation files are named after the script, so every file has a name of our choice.
		splitChunks: {
			cacheGroups: {
				default: false,
				defaultVendors: false,
				tabs: {
					name: 'lazy-tabs',
					chunks: ( { name } ) =>
						[
							'lazy-block-rules',
							'lazy-manager',
							'lazy-history',
							'lazy-review',
						].includes( name ),
					minChunks: 2,
					minSize: 0,
				},
			},
		},
		// The scripts are released together, so ids need not be stable.
		moduleIds: 'size',
		chunkIds: 'size',
		mangleExports: 'size',
		// WordPress's own settings, but without the notes to translators, which the template has from the source.
		minimizer: [
			new TerserPlugin( {
				extractComments: false,
				terserOptions: {
					ecma: 2020,
					format: { comments: false },
					compress: { passes: 3 },
					mangle: { reserved: [ '__', '_n', '_nx', '_x' ] },
				},
			} ),
		],
	},
	performance: false,
	plugins: [
		...defaults.plugins.filter(
			( plugin ) => ! UNWANTED.includes( plugin.constructor.name )
		),
		new MiniCssExtractPlugin( {
			filename: '../css/[name].css',
			chunkFilename: '../css/[name].css?ver=[fullhash]',
		} ),
		writeLicenses,
	],
};

/** The command for static files, as one file that needs nothing but Node. */
const command = {
	mode: 'production',
	target: 'node20',
	entry: { 'kntnt-shorten': './src/shorten/cli.ts' },
	output: { path: `${ __dirname }/bin`, filename: '[name].cjs', clean: true },
	resolve: { extensions: [ '.ts', '.js' ] },
	module: { rules: defaults.module.rules },
	optimization: { minimize: false },
	performance: false,
	plugins: [
		writeLicenses,
		( { hooks } ) =>
			hooks.afterEmit.tap( 'Executable', () =>
				chmodSync( `${ __dirname }/bin/kntnt-shorten.cjs`, 0o755 )
			),
		{
			apply: ( compiler ) =>
				new compiler.webpack.BannerPlugin( {
					banner: '#!/usr/bin/env node',
					raw: true,
				} ).apply( compiler ),
		},
	],
};

module.exports = [ scripts, command ];
