import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
	NEVER_PUBLISHED,
	draftOf,
	following,
	merged,
	replaced,
	saved,
	startedOver,
} from './draft';
import { travel } from './undo-history';

const sheet = ( css ) => ( { css, version: `of ${ css }` } );
const start = ( css ) => draftOf( css, sheet( css ) );
const undone = ( draft ) => ( {
	...draft,
	...travel( draft.history, draft.css, 'undo' ),
} );

// What was published, my edit, their edit, the merge, and the text after Undo. Without the last, the history ends.
for ( const [ name, base, mine, theirs, both, expected ] of [
	[
		'Format, around their value',
		'.a{gap:1rem}.b{left:0}',
		'.a {\n\tgap: 1rem;\n}\n\n.b {\n\tleft: 0;\n}\n',
		'.a{gap:4rem}.b{left:0}',
		'.a {\n\tgap: 4rem;\n}\n\n.b {\n\tleft: 0;\n}\n',
		'.a{gap:4rem}.b{left:0}',
	],
	[
		'a rule beside theirs',
		'a{}',
		'a{}\n.m{}',
		'a{}\n.t{}',
		'a{}\n.t{}\n.m{}',
		'a{}\n.t{}',
	],
	[
		'a hint in their comment',
		'/*\n * @hint a\n */',
		'/*\n * @hint m\n * @hint a\n */',
		'/*\n * @hint a\n * @hint t\n */',
		'/*\n * @hint m\n * @hint a\n * @hint t\n */',
		'/*\n * @hint a\n * @hint t\n */',
	],
	[ 'a rule that they have added to', '', '.m{}', '.m{top:0}', '.m{top:0}' ],
	[
		'the same change',
		'a{top:0}',
		'a{top:1px}',
		'a{top:1px}b{}',
		'a{top:1px}b{}',
	],
	[
		'a comment that would hold their rule',
		'/* a{} b{} */',
		'a{} b{}',
		'a{} t{} b{}',
		'a{} t{} b{}',
	],
	[
		'a selector of their declaration',
		'.a{top:0}',
		'.b{top:0}',
		'.b{top:0;left:0}',
		'.b{top:0;left:0}',
	],
	[
		'a rule of a class that is renamed',
		'.old{}a{}.old b{}',
		'.old{}a{}',
		'.new{}a{}.new b{}',
		'.new{}a{}',
	],
	[
		'a part of a rule that they removed',
		'i{}.a{}b{}',
		'i{}a{}b{}',
		'i{}b{}',
		'i{}b{}',
	],
] ) {
	test( `Undo of ${ name } ${ expected ? 'leaves their change' : 'ends the history' }`, () => {
		const after = undone(
			merged( replaced( start( base ), mine ), both, sheet( theirs ) )
		);
		assert.deepEqual(
			[ after.css, after.history.undo.isCutOff ],
			[ expected ?? both, ! expected ]
		);
	} );
}

test( 'a draft keeps what it started from, and untouched text follows', () => {
	const theirs = sheet( 'b{}' );
	const draft = replaced( start( 'a{}' ), 'a{}m{}' );
	assert.equal( following( draft, theirs ), draft );
	const followed = following( start( 'a{}' ), theirs );
	assert.deepEqual(
		[ followed.css, followed.base, undone( followed ).css ],
		[ 'b{}', theirs, 'b{}' ]
	);
} );

test( 'what is typed during a save outlives it, and does not pass for merged', () => {
	const sent = replaced( start( 'a{}' ), 'a{}m{}' );
	const typedOn = replaced( sent, 'a{}' );
	const stylesheet = sheet( 'a{}t{}m{}' );
	assert.equal( saved( sent, sent, { stylesheet } ).css, stylesheet.css );
	assert.equal(
		saved( typedOn, sent, { stylesheet: sheet( sent.css ) } ).base.css,
		sent.css
	);
	const { css, base } = saved( typedOn, sent, { stylesheet, merged: {} } );
	assert.deepEqual(
		[ css, base ],
		[ 'a{}', { version: NEVER_PUBLISHED, css: sent.css } ]
	);
} );

test( 'starting over builds on the newest text, and Undo leads back to it and then to the draft', () => {
	const newest = sheet( 't{}a{}' );
	const restored = startedOver(
		replaced( start( 'a{}' ), 'a{}m{}' ),
		'old{}',
		newest
	);
	assert.deepEqual(
		[
			restored.base,
			restored.css,
			undone( restored ).css,
			undone( undone( restored ) ).css,
		],
		[ newest, 'old{}', 't{}a{}', 't{}a{}m{}' ]
	);
} );
