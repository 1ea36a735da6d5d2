import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mendHalfTyped as mend } from './half-typed';
import { readSheet } from './sheet';

const mendHalfTyped = ( sound, css ) => mend( readSheet( sound ), css );

// The text around the bar is sound. What is typed there gets an ending, or none.
const CASES = [
	[ '.a{}\n|\n.b{}', '.new', ';{}' ],
	[ '.a{}\n|\n.b{}', '.new {', '}' ],
	[ '.a{}\n|\n.b{}', '.new { color: rgb(1', ')}' ],
	[ '.a{}\n|\n.b{}', '.new { content: "x', '}' ],
	[ '.a{}\n|\n.b{}', '.new { top: url(a', ')}' ],
	[ '.a{}\n|\n.b{}', '.new[href', '];{}' ],
	[ '.a{}\n|\n.b{}', '@media (min', ');{}' ],
	[ '.a{}\n|\n.b{} /* c */', '/* note', '*/' ],
	[ '.a{}\n|\n.b{}', '}', ';{}' ],
	[ '.a{\n|\ntop:0}', 'color: red', ';{}' ],
	[ '.a{\n|\ntop:0}', 'color: red;', '' ],
	[ '.a{}\n|\n.b{}', '.also,', '' ],
	[ '.a{}\n|\n.b{}', '.new { top: 0 }', '' ],
	[ '.a{}\n|\n.b{}', '/* { */', '' ],
	[ '.a{grid-template-areas:"a"\n|\n"c"}', '"b"', '' ],
	[ '.a{}\n|', '.new {', '' ],
	[ '.a{top:0|\n.b{}', '}', '' ],
];

for ( const [ around, typed, ending ] of CASES ) {
	test( `${ typed } in ${ JSON.stringify( around ) }`, () => {
		assert.equal(
			mendHalfTyped(
				around.replace( '|', '' ),
				around.replace( '|', typed )
			),
			around.replace( '|', ending ? `${ typed }\n${ ending }` : typed )
		);
	} );
}

test( 'a lost brace is made up for', () => {
	const sound = '.a {\ntop:0\n}\n.b{}';
	assert.equal( mendHalfTyped( sound, sound.replace( '{', '' ) ), sound );
	assert.equal(
		mendHalfTyped( sound, sound.replace( '}', '' ) ),
		'.a {\ntop:0\n\n}\n.b{}'
	);
} );
