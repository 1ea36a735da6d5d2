import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Site } from './site';

const site = new Site( {
	home: 'https://example.test/blog/',
	argument: 'preview',
	id: '2',
	outside: [
		'https://example.test/blog/wp/wp-admin/',
		'https://example.test/blog/wp/wp-login.php',
	],
} );

test( 'a page of the site is asked for with its own arguments as they were', () => {
	for ( const [ address, preview, path ] of [
		[ '', '/blog/?preview=2', '/blog/' ],
		[ '/blog', '/blog?preview=2', '/blog' ],
		[ 'a.html#b', '/blog/a.html?preview=2#b', '/blog/a.html#b' ],
		[
			'?s=a%20b&c[]',
			'/blog/?s=a%20b&c[]&preview=2',
			'/blog/?s=a%20b&c[]',
		],
		[ '?preview=2&p=1', '/blog/?preview=2&p=1', '/blog/?p=1' ],
		[ '?preview=1', '/blog/?preview=2', '/blog/' ],
		[ 'http://example.test/blog/a', '/blog/a?preview=2', '/blog/a' ],
		[
			'wp/wp-admins',
			'/blog/wp/wp-admins?preview=2',
			'/blog/wp/wp-admins',
		],
	] as const ) {
		const page = site.pageAt( address )!;
		assert.equal(
			site.previewOf( page ),
			`https://example.test${ preview }`
		);
		assert.equal( site.pathOf( page ), path );
	}
} );

test( 'other addresses are no pages of the site', () => {
	for ( const address of [
		'/',
		'/blogs/',
		'//other.test/blog/',
		'https://example.test:8443/blog/',
		'wp/wp-admin',
		'wp/wp-admin/post.php',
		'wp/wp-login.php?action=logout',
		'wp-content/uploads/a.docx',
		'files/a.PDF',
		'javascript:alert(1)',
		'blob:https://example.test/blog/1',
		'https://',
	] ) {
		assert.equal( site.pageAt( address ), null, address );
	}
} );
