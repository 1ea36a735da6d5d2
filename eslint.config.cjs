const wordpress = require( '@wordpress/eslint-plugin' );

/** The folders of src/, from the top. A folder may import from the rows below its own, and from no other. */
const ROWS = [
	[ 'workspace' ],
	[
		'class-selector',
		'choices',
		'tokens',
		'block-rules',
		'move-styles',
		'class-manager',
		'history',
		'review',
		'transfer',
		'optimize',
		'site-preview',
		'style-guide',
	],
	[ 'code-editor' ],
	[ 'draft' ],
	[ 'canvas' ],
	[ 'real-page' ],
	[ 'cascade' ],
	[ 'mistakes' ],
	[ 'ui' ],
	[ 'store' ],
	[ 'wordpress', 'css' ],
];

function onlyFrom( folder, allowed ) {
	return {
		target: `./src/${ folder }`,
		from: './src',
		except: [ folder, ...allowed ].map( ( name ) => `./${ name }` ),
		message: 'Imports point down the rows in eslint.config.cjs.',
	};
}

const zones = [
	...ROWS.flatMap( ( row, index ) =>
		row.map( ( folder ) =>
			onlyFrom( folder, ROWS.slice( index + 1 ).flat() )
		)
	),
	// Visitors load no editor code.
	onlyFrom( 'guard', [] ),
	// The command for static files runs without WordPress.
	onlyFrom( 'shorten', [ 'css' ] ),
];

module.exports = [
	{ ignores: [ '.cache', 'bin', 'css', 'dist', 'js', 'vendor' ] },
	...wordpress.configs.recommended,
	{
		rules: {
			'@wordpress/i18n-text-domain': [
				'error',
				{ allowedTextDomain: 'kntnt-global-styles' },
			],
			'no-restricted-imports': [
				'error',
				{
					name: '@wordpress/i18n',
					importNames: [ 'sprintf' ],
					message:
						'The one in src/wordpress keeps code left to right.',
				},
			],
			'import/no-cycle': [ 'error', { ignoreExternal: true } ],
			'import/no-restricted-paths': [
				'error',
				{ basePath: __dirname, zones },
			],
			// TypeScript states the types, and a comment names only what needs saying.
			'jsdoc/require-param': 'off',
		},
		settings: {
			// WordPress provides these at run time; src/wordpress/modules.d.ts types them.
			'import/core-modules': [
				'@wordpress/block-editor',
				'@wordpress/blocks',
				'@wordpress/commands',
				'@wordpress/editor',
			],
		},
	},
	{
		files: [ 'src/wordpress/sprintf.ts' ],
		rules: { 'no-restricted-imports': 'off' },
	},
	{ files: [ 'tools/**' ], rules: { 'no-console': 'off' } },
	{
		files: [ 'tests/**' ],
		languageOptions: { globals: { wp: 'readonly' } },
		rules: {
			// Playwright's fixtures call a function named use, which is no React hook.
			'react-hooks/rules-of-hooks': 'off',
		},
	},
];
