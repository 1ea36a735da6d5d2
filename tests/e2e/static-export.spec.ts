import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ZIP } from '../../tools/lib/package';
import { ROOT } from '../../tools/lib/shell';
import {
	PICTURE_PAGE,
	exportSite,
	prepareDemo,
} from '../../tools/lib/static-export';
import {
	countChanged,
	openedLooks,
	staticLooks,
	visitFolder,
} from '../../tools/lib/static-looks';
import { expect, test } from './support/fixtures';
import { ROUNDS, SEED, randomSource } from './support/generate';

const shorten = ( from, to ) =>
	execFileSync(
		join( ROOT, 'bin/kntnt-shorten.cjs' ),
		[ '-i', from, '-o', to ],
		{ encoding: 'utf8' }
	);

/** Shortens a folder with one page, expects it to look the same, and gives the report. */
async function expectSameLooks( browser, folder, html ) {
	mkdirSync( join( folder, 'in' ), { recursive: true } );
	writeFileSync( join( folder, 'in/index.html' ), html );
	const report = shorten( join( folder, 'in' ), join( folder, 'out' ) );

	const looks = [];
	for ( const side of [ 'in', 'out' ] ) {
		const page = await visitFolder( browser, join( folder, side ), 800 );
		await page.goto( '/' );
		looks.push( await staticLooks( page ) );
		await page.close();
	}
	expect( countChanged( ...looks ), html ).toBe( 0 );

	return report;
}

test( 'pages that have broken other tools look the same', async ( { browser }, {
	outputDir,
} ) => {
	for ( const { id, css, html } of JSON.parse(
		readFileSync( 'tests/fixtures/cases/rename.json', 'utf8' )
	) ) {
		await expectSameLooks(
			browser,
			join( outputDir, id ),
			`<!doctype html><style>${ css }</style>${ html }`
		);
	}
} );

/** Ways to give the element `e` the look of a name that is made of two words. */
const WAYS = [
	( a, b ) => ( { script: `e.classList.add('${ a }-${ b }')` } ),
	( a, b ) => ( { script: `e.className += ' ${ a }-${ b }'` } ),
	( a, b ) => ( {
		script: `e.setAttribute('class', 1 ? "${ a }\\x2d${ b }" : '')`,
	} ),
	( a, b ) => ( {
		html: `class="${ a }&#45;${ b }"`,
		script: `e.matches('.${ a }-${ b }') || e.remove()`,
	} ),
	( a, b ) => ( {
		html: `id=${ a }-${ b }`,
		script: `document.getElementById('${ a }-${ b }') || e.remove()`,
	} ),
	( a, b ) => ( { html: `style="z-index: var(--${ a }-${ b })"` } ),
	( a, b ) => ( {
		script: `e.style.zIndex = getComputedStyle(e).getPropertyValue('--${ a }-${ b }')`,
	} ),
	( a, b ) => ( {
		html: `data-name="${ a }-${ b }"`,
		script: 'e.id = e.dataset.name',
	} ),
	( a, b ) => ( {
		text: b,
		script: `e.classList.add('${ a }-' + e.textContent)`,
	} ),
	( a, b ) => ( {
		text: a,
		script: `e.className = \`\${e.textContent}-${ b }\``,
	} ),
	( a, b ) => ( { script: `e.className = ['${ a }', '${ b }'].join('-')` } ),
	( a, b ) => ( {
		script: `e.className = Object.keys({ '${ a }-${ b }': 1 })`,
	} ),
	( a, b ) => ( { script: `e.innerHTML = '<b class="${ a }-${ b }"></b>'` } ),
	( a, b ) => ( {
		html: `class=${ a }-${ b }`,
		script: `/^${ a }/.test(e.className) || e.remove()`,
	} ),
	( a, b ) => ( {
		html: `class=${ a }-${ b }`,
		css: `[class$="${ b }"] { top: 1px }`,
	} ),
	( a, b ) => ( {
		text: `${ a }-${ b }`,
		html: 'class=a',
		css: '.b, #a { top: 2px }',
	} ),
];

test( 'random pages look the same after their scripts have run', async ( {
	browser,
}, { outputDir } ) => {
	let shortened = 0;
	const { pick } = randomSource( SEED );
	for ( let round = 0; round < 10 * ROUNDS; round++ ) {
		const word = () =>
			pick( [ 'oak', 'elm', 'fir', 'ash', 'yew', 'bay' ] ) +
			pick( [ 'wood', 'leaf', 'root', 'bark', 'seed' ] );

		const parts = Array.from( { length: 12 }, ( _, index ) => {
			const [ a, b ] = [ word(), word() ];
			const {
				html = '',
				text = '',
				css = '',
				script = '',
			} = pick( WAYS )( a, b );
			return `<style>:root { --${ a }-${ b }: ${ index } } .${ a }-${ b }, #${ a }-${ b } { order: ${ index + 1 } } ${ css }</style>
<p ${ html }>${ text }</p><script>{ const e = document.currentScript.previousElementSibling; ${ script } }</script>`;
		} );
		const report = await expectSameLooks(
			browser,
			join( outputDir, `${ round }` ),
			`<!doctype html><body>${ parts.join( '\n' ) }`
		);
		shortened += Number( /Shortened: (\d+)/.exec( report )[ 1 ] );
	}
	expect( shortened ).toBeGreaterThan( 20 * ROUNDS );
} );

test( 'an export of the demo gets smaller, and its menu and lightbox work as before', async ( {
	wp,
	browser,
}, { outputDir } ) => {
	const [ from, to ] = [ join( outputDir, 'in' ), join( outputDir, 'out' ) ];
	await exportSite( wp.site, prepareDemo( wp.site ), from );
	expect(
		Number( /gzipped.*\((.*)\)/.exec( shorten( from, to ) )[ 1 ] )
	).toBeLessThanOrEqual( 0.92 );

	const looks = [];
	for ( const folder of [ from, to ] ) {
		const page = await visitFolder( browser, folder, 380 );
		await page.goto( '/business/' );
		looks.push( [
			await staticLooks( page ),
			...( await openedLooks( page, PICTURE_PAGE ) ),
		] );
		await page.close();
	}
	expect(
		looks[ 0 ].map( ( each, index ) =>
			countChanged( each, looks[ 1 ][ index ] )
		)
	).toEqual( [ 0, 0, 0 ] );
	expect(
		execFileSync( 'unzip', [ '-l', ZIP ], { encoding: 'utf8' } )
	).not.toContain( 'kntnt-shorten' );
} );
