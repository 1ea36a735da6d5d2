/**
 * Saves a site's pages as static files with relative addresses, as an exporter such as Simply Static does.
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Site } from './site';
import { addDemoContent } from './demo-site';

const ASSET =
	/\/wp-(?:content|includes)\/[\w./@-]+\.(?:css|m?js|woff2?|ttf|png|jpe?g|webp|svg)\b/g;

export async function exportSite(
	site: Site,
	pages: string[],
	folder: string
): Promise< void > {
	const paths = new Set( pages );

	// The loop also visits what is added meanwhile.
	for ( const path of paths ) {
		const response = await fetch( site.url + path );
		const isPage = pages.includes( path );
		let content: string | Buffer = Buffer.from(
			await response.arrayBuffer()
		);
		if ( ! isPage && ! response.ok ) {
			continue;
		}

		if ( isPage || /\.(?:css|m?js)$/.test( path ) ) {
			content = content
				.toString()
				.replaceAll( site.url, '' )
				.replaceAll( site.url.replaceAll( '/', '\\/' ), '' );
			const relative = path.endsWith( '.css' )
				? [
						...content.matchAll( /url\(\s*["']?([\w./-]+\.\w+)/g ),
					].map(
						( [ , url ] ) =>
							new URL( url!, site.url + path ).pathname
					)
				: [];
			[
				...( content.replaceAll( '\\/', '/' ).match( ASSET ) ?? [] ),
				...relative,
			].forEach( ( asset ) => paths.add( asset ) );
		}

		const file = join( folder, path, isPage ? 'index.html' : '' );
		mkdirSync( dirname( file ), { recursive: true } );
		writeFileSync( file, content );
	}
}

/** The page of an exported demo that has a lightbox. */
export const PICTURE_PAGE = '/picture/';

/** Gives a site the demo and a picture with a lightbox, and gives the addresses of nine pages. */
export function prepareDemo( site: Site ): string[] {
	addDemoContent( site );
	site.php( `
		$GLOBALS['wp_rewrite']->set_permalink_structure( '/%postname%/' );
		flush_rewrite_rules( false );
		wp_set_current_user( 1 );
		$image = '<!-- wp:image {"lightbox":{"enabled":true}} --><figure class="wp-block-image"><img src="/wp-content/themes/twentytwentyfive/assets/images/botany-flowers.webp" alt="Flowers"/></figure><!-- /wp:image -->';
		$pattern = fn ( $slug ) => WP_Block_Patterns_Registry::get_instance()->get_registered( "twentytwentyfive/$slug" )['content'];
		foreach ( [ 'Picture' => $image, 'Business' => $pattern( 'page-business-home' ), 'Book' => $pattern( 'page-landing-book' ) ] as $title => $content ) {
			wp_insert_post( wp_slash( [ 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => $title, 'post_content' => $content ] ) );
		}` );

	return [
		'/',
		PICTURE_PAGE,
		'/business/',
		'/book/',
		'/sample-page/',
		'/hello-world/',
		'/category/uncategorized/',
		'/author/admin/',
		'/not-found/',
	];
}
