import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { FRAMEWORKS } from '../lib/corpus';
import { PLAIN_HEADER } from '../lib/looks';
import { ROOT } from '../lib/shell';
import { Editing, summary } from './editing';
import { printTable } from './report';

const ROUNDS = 6;

/** Times each key in the focused frame, from keydown until the next frame is painted. */
const STOPWATCH = `window.addEventListener( 'keydown', () => {
	const start = performance.now();
	top.timed = new Promise( ( done ) => requestAnimationFrame( () => setTimeout( () => done( performance.now() - start ) ) ) );
}, true );`;

async function timeKeys( page: Page, keys: string[] ): Promise< number[] > {
	const times: number[] = [];
	for ( const key of keys ) {
		await page.keyboard.press( key );
		times.push( await page.evaluate< number >( 'window.timed' ) );
		await page.waitForTimeout( 60 );
	}
	return times;
}

const letters = ( count: number ): string[] =>
	Array.from( { length: count }, ( _, index ) => 'abcdefg'[ index % 7 ]! );

const KINDS = [
	[ 'color', 'teal' ],
	[ 'spacing', '2rem' ],
	[ 'font-size', '2rem' ],
	[ 'gradient', 'linear-gradient(teal, navy)' ],
	[ 'shadow', '0 0 1rem teal' ],
] as const;

const TOKENS = Array.from( { length: 100 }, ( _, index ) => {
	const [ kind, value ] = KINDS[ index % KINDS.length ]!;
	return `/* @token ${ kind } --t-${ index } */ :root { --t-${ index }: ${ value } }`;
} ).join( '\n' );

/** Two editors of 500 blocks take turns, so that a drift in the machine's speed hits both alike. The first turns warm them up. */
async function typeInTurns(
	one: Page,
	other: Page,
	open: ( tab: Page, blocks: number ) => Promise< void >
): Promise< [ number[], number[] ] > {
	const times: [ number[], number[] ] = [ [], [] ];
	for ( let round = 0; round < ROUNDS; round++ ) {
		await open( one, 500 );
		await open( other, 500 );
		for ( let turn = 0; turn < 14; turn++ ) {
			for ( const [ index, tab ] of [ one, other ].entries() ) {
				const timed = await timeKeys( tab, letters( 5 ) );
				times[ index ]!.push( ...( turn < 2 ? [] : timed ) );
			}
		}
	}
	return times;
}

export const editor = (): Promise< void > =>
	Editing.run( 'bench-editor', measure );

async function measure( editing: Editing ): Promise< void > {
	const logIn = async ( headers = {} ): Promise< Page > => {
		const tab = await editing.logIn( headers );
		await tab.addInitScript( STOPWATCH );
		return tab;
	};
	const open = ( tab: Page, blocks: number ): Promise< void > =>
		editing.open( tab, Array< string >( blocks ).fill( 'item-1' ) );
	const page = await logIn();

	editing.setCss(
		Array.from(
			{ length: 5000 },
			( _, index ) =>
				`/* @hint item-${ index } | The look of thing number ${ index } */ .item-${ index } { order: ${ index } }`
		).join( '\n' )
	);
	await open( page, 1 );
	await page.getByRole( 'combobox', { name: 'CSS Classes' } ).focus();
	const query = [ ...'item-42', ...Array< string >( 7 ).fill( 'Backspace' ) ];
	const filtering = await timeKeys( page, [ ...query, ...query, ...query ] );

	const writing: string[][] = [];
	for ( const css of [
		'.small { top: 0 }',
		FRAMEWORKS.Bulma() + FRAMEWORKS.Bootstrap(),
	] ) {
		editing.setCss( css );
		await open( page, 1 );
		const start = Date.now();
		await page.keyboard.press( 'Control+Shift+G' );
		await page.locator( '.cm-content:focus' ).waitFor();
		const opening = Date.now() - start;
		await page.getByText( /^(No|\d+) problems$/ ).waitFor();
		await page.keyboard.press( 'Control+End' );
		await page.waitForTimeout( 3000 );
		const typing = await timeKeys( page, [
			...'.new { color: red; margin: 0 auto; }'.repeat( 3 ),
		] );
		writing.push( [
			`Typing in a stylesheet of ${ css.length.toLocaleString( 'en' ) } characters, which opens in ${ opening } ms`,
			...summary( typing ),
		] );
	}

	editing.setCss(
		readFileSync( join( ROOT, 'tools/site/sample.css' ), 'utf8' ) +
			'.item-1 { order: 1 }'
	);
	editing.site.write(
		'wp-content/mu-plugins/off.php',
		"<?php add_filter( 'option_active_plugins', fn ( $all ) => isset( $_SERVER['HTTP_X_PLAIN'] ) ? [] : $all );"
	);
	const plain = await logIn( PLAIN_HEADER );
	const [ on, off ] = await typeInTurns( page, plain, open );

	// The second editor gets the same stylesheet, and a filter takes its tokens away.
	editing.setCss( TOKENS );
	editing.site.write(
		'wp-content/mu-plugins/off.php',
		"<?php isset( $_SERVER['HTTP_X_PLAIN'] ) && add_filter( 'kntnt-global-styles-tokens', '__return_empty_array' );"
	);
	const [ withTokens, withNone ] = await typeInTurns( page, plain, open );

	printTable(
		[ 'From key to paint', 'Median (ms)', '95th percentile (ms)' ],
		[
			[ 'Typing in a 500-block post, plugin off', ...summary( off ) ],
			[ 'Typing in a 500-block post, plugin on', ...summary( on ) ],
			[ 'The same with 100 variables', ...summary( withNone ) ],
			[ 'The same with those as tokens', ...summary( withTokens ) ],
			[ 'Filtering 5,000 hints', ...summary( filtering ) ],
			...writing,
		]
	);
	console.log(
		`Before the workspace opens, ${ gzipSync( readFileSync( join( ROOT, 'js/editor.js' ) ) ).length } bytes of gzipped script load.\n`
	);
}
