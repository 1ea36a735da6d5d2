import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type APIRequestContext } from '@playwright/test';
import { ROOT } from '../../../tools/lib/shell';
import { PASSWORD, type Site } from '../../../tools/lib/site';

export const FILE =
	'wp-content/uploads/kntnt-global-styles/kntnt-global-styles.css';

export const paragraph = ( text: string, className = '' ) =>
	className
		? `<!-- wp:paragraph {"className":"${ className }"} -->\n<p class="${ className }">${ text }</p>\n<!-- /wp:paragraph -->`
		: `<!-- wp:paragraph -->\n<p>${ text }</p>\n<!-- /wp:paragraph -->`;

/** What tests do to a site behind the browser's back. */
export class WordPress {
	private plugins = 0;

	constructor( readonly site: Site ) {}

	get url() {
		return this.site.url;
	}

	addUsers() {
		this.site.php( `
			$quiet = [ 'welcomeGuide' => false, 'welcomeGuideStyles' => false, 'welcomeGuidePage' => false, 'welcomeGuideTemplate' => false ];
			foreach ( [ 'editor', 'author', 'subscriber' ] as $role ) {
				wp_insert_user( [ 'user_login' => $role, 'user_pass' => '${ PASSWORD }', 'role' => $role ] );
			}
			foreach ( get_users() as $user ) {
				update_user_meta( $user->ID, 'wp_persisted_preferences', [ 'core' => [ 'enableChoosePatternModal' => false ], '_modified' => gmdate( 'c' ) ] + array_fill_keys( [ 'core/edit-post', 'core/edit-site', 'core/edit-widgets', 'core/customize-widgets' ], $quiet ) );
			}` );
	}

	setCss( css: string ) {
		expect(
			this.site.php(
				'return Kntnt\\Global_Styles\\Plugin::set_css( $input );',
				css
			)
		).toBe( true );
	}

	css() {
		return this.site.php< string >(
			'return Kntnt\\Global_Styles\\Plugin::get_css();'
		);
	}

	file() {
		return existsSync( this.site.path( FILE ) )
			? readFileSync( this.site.path( FILE ), 'utf8' )
			: null;
	}

	addPost( content: string, fields = {} ) {
		return this.site.php< number >(
			'wp_set_current_user( 1 ); return wp_insert_post( wp_slash( $input ) );',
			{
				post_title: 'Sample',
				post_status: 'publish',
				post_author: 1,
				post_content: content,
				...fields,
			}
		);
	}

	content( id: number ) {
		return this.site.php< string >(
			'return get_post( $input )->post_content;',
			id
		);
	}

	/** Adds PHP that runs on every request of this test. */
	addPlugin( code: string ) {
		return this.site.write(
			`wp-content/mu-plugins/test-${ this.plugins++ }.php`,
			`<?php\n${ code }`
		);
	}

	useClassicTheme() {
		cpSync(
			join( ROOT, 'tests/fixtures/classic-theme' ),
			this.site.path( 'wp-content/themes/classic' ),
			{ recursive: true }
		);
		this.site.php( "switch_theme( 'classic' );" );
	}

	async logIn( client: APIRequestContext, user = 'admin' ) {
		const response = await client.post( `${ this.url }/wp-login.php`, {
			form: { log: user, pwd: PASSWORD },
			maxRedirects: 0,
		} );
		expect( response.status() ).toBe( 302 );
	}

	/** Calls our REST routes as whoever the client is logged in as. */
	async rest( client: APIRequestContext, url = this.url ) {
		const answer = await client.get(
			`${ url }/wp-admin/admin-ajax.php?action=rest-nonce`
		);
		const headers = answer.ok()
			? { 'X-WP-Nonce': await answer.text() }
			: {};
		return (
			route: string,
			data?: object,
			method = data ? 'POST' : 'GET'
		) =>
			client.fetch(
				`${ url }/index.php?rest_route=/kntnt-global-styles/v1${ route.replace( '?', '&' ) }`,
				{ method, data, headers, timeout: 90_000 }
			);
	}

	/** Copies what tests change, and returns a way to put it back. */
	snapshot() {
		const folders = [
			'database',
			'uploads',
			'mu-plugins',
			'languages',
		].map( ( name ) => [
			this.site.path( 'wp-content', name ),
			this.site.path( 'pristine', name ),
		] );
		const copy = ( from: string, to: string ) => {
			rmSync( to, { recursive: true, force: true } );
			if ( existsSync( from ) ) {
				cpSync( from, to, { recursive: true } );
			}
		};
		folders.forEach( ( [ live, pristine ] ) => copy( live, pristine ) );
		return () =>
			folders.forEach( ( [ live, pristine ] ) => copy( pristine, live ) );
	}
}
