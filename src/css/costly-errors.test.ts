import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FRAMEWORKS } from '../../tools/lib/corpus';
import { lineOfNewError } from './costly-errors';
import { readSheet } from './sheet';
import { parseList } from './selector';

// A browser knows more, and a browser test has it judge.
const isReadable = ( list ) => parseList( list ).length > 0;

const IN_MEDIA = '@media print {\n\t.a {\n\t\ttop: 0;\n\t}\n\t.b {}\n}\n';

// The text, the line to ask about, and what was published.
for ( const [ css, line, published = '' ] of [
	[ '.a {}\n.b { top: 0\n.c {}', 2 ],
	[ '.a {}\r.b { top: 0\r\n.c {}', 2 ],
	[ '.a {}\n}\n.b {}', 2 ],
	[ '.a {};\n.b {}', 1 ],
	[ '.a {}\ntop: 0;\n.b {}', 2 ],
	[ '.a top: 0; }\n.b {}', 1 ],
	[ '.a {\n\ttop: calc(1px;\n}\n.b {}', 2 ],
	[ '.a { content: "x; }\n.b {}', 1 ],
	[ '.a:not(.x {}\n.b {}', 1 ],
	[ '.a {}\n/* note\n.b {}', 2 ],
	[ '/* note\n.a {}\n/* next */', 1 ],
	[ '.a {}\n// note\n.b {}', 2 ],
	[ '.a {}\n.\n.b {}', 2 ],
	[ '.a {}\n.new,.\n.b {}', 2 ],
	[ '<style>\n.a {}', 1 ],
	[ '@import "a.css"\n.a {}', 1 ],
	[ '@layer a, b\n.a {}', 1 ],
	[ '@font-face { font-family: a;\n.b { top: 0 }', 1 ],
	[ IN_MEDIA.replace( '\t}\n', '' ), 2 ],
	[ IN_MEDIA.replace( '\t}\n', '\t}}\n' ), 6, IN_MEDIA ],
	[ '.a {\n.b {}', 1, '.a {' ],
	[ '};.a {}\n};.a {}', 2, '};.a {}' ],
	// These cost no other rule.
	[ '.a {}\n.b { top: 0' ],
	[ '.a {}\n}', undefined, '.a {}' ],
	[ '.a {}\n/* note' ],
	[ '.a { colr: red; top 0 }\n.b) {}\n.c {}' ],
	[ '/* .a {} */ .w-1\\/2, [href="/;}"], a:nth-child(2n + 1) { --x: {} }' ],
	[ '@layer a.b { .a {} }\n@media (1px < width) {}' ],
	// These were published before.
	[ '.new {}\n.a { top: 1px\n.b {}', undefined, '.a { top: 0\n.b {}' ],
	[ '.new {}\n}\n.b {}', undefined, '}\n.b {}' ],
] ) {
	test( `${ JSON.stringify( css ) } has ${ line ? `a costly error on line ${ line }` : 'no new costly error' }`, () =>
		assert.equal(
			lineOfNewError(
				readSheet( css ),
				[ readSheet( published ) ],
				isReadable
			),
			line
		) );
}

test( 'no framework has one', () => {
	for ( const read of Object.values( FRAMEWORKS ) ) {
		assert.equal(
			lineOfNewError( readSheet( read() ), [], isReadable ),
			undefined
		);
	}
} );
