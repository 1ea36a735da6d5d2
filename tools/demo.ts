import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
	DEMO_PACKAGES,
	installSystemPackages,
	installWordPress,
} from './lib/install';
import { build } from './lib/package';
import { ROOT, announce, main } from './lib/shell';
import { PASSWORD, Site } from './lib/site';

const sample = ( name: string ): string =>
	readFileSync( join( ROOT, 'tools/site', name ), 'utf8' );

main( async () => {
	installSystemPackages( DEMO_PACKAGES );
	installWordPress();
	build();

	announce( 'Installing the site' );
	const site = await Site.create( 'demo', {
		plugin: 'link',
		port: Number( process.env.PORT ?? 8880 ),
		constants: { DISABLE_WP_CRON: false },
	} );
	announce( 'Adding the sample page and its stylesheet' );
	const page = site.php< number >(
		`wp_set_current_user( 1 );
		Kntnt\\Global_Styles\\Plugin::set_css( $input['css'] );
		$page = wp_insert_post( wp_slash( [ 'post_type' => 'page', 'post_status' => 'publish', 'post_author' => 1, 'post_title' => 'Classes first', 'post_content' => $input['html'] ] ) );
		update_post_meta( $page, '_kntnt_global_styles_body_classes', 'tour' );
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $page );
		return $page;`,
		{ css: sample( 'sample.css' ), html: sample( 'sample.html' ) }
	);
	announce( 'Starting the server' );
	await site.serve();
	for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] ) {
		process.on( signal, () => process.exit( 0 ) );
	}

	console.log( `
Site:          ${ site.url }/
Block editor:  ${ site.url }/wp-admin/post.php?post=${ page }&action=edit
Global Styles: ${ site.url }/wp-admin/themes.php?page=kntnt-global-styles
Login:         admin / ${ PASSWORD }

Ctrl+C stops the site. Each run starts a new one.` );
} );
