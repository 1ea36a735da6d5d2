const wordpress = require( '@wordpress/eslint-plugin' );

module.exports = [
	{ ignores: [ '.cache', 'css', 'dist', 'js', 'vendor' ] },
	...wordpress.configs.recommended,
	{
		rules: {
			'@wordpress/i18n-text-domain': [
				'error',
				{ allowedTextDomain: 'kntnt-global-styles' },
			],
			'@wordpress/no-unsafe-wp-apis': [
				'error',
				{ '@wordpress/components': [ '__experimentalConfirmDialog' ] },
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
