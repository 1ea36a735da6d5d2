import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CompletionContext } from '@codemirror/autocomplete';
import { css } from '@codemirror/lang-css';
import { ensureSyntaxTree } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { completeNames } from './completion-source';

const vocabulary = () => ( {
	classes: [ 'md:flex', 'm' ],
	properties: { '--theme': '1px' },
	blocks: [ 'core/group', 'shop/price' ],
	escape: ( name ) => name.replace( ':', '\\:' ),
} );

/** What is offered at the ¦ of a text. */
function offered( text ) {
	const state = EditorState.create( {
		doc: text.replace( '¦', '' ),
		extensions: css(),
	} );
	ensureSyntaxTree( state, state.doc.length, Infinity );
	const result = completeNames(
		new CompletionContext(
			state.update().state,
			text.indexOf( '¦' ),
			false
		),
		vocabulary
	);
	return (
		result &&
		result.options
			.map( ( { label, apply, detail } ) =>
				[ apply ?? label, detail ].join( ' ' ).trim()
			)
			.join()
	);
}

for ( const [ text, expected ] of [
	[ '.a {} .¦', 'md\\:flex,m' ],
	[ '.a { top: 0; .m¦ }', 'md\\:flex' ],
	[ '.a { top: 0; .¦ }', 'md\\:flex,m' ],
	[ 'p:is(.¦) {}', 'md\\:flex,m' ],
	[ '/*\n * @hint m¦\n */ .a {}', 'md:flex' ],
	[ 'a { --own: red; top: var(¦) }', '--theme 1px' ],
	[ 'a { top: var(--t¦) }', '--theme 1px' ],
	[ 'a { top: .¦ }', null ],
	[ 'a { top: calc(.¦) }', null ],
	[ 'a { content: "a.¦" }', null ],
	[ '/* See .¦ */', null ],
	[ '/*\n * @choose ¦\n */', 'one Radio buttons,any Checkboxes' ],
	[
		'/* @blocks group sh¦ */',
		'text Selected text,body The body of a page,core/group,shop/price,core/*,shop/*',
	],
	[ '/* @blocks group¦ */', null ],
	[ '/* @choose one ¦ */', null ],
	[ '/* See @ch¦ */', null ],
	[ 'a { col¦ }', undefined ],
] ) {
	test( `completion at ${ JSON.stringify( text ) }`, () =>
		assert.equal( offered( text ), expected ) );
}
