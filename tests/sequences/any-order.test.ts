/**
 * Runs seeded sequences of all that can happen to the working text, against a real WordPress and its merge.
 */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import apiFetch from '@wordpress/api-fetch';
import { ROUNDS, SEED, randomSource } from '../e2e/support/generate';
import { Judge } from './judge';
import { startServer } from './server';
import { ANYWHERE, IN_WORKSPACE, settle } from './steps';
import { openTab } from './tab';

const SEQUENCES = 30 * ROUNDS;
const STEPS = 50;

const LAYOUTS = [
	( name, value ) => `.${ name }{order:${ value }}`,
	( name, value ) =>
		`/* @hint ${ name } */\n.${ name } {\n\torder: ${ value };\n}\n\n`,
	( name, value ) => `.${ name } {\r\n  order: ${ value }\r\n}\r\n`,
];

/** How many times as often as the other steps these are taken. */
const WEIGHTS = {
	typing: 6,
	undo: 3,
	undoMany: 3,
	redo: 2,
	publish: 3,
	othersPublish: 6,
	comeBackToTab: 4,
	open: 2,
	dock: 2,
	settle: 12,
};

async function takeStep( run, log: string[] ) {
	const { tab, server, pick } = run;
	const steps = {
		...ANYWHERE,
		...( tab.read.getConflict() ? { settle } : tab.view && IN_WORKSPACE ),
	};
	const name = pick(
		Object.keys( steps ).flatMap( ( each ) =>
			Array( WEIGHTS[ each ] ?? 1 ).fill( each )
		)
	);
	log.push( `${ name } on ${ JSON.stringify( tab.workingText.css ) }` );
	await steps[ name ]( run );

	const { view, workingText, read } = run.tab;
	const stored = await server.stored();
	run.judge.expectOthersKept( stored );
	assert.deepEqual(
		[ ...run.oldNames ].filter( ( old ) =>
			new RegExp( `\\.${ old }(?![\\w-])` ).test( stored )
		),
		[],
		'a rename is undone'
	);
	assert.equal( read.getText(), workingText.css );
	if ( view ) {
		assert.equal(
			view.state.doc.toString(),
			workingText.css.replace( /\r\n?/g, '\n' )
		);
	}
}

test( 'no order of steps loses a rule', async ( t ) => {
	const server = await startServer();
	t.after( () => assert.equal( server.stop(), '', 'PHP logs nothing' ) );
	const network = { fault: undefined };
	apiFetch.setFetchHandler( async ( { path, data } ) => {
		const route = /v1([^?]*)/.exec( path )[ 1 ];
		const fault = data && route === '/stylesheet' && network.fault;
		const answer =
			fault === 'request' || ( await server.call( route, data ) );
		return fault
			? Promise.reject( { code: 'fetch_error', message: 'No answer.' } )
			: answer;
	} );
	const counts = {};
	let last = 0;
	const fresh = () => ++last;

	for ( let index = 0; index < SEQUENCES; index++ ) {
		const { pick, some } = randomSource( SEED * 100_000 + index );
		const layout = LAYOUTS[ index % LAYOUTS.length ];
		await server.publish( () =>
			some( 2, 5, () => layout( `c${ fresh() }`, fresh() ) ).join( '' )
		);
		const run = {
			server,
			network,
			pick,
			fresh,
			judge: new Judge(),
			tab: await openTab(),
			oldNames: new Set(),
			firstRevision: ( await server.call( '/revisions' ) )[ 0 ].id,
			count: ( what ) => ( counts[ what ] = ( counts[ what ] ?? 0 ) + 1 ),
		};
		await run.tab.open( index % 2 > 0 );
		const log = [];
		while ( log.length < STEPS ) {
			await takeStep( run, log ).catch( async ( error ) => {
				const now = JSON.stringify( [
					run.tab.workingText.css,
					await server.stored(),
				] );
				error.message += `\nSequence ${ index }:\n${ log.join( '\n' ) }\nWorking and stored: ${ now }`;
				throw error;
			} );
		}
	}

	t.diagnostic( JSON.stringify( counts ) );
	for ( const what of [
		'published',
		'not published',
		'settled',
		'undone across a merge',
		'history ended',
	] ) {
		assert.ok( counts[ what ] >= 5, `Too few cases of "${ what }".` );
	}
} );
