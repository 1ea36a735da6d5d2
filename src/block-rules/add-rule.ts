import { isolateHistory } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { outlineOf, parentsOf, rulesNaming } from '../code-editor/outline';
import { gapAfter } from '../css/lines';
import { selectorOf } from '../css/spelling';
import { squeeze } from './breakpoints';

export interface Variant {
	/** Such as `:hover`. */
	state?: string;
	/** An at-rule. */
	breakpoint?: string;
}

/**
 * Finds a class's rule for a state or breakpoint. If there is none, it adds one after the class's last rule, where it wins.
 * A class's first rule gets `hint` before it.
 *
 * @return Where to go on typing.
 */
export function ensureRule(
	view: EditorView,
	name: string,
	{ state = '', breakpoint }: Variant,
	hint: string
): number {
	const outline = outlineOf( view.state );
	const own = rulesNaming( outline, name );
	const plain = selectorOf( name );
	const existing = own.findLast(
		( { selector, conditions } ) =>
			[ plain + state, `:is(${ plain })${ state }` ].includes(
				selector
			) && squeeze( conditions.join() ) === squeeze( breakpoint ?? '' )
	);
	if ( existing ) {
		return existing.brace + 1;
	}

	const last = own.at( -1 );
	const [ opening, closing ] = breakpoint
		? [ `${ breakpoint } {\n\t${ plain } {\n\t\t`, '\n\t}\n}' ]
		: [ `${ plain }${ state } {\n\t`, '\n}' ];
	const from = last
		? ( parentsOf( last )[ 0 ] ?? last ).to
		: outline.text.length;
	const lead = last ? '\n\n' : gapAfter( outline.text ) + hint;
	const cursor = from + lead.length + opening.length;
	view.dispatch( {
		changes: {
			from,
			insert: lead + opening + closing + ( last ? '' : '\n' ),
		},
		selection: { anchor: cursor },
		annotations: isolateHistory.of( 'full' ),
	} );
	return cursor;
}
