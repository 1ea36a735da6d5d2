/**
 * The steps that a sequence is made of. Each does what the interface does for it, and says what it may change.
 */
import assert from 'node:assert/strict';
import { ensuringRule } from '../../src/css/edits/add-rule';
import { appending } from '../../src/css/edits/append';
import { deleting } from '../../src/css/edits/delete-class';
import { duplicating } from '../../src/css/edits/duplicate-class';
import { describing } from '../../src/css/edits/hints';
import { declaring } from '../../src/css/edits/override';
import { replacingWords } from '../../src/css/edits/words';
import { readSheet } from '../../src/css/sheet';
import { keptIn } from '../../src/draft/backups';
import { addingRules } from '../../src/move-styles/with-rules';
import { Arrival } from '../../src/transfer/arrival';
import { factsOf, firstNameOf } from './judge';
import { openTab } from './tab';

const namesIn = ( css ) =>
	[ ...css.matchAll( /\.(c\d[\w-]*)/g ) ].map( ( [ , name ] ) => name );
const valuesIn = ( css ) => [ ...css.matchAll( /(?<=:\s*)\d+/g ) ];
const nameAt = ( css, position ) =>
	namesIn( css.slice( 0, position ) ).at( -1 );

/** Changes that are made with the keys. Each gives a range, its new text, and the class that it concerns. */
function someEdit( css, { pick, fresh } ) {
	const name = `c${ fresh() }`;
	const ends = [ ...css.matchAll( /\}/g ) ].map( ( { index } ) => index + 1 );
	const end = pick( [ css.length, css.length, pick( ends ) ?? 0 ] );
	const edits = [
		[ end, end, `\n.${ name } { order: ${ fresh() }; }`, name ],
	];
	const value = pick( valuesIn( css ) );
	if ( value ) {
		const { index, 0: digits } = value;
		const owner = nameAt( css, index );
		const brace = css.lastIndexOf( '{', index ) + 1;
		edits.push(
			[ index, index + digits.length, `${ fresh() }`, owner ],
			[ index, index + digits.length, `${ fresh() }`, owner ],
			[ brace, brace, `--v${ fresh() }: ${ fresh() };`, owner ],
			[
				css.lastIndexOf( '.', index ),
				css.indexOf( '}', index ) + 1,
				'',
				owner,
			]
		);
	}
	return pick( edits );
}

/** Runs a change of the user's that may concern only some classes. */
async function naming( run, names, change ) {
	const { tab, judge } = run;
	run.lastNamed = names[ 0 ];
	const before = tab.workingText.css;
	const wasBehind = tab.workingText.isBehind;
	let own = before;
	const stop = tab.workingText.updates.listen( ( { origin, after } ) => {
		own = origin === 'others' ? own : after;
	} );
	await change();
	stop();
	judge.expectOnly( names, before, own );
	judge.note( 'user', before, own );
	// A text that is back at its start follows the published one at once.
	assert.ok( wasBehind || own === tab.workingText.css );
	judge.expectIndirect( own, tab.workingText.css );
}

async function indirectly( run, change, mayUndo = false ) {
	const before = run.tab.workingText.css;
	await change();
	run.judge.expectIndirect( before, run.tab.workingText.css, mayUndo );
}

function typing( run ) {
	const [ from, to, keys, name ] = someEdit(
		run.tab.view.state.doc.toString(),
		run
	);
	return naming( run, [ name ], () => run.tab.type( from, to, keys ) );
}

function withTool( make ) {
	return ( run ) => {
		const { tab, pick, fresh } = run;
		const old = pick( namesIn( tab.workingText.css ) ) ?? `c${ fresh() }`;
		const [ name, tool ] = make( {
			old,
			made: `c${ fresh() }`,
			value: fresh(),
			run,
		} );
		return naming( run, [ name ], () => tab.apply( tool ) );
	};
}

/** They often work on the class that the user last did. */
async function othersPublish( run ) {
	await run.server.publish( ( css ) => {
		const edits = Array.from( { length: run.pick( [ 1, 8 ] ) }, () =>
			someEdit( css, run )
		);
		const [ from, to, insert ] =
			edits.find( ( edit ) => edit[ 3 ] === run.lastNamed ) ?? edits[ 0 ];
		const after = css.slice( 0, from ) + insert + css.slice( to );
		run.judge.note( 'others', css, after );
		return after;
	} );
}

async function publish( run, meanwhile?: () => unknown ) {
	const { tab, judge, server } = run;
	if ( ! tab.read.hasDraft() ) {
		return;
	}
	const [ asked, stored ] = [ tab.workingText.css, await server.stored() ];
	const saving = tab.publishing.publish();
	await meanwhile?.();
	let isPublished;
	await indirectly( run, async () => ( isPublished = await saving ) );
	const now = await server.stored();
	if ( isPublished ) {
		judge.expectIndirect( asked, now );
		assert.ok( meanwhile || ! tab.read.hasDraft() );
	} else {
		assert.equal( now, stored, 'said to have failed, but saved' );
		assert.ok(
			tab.read.getConflict() ||
				tab.read.getSaving().error ||
				! tab.read.hasDraft()
		);
	}
	run.count( isPublished ? 'published' : 'not published' );
}

const failingSave = ( fault ) => async ( run ) => {
	run.network.fault = fault;
	await publish( run );
	run.network.fault = undefined;
};

const travel = ( direction ) => async ( run ) => {
	const { workingText } = run.tab;
	const before = workingText.css;
	const isAcross =
		workingText.draft.history[ direction ].steps.at( -1 )?.others.length;
	await indirectly(
		run,
		() => workingText.travel( direction ) || run.count( 'history ended' ),
		true
	);
	if ( isAcross && workingText.css !== before ) {
		run.count( 'undone across a merge' );
	}
};

/** Steps that need the workspace, with its text in sight. */
export const IN_WORKSPACE = {
	typing,
	createRule: withTool( ( { made } ) => [
		made,
		( sheet ) => ensuringRule( sheet, made, {}, `/* @hint ${ made } */\n` ),
	] ),
	duplicate: withTool( ( { old, made } ) => [
		made,
		( sheet ) => duplicating( sheet, old, made ),
	] ),
	deleteClass: withTool( ( { old } ) => [
		old,
		( sheet ) => deleting( sheet, [ old ] ),
	] ),
	describe: withTool( ( { old, value } ) => [
		old,
		( sheet ) => describing( sheet, old, `d${ value }` ),
	] ),
	override: withTool( ( { old, value } ) => [
		old,
		( sheet ) => declaring( sheet, [], `.${ old }`, `z-index: ${ value }` ),
	] ),
	append: withTool( ( { made, value } ) => [
		made,
		( sheet ) => appending( sheet, `.${ made }{order:${ value }}\n` ),
	] ),
	// A quick fix, the colour picker and the renaming of a variable all replace words.
	replaceWord: withTool( ( { value, run } ) => {
		const css = run.tab.view.state.doc.toString();
		const { index: from, 0: digits } = run.pick( valuesIn( css ) ) ?? {};
		const changes = digits
			? [ { from, to: from + digits.length, insert: `${ value }` } ]
			: [];
		return [
			nameAt( css, from ) ?? '',
			( sheet ) => replacingWords( sheet, changes ),
		];
	} ),
	async format( run ) {
		const { workingText } = run.tab;
		const { css } = await run.server.call( '/format', {
			css: workingText.css,
		} );
		await naming( run, [], () => workingText.replace( css ) );
	},
	undo: travel( 'undo' ),
	redo: travel( 'redo' ),
	async undoMany( run ) {
		for ( let turn = 0; turn < 6; turn++ ) {
			await IN_WORKSPACE.undo( run );
		}
	},
	async typeUndoRedo( run ) {
		const { workingText } = run.tab;
		const texts = [ workingText.css ];
		await typing( run );
		texts.push( workingText.css );
		if (
			! workingText.isBehind &&
			texts[ 0 ] !== texts[ 1 ] &&
			run.tab.read.hasDraft()
		) {
			workingText.travel( 'undo' );
			assert.equal( workingText.css, texts[ 0 ], 'byte for byte' );
			workingText.travel( 'redo' );
			assert.equal( workingText.css, texts[ 1 ], 'byte for byte' );
		}
	},
	typeWhileSaving: ( run ) => publish( run, () => typing( run ) ),
	close: ( { tab } ) => tab.close(),
	async cancel( run ) {
		if ( run.tab.read.isModal() ) {
			const { tab, judge } = run;
			const before = tab.workingText.css;
			tab.workingText.cancel();
			tab.close();
			// The text that the modal opened with may lack what was merged since, and is then merged at the next pause.
			if ( tab.merging.isDue ) {
				await tab.merging.catchUp();
			}
			if ( ! tab.read.getConflict() ) {
				judge.expectIndirect( before, tab.workingText.css, true );
			}
		}
	},
	discard: ( run ) =>
		indirectly( run, () => run.tab.workingText.discard(), true ),
	async restoreRevision( run ) {
		const { tab, server, judge, pick } = run;
		const revisions = ( await server.call( '/revisions' ) ).filter(
			( { id } ) => id >= run.firstRevision
		);
		const { css } = await server.call(
			`/revisions/${ pick( revisions ).id }`
		);
		const before = tab.workingText.css;
		const hadDraft =
			tab.read.hasDraft() &&
			before !== css &&
			before !== ( await server.stored() );
		let wasAsked = false;
		await tab.restoring.revision( css, async () => ( wasAsked = true ) );
		assert.ok( wasAsked || ! hadDraft, 'asks first' );
		judge.note( 'user', before, css );
		judge.note( 'user', await server.stored(), css );
		namesIn( css ).forEach( ( name ) => run.oldNames.delete( name ) );
		await tab.publishing.publish();
		assert.equal( await server.stored(), css );
	},
};

export const ANYWHERE = {
	open: ( run ) => indirectly( run, () => run.tab.view || run.tab.open() ),
	dock: ( run ) =>
		indirectly( run, () => run.tab.view || run.tab.open( true ) ),
	async move( run ) {
		const { workingText, read } = run.tab;
		const name = `c${ run.fresh() }`;
		const rule = `.${ name } { order: ${ run.fresh() }; }`;
		await naming( run, [ name ], () =>
			workingText.move(
				name,
				addingRules( readSheet( workingText.css ), rule )
			)
		);
		assert.ok( read.getText().includes( rule ) );
		assert.ok( run.tab.backup().moved.includes( name ) );
	},
	async importRule( run ) {
		const { workingText } = run.tab;
		const name = `c${ run.fresh() }`;
		const arrival = new Arrival(
			workingText.css,
			`.${ name } { order: ${ run.fresh() } }`,
			'http://127.0.0.1/a.css'
		);
		await naming( run, [ name ], () =>
			workingText.replace(
				arrival.after( new Map() ).plan.textFrom( workingText.css )
			)
		);
	},
	publish,
	saveThatFails: failingSave( 'request' ),
	saveWithLostAnswer: failingSave( 'answer' ),
	othersPublish,
	async comeBackToTab( run ) {
		await indirectly( run, () => run.tab.publishing.refresh() );
		await ANYWHERE.pause( run );
	},
	pause: ( run ) =>
		indirectly(
			run,
			() => run.tab.merging.isDue && run.tab.merging.catchUp()
		),
	async rename( run ) {
		const from = run.pick( namesIn( await run.server.stored() ) );
		if ( from ) {
			const to = `${ firstNameOf( from ) }-r${ run.fresh() }`;
			while (
				! ( await run.server.call( '/rename', { from, to } ) ).finished
			) {}
			run.oldNames.add( from );
			// The user's own rename is heard of at once, and someone else's is not.
			await run.pick( [ ANYWHERE.comeBackToTab, () => {} ] )( run );
		}
	},
	async reload( run ) {
		const backup = run.tab.backup();
		await indirectly( run, async () => {
			run.tab = await openTab();
			if ( backup ) {
				await run.tab.restoring.draft( keptIn( backup ), () =>
					assert.fail( 'There is no draft to ask about.' )
				);
				assert.deepEqual(
					run.tab.read.getMoved().map( ( { name } ) => name ),
					backup.moved
				);
			}
		} );
	},
};

/** Answers the clashes. What the user chooses their own version of, they have removed from the other side's. */
export async function settle( run ) {
	const { tab, judge, pick } = run;
	const conflict = tab.read.getConflict();
	const choices = conflict.clashes.map( () => pick( [ 'mine', 'theirs' ] ) );
	await tab.merging.settle( conflict, choices );
	const named = conflict.clashes.flatMap(
		( clash ) => Object.values( clash ).join().match( /c\d+/g ) ?? []
	);
	const isNamed = ( fact ) => named.includes( fact.split( ' ' )[ 0 ] );
	const only = ( css, isWanted ) =>
		new Set(
			[ ...factsOf( css ) ].filter(
				( fact ) => isNamed( fact ) === isWanted
			)
		);
	judge.expectIndirect(
		only( conflict.mine, false ),
		only( tab.workingText.css, false )
	);
	judge.note(
		'user',
		only( conflict.theirs.css, true ),
		only( tab.workingText.css, true )
	);
	assert.equal( tab.read.getConflict(), undefined );
	run.count( 'settled' );
}
