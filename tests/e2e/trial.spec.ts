import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withRedis } from '../../tools/lib/services';
import { ROOT } from '../../tools/lib/shell';
import { expect, paragraph, test, withSite } from './support/fixtures';

const FIELD = 'kntnt-global-styles-trial';

/** Keeps what it has rendered, and counts views, as plugins do. */
const KEEPER = `add_filter( 'the_content', function ( $html ) {
	set_transient( 'rendered', $html );
	str_contains( $html, 'Unsaved' ) && array_map( 'delete_option', [ 'blogdescription', 'uninstall_plugins' ] );
	update_post_meta( get_the_ID(), 'views', microtime() );
	return $html . '<i>' . wp_strip_all_tags( get_post( get_the_ID() )->post_title ) . '</i>';
} );`;

const STORED = `global $wpdb; return array_map( fn ( $table ) => $wpdb->get_results( "SELECT * FROM $table" ), [ $wpdb->posts, $wpdb->postmeta, $wpdb->options ] );`;

async function trialOf( wp, client, id: number ) {
	const rest = await wp.rest( client );
	const [ { url, nonce } ] = await (
		await rest( '/trial', { type: 'post', id: `${ id }` } )
	).json();
	return ( edits, sender = client, sentNonce = nonce ) =>
		sender.post( url, {
			form: {
				[ FIELD ]: JSON.stringify( edits ),
				[ `${ FIELD }-nonce` ]: sentNonce,
			},
		} );
}

test( 'unsaved content is rendered only for those who may, and nothing is stored', async ( {
	wp,
	request,
	visitor,
} ) => {
	wp.addPlugin( `${ KEEPER }
		add_filter( 'map_meta_cap', fn ( $needed, $capability ) => 'kntnt_edit_global_styles' === $capability ? [ 'publish_posts' ] : $needed, 20, 2 );` );
	const id = wp.addPost( paragraph( 'Saved' ) );
	await wp.logIn( request );
	const send = await trialOf( wp, request, id );
	// Core would create a menu for the Navigation block.
	const edit = {
		type: 'post',
		id: `${ id }`,
		title: 'New title',
		content: `${ paragraph( 'Unsaved \\o/' ) }<!-- wp:navigation /-->`,
	};
	const stored = wp.site.php( STORED );
	const answer = await send( [ edit ] );
	const html = await answer.text();
	expect( html ).toContain( 'Unsaved \\o/' );
	expect( html ).toContain( '<i>New title</i>' );
	expect( html ).toContain( '<meta name="kntnt-global-styles-preview"' );
	expect( html ).not.toMatch( /<body[^>]* logged-in|wpadminbar/ );
	expect( answer.headers()[ 'cache-control' ] ).toContain( 'no-store' );
	expect( wp.site.php( STORED ) ).toEqual( stored );

	expect( ( await send( [ edit ], request, 'wrong' ) ).status() ).toBe( 403 );
	expect( ( await send( [ edit ], visitor.request ) ).status() ).toBe( 403 );
	for ( const malformed of [ 7, [ {} ], [ { ...edit, content: [] } ] ] ) {
		expect( ( await send( malformed ) ).status() ).toBe( 400 );
	}

	// An author has the capability here, and neither the right to this post nor to write scripts.
	await wp.logIn( visitor.request, 'author' );
	const own = wp.addPost( '', { post_author: 3 } );
	const sendAsAuthor = await trialOf( wp, visitor.request, own );
	for ( const other of [
		edit,
		{ type: 'wp_template', id: 'twentytwentyfive//single', content: '' },
		{ type: 'sidebar', id: 'sidebar-1', widgets: [] },
	] ) {
		expect( ( await sendAsAuthor( [ other ] ) ).status() ).toBe( 403 );
	}
	const filtered = await sendAsAuthor( [
		{ type: 'post', id: `${ own }`, content: '<script>mine()</script>' },
	] );
	expect( await filtered.text() ).toMatch( /(?<!<script>)mine\(\)/ );
} );

test( 'with Redis, a trial shows unsaved patterns and menus, and leaves nothing in the cache', ( {
	request,
	visitor,
} ) =>
	withRedis( ( socket ) =>
		withSite(
			'trial',
			{ constants: { REDIS_SOCKET: socket } },
			async ( wp ) => {
				wp.site.write(
					'wp-content/object-cache.php',
					readFileSync(
						join( ROOT, 'tests/fixtures/object-cache.php' )
					)
				);
				wp.addPlugin( KEEPER );
				const link = ( label: string ) =>
					`<!-- wp:navigation-link {"label":"${ label }","url":"#"} /-->`;
				const pattern = wp.addPost( paragraph( 'Saved pattern' ), {
					post_type: 'wp_block',
				} );
				const menu = wp.addPost( link( 'Saved link' ), {
					post_type: 'wp_navigation',
				} );
				const refs = `<!-- wp:block {"ref":${ pattern }} /--><!-- wp:navigation {"ref":${ menu }} /-->`;
				const id = wp.addPost( refs );
				await wp.logIn( request );
				const send = await trialOf( wp, request, id );
				const answer = await send( [
					{
						type: 'post',
						id: `${ id }`,
						content: paragraph( 'Unsaved post' ) + refs,
					},
					{
						type: 'wp_block',
						id: `${ pattern }`,
						content: paragraph( 'Unsaved pattern' ),
					},
					{
						type: 'wp_navigation',
						id: `${ menu }`,
						content: link( 'Unsaved link' ),
					},
				] );
				expect( await answer.text() ).toMatch(
					/Unsaved post.*Unsaved pattern.*Unsaved link/s
				);
				expect(
					wp.site.php(
						"return [ get_transient( 'rendered' ), get_option( 'blogdescription' ), get_option( 'uninstall_plugins' ) ];"
					)
				).toEqual( [ false, '', [] ] );
				await visitor.goto( `${ wp.url }/?p=${ id }` );
				await expect(
					visitor.getByText( 'Saved pattern' )
				).toBeVisible();
				expect( await visitor.content() ).not.toContain( 'Unsaved' );
			}
		)
	) );
