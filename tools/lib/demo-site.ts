import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell';
import type { Site } from './site';

const sample = ( name: string ): string =>
	readFileSync( join( ROOT, 'tools/site', name ), 'utf8' );

/** Gives a site the demo's stylesheet and front page, and returns the page's ID. */
export function addDemoContent( site: Site ): number {
	return site.php< number >(
		`wp_set_current_user( 1 );
		Kntnt\\Global_Styles\\Plugin::set_css( $input['css'] );
		$page = wp_insert_post( wp_slash( [ 'post_type' => 'page', 'post_status' => 'publish', 'post_author' => 1, 'post_title' => 'Classes first', 'post_content' => $input['html'] ] ) );
		update_post_meta( $page, '_kntnt_global_styles_body_classes', 'tour' );
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $page );
		return $page;`,
		{ css: sample( 'sample.css' ), html: sample( 'sample.html' ) }
	);
}
