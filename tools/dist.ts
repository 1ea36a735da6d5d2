/**
 * Builds the zip. WordPress's Plugin Check 1.8.0 reports these in it, and they stay:
 *
 * - Exceptions are not escaped. Their messages go to JSON and the terminal, and are escaped where they enter
 *   HTML.
 * - No guard against direct access. `Css/` and the autoloader must load without WordPress. A test checks that no
 *   file does anything when it is requested.
 * - PHP's file functions. `WP_Filesystem` may ask for credentials, and cannot replace a file in one step.
 * - `Update URI`. The plugin is not in the directory, and one of the same name there must not replace it.
 * - `load_plugin_textdomain()`. WordPress does not find the translations of a plugin that is activated for a
 *   network.
 * - Hooks and constants without our prefix. Ours have hyphens, and the others belong to WordPress or to caches.
 * - Direct, uncached or slow queries. Saves must be atomic, and a rename must pass by filters. The queries are
 *   prepared, and `exclude` is a setting's name.
 * - Input that is not sanitised. The unsaved content of a trial is checked against a schema, and never stored.
 *   The page's address in the toolbar's link is encoded whole.
 */
import { ZIP, build, writeZip } from './lib/package';
import { main } from './lib/shell';

main( () => {
	build();
	writeZip();
	console.log( `Wrote ${ ZIP }` );
} );
