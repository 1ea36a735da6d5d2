import { addDemoContent } from './lib/demo-site';
import {
	DEMO_PACKAGES,
	installSystemPackages,
	installWordPress,
} from './lib/install';
import { build } from './lib/package';
import { announce, main } from './lib/shell';
import { PASSWORD, Site } from './lib/site';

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
	const page = addDemoContent( site );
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
