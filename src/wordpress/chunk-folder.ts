/**
 * Tells webpack that the chunks lie beside this script. Its own way to find that out also serves workers, and is longer.
 */
/* eslint-disable camelcase -- The name is webpack's. */
declare let __webpack_public_path__: string;

// eslint-disable-next-line prefer-const, @typescript-eslint/no-unused-vars -- Webpack reads it.
__webpack_public_path__ = new URL(
	'.',
	( document.currentScript as HTMLScriptElement ).src
).href;
