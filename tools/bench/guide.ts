/**
 * Times the style guide of a large stylesheet against an ordinary page view.
 */
import type { Page } from '@playwright/test';
import { addDemoContent } from '../lib/demo-site';
import { withMariaDb } from '../lib/services';
import { Editing } from './editing';
import { median, printTable } from './report';

const ROUNDS = 15;

/** 200 components, each with two parts and two variants to choose between. */
const CSS = Array.from( { length: 200 }, ( _, index ) => {
	const name = `thing-${ index }`;
	return `/*
@group Things ${ index % 20 }
@hint ${ name } | Thing number ${ index }
@hint ${ name }__title | Its title
@hint ${ name }__text | Its text
@group Looks of thing ${ index }
@choose one
@when ${ name }
@hint ${ name }--flat | Flat
@hint ${ name }--raised | Raised
*/
.${ name } { padding: 1rem; border: 1px solid } .${ name }__title { color: teal } .${ name }__text { font-size: 1rem }
.${ name }--flat { border: 0 } .${ name }--raised { box-shadow: 0 0 1rem gray }`;
} ).join( '\n' );

/** From the request until the loaded page is painted. */
async function timeView( page: Page, path: string ): Promise< number > {
	await page.goto( 'about:blank' );
	await page.goto( path );

	return page.evaluate< number >(
		'new Promise( ( done ) => requestAnimationFrame( () => setTimeout( () => done( performance.now() ) ) ) )'
	);
}

async function measure( editing: Editing ): Promise< void > {
	addDemoContent( editing.site );
	editing.setCss( CSS );
	editing.site.wp( 'kntnt-global-styles', 'index' );

	const page = await editing.logIn();
	const [ views, guides ]: [ number[], number[] ] = [ [], [] ];
	for ( let round = 0; round < ROUNDS; round++ ) {
		views.push( await timeView( page, '/' ) );
		guides.push( await timeView( page, '/?kntnt-global-styles-guide' ) );
	}

	const [ view, opening ] = [ median( views ), median( guides ) ];
	printTable(
		[ 'Classes shown', 'Page view (ms)', 'Style guide (ms)', 'Views' ],
		[
			[
				await page.locator( '[data-class]' ).count(),
				view.toFixed( 0 ),
				opening.toFixed( 0 ),
				( opening / view ).toFixed( 1 ),
			],
		]
	);
}

export const guide = (): Promise< void > =>
	withMariaDb( ( socket ) => Editing.run( 'bench-guide', measure, socket ) );
