import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
	DEMO_PACKAGES,
	installSystemPackages,
	installWordPress,
} from './lib/install';
import { build } from './lib/package';
import { ROOT, main } from './lib/shell';
import { PASSWORD, Site } from './lib/site';

const sample = ( name: string ): string =>
	readFileSync( join( ROOT, 'tools/site', name ), 'utf8' );

main( async () => {
	installSystemPackages( DEMO_PACKAGES );
	installWordPress();
	build();

	const site = await Site.create( 'demo', {
		plugin: 'link',
		port: Number( process.env.PORT ?? 8880 ),
		constants: { DISABLE_WP_CRON: false },
	} );
	const page = site.php< number >(
		`Kntnt\\Global_Styles\\Plugin::set_css( $input['css'] );
		$page = wp_insert_post( wp_slash( [ 'post_type' => 'page', 'post_status' => 'publish', 'post_author' => 1, 'post_title' => 'Classes first', 'post_content' => $input['html'] ] ) );
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $page );
		return $page;`,
		{ css: sample( 'sample.css' ), html: sample( 'sample.html' ) }
	);
	await site.serve();
	for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] ) {
		process.on( signal, () => process.exit( 0 ) );
	}

	console.log( `
Site:   ${ site.url }/
Editor: ${ site.url }/wp-admin/post.php?post=${ page }&action=edit
Login:  admin / ${ PASSWORD }

Ctrl+C stops the site. Each run starts a new one.` );
} );
