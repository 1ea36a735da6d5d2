import type { Page } from '@playwright/test';
import { Editing } from './editing';
import { printTable } from './report';

const SIZES = [ 200_000, 2_000_000, 4_000_000 ];

/** The checker, the backup and the server's answer all come within this time of a key. */
const AFTERMATH_MS = 4000;

/** Each starts with the rule that is typed in. */
const HEAD = '.probe { order: 1 }\n';

const repeated = ( size: number, make: ( index: number ) => string ): string =>
	Array.from( { length: size / make( 9999 ).length }, ( _, index ) =>
		make( index )
	).join( '' );

const TEXTS: Record< string, ( size: number ) => string > = {
	Rules: ( size ) =>
		HEAD +
		repeated(
			size,
			( index ) =>
				`.rule-${ index } > a:hover {\n\tmargin: ${ index }px auto;\n\tcolor: rgb(0 0 0 / 50%);\n}\n\n`
		),
	'Undefined variables': ( size ) =>
		HEAD +
		repeated(
			size,
			( index ) =>
				`.rule-${ index } {\n\t--known-${ index }: 1px;\n\ttop: var(--unknown-${ index });\n}\n\n`
		),
	'One data URI': ( size ) =>
		`.probe { background: url(data:image/png;base64,${ 'AAA/'.repeat( size / 4 ) }) 1px }\n.z { top: 0 }\n`,
};

/** Chromium reports only the tasks that take over 50 ms. */
const WATCH = `window.tasks = []; new PerformanceObserver( ( list ) => tasks.push( ...list.getEntries().map( ( { duration } ) => duration ) ) ).observe( { type: 'longtask' } );`;

async function longestTaskAfter( page: Page, key: string ): Promise< string > {
	await page.evaluate( 'tasks.length = 0' );
	await page.keyboard.press( key );
	await page.waitForTimeout( AFTERMATH_MS );
	const longest = await page.evaluate< number >( 'Math.max( 0, ...tasks )' );
	return longest ? longest.toFixed( 0 ) : '< 50';
}

async function measure( editing: Editing ): Promise< void > {
	const rows: ( string | number )[][] = [];
	const page = await editing.logIn();
	await editing.open( page, [ 'probe' ] );
	await page.keyboard.press( 'Control+Shift+G' );
	await page.getByRole( 'button', { name: 'Dock to the side' } ).click();
	await page.evaluate( WATCH );
	for ( const [ name, make ] of Object.entries( TEXTS ) ) {
		for ( const size of SIZES ) {
			await page.evaluate(
				`wp.data.dispatch( 'kntnt-global-styles' ).edit( ${ JSON.stringify( make( size ) ) } ); undefined`
			);
			await page.waitForTimeout( AFTERMATH_MS + size / 400 );
			await page.getByRole( 'textbox', { name: 'Stylesheet' } ).focus();
			// Alt+L selects the first line, and the rest leads to the end of its last value.
			for ( const key of [
				'Control+Home',
				'Alt+l',
				'ArrowRight',
				'ArrowLeft',
				'ArrowLeft',
				'ArrowLeft',
			] ) {
				await page.keyboard.press( key );
			}
			const inValue = await longestTaskAfter( page, 'Backspace' );
			await page.keyboard.press( 'ArrowRight' );
			rows.push( [
				name,
				size,
				inValue,
				await longestTaskAfter( page, 'Delete' ),
			] );
		}
	}
	printTable(
		[
			'Text',
			'Characters',
			'Backspace in a value (ms)',
			'Deleting the first closing brace (ms)',
		],
		rows
	);
}

export const longTexts = (): Promise< void > =>
	Editing.run( 'bench-long-texts', measure );
