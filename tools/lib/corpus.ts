import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { WP_CORE } from './install';
import { ROOT, filesIn } from './shell';

export const fromNpm = ( file: string ): string =>
	readFileSync( join( ROOT, 'node_modules', file ), 'utf8' );

/** Real stylesheets, as people paste them. */
export const FRAMEWORKS = {
	Bootstrap: () => fromNpm( 'bootstrap/dist/css/bootstrap.css' ),
	Bulma: () => fromNpm( 'bulma/css/bulma.css' ),
	Pico: () => fromNpm( '@picocss/pico/css/pico.css' ),
	'Open Props': () =>
		fromNpm( 'open-props/open-props.min.css' ) +
		fromNpm( 'open-props/src/extra/buttons.css' ).replace(
			/@import.*/g,
			''
		),
	'WordPress blocks': () =>
		readFileSync(
			join( WP_CORE, 'wp-includes/css/dist/block-library/style.css' ),
			'utf8'
		),
};

/** The stylesheet of every core block, for the site and for the editor. */
export function blockStylesheets(): string[] {
	const folder = join( WP_CORE, 'wp-includes/blocks' );
	return filesIn( folder )
		.filter( ( file ) => /(?<!\.min|-rtl)\.css$/.test( file ) )
		.map( ( file ) => readFileSync( join( folder, file ), 'utf8' ) );
}
