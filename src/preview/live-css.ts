/**
 * What the canvas shows between a key and the server's answer.
 */
import { tokenize, tokenTypes as T } from 'css-tree/tokenizer';
import type { LiveCss } from '../store/types';
import { followBrackets, isBlank } from '../css/brackets';
import { rebaseUrls } from '../css/rebase-urls';
import { OUR_MARK } from './our-sheets';

/** A rule that voids later imports, which would style the admin screen where the canvas has no iframe. */
const IMPORT_STOP = '@media{}';

/** The rules and at-rules at the top level, without the comments between them. */
function statementsOf( css: string ): string[] {
	const statements: string[] = [];
	const due: string[] = [];
	let from: number | undefined;
	tokenize( css, ( type, start, end ) => {
		from ??= isBlank( type ) ? undefined : start;
		followBrackets( due, type );
		const isEnd =
			type === T.RightCurlyBracket ||
			( type === T.Semicolon && css[ from! ] === '@' );
		if ( isEnd && ! due.length ) {
			statements.push( css.slice( from, end ) );
			from = undefined;
		}
	} );
	return from === undefined
		? statements
		: [ ...statements, css.slice( from ) ];
}

/** The text itself. Its imports are kept apart, or each key would load them again. */
export function wholeText( css: string, fileUrl: string ): LiveCss {
	const rebased = rebaseUrls( css.replace( /^\uFEFF/, '' ), fileUrl );
	const statements = /@import/i.test( css )
		? statementsOf( rebased )
		: [ rebased ];
	const afterHead = statements.findIndex(
		( text ) => ! /^@(?:charset|import|layer[^{]*$)/i.test( text )
	);
	const head =
		statements.length > 1
			? statements.splice( 0, afterHead < 0 ? Infinity : afterHead )
			: [];
	return {
		steady: OUR_MARK + head.join( '' ),
		typed: OUR_MARK + statements.join( '' ),
	};
}

const statementsServed = new WeakMap< object, Set< string > >();

/** What the server made of an earlier text, and after it the rules that have changed since. */
export function changedRules(
	served: { source: string; css: string },
	css: string,
	fileUrl: string
): LiveCss {
	const known =
		statementsServed.get( served ) ??
		new Set( statementsOf( served.source ) );
	statementsServed.set( served, known );
	const changed = statementsOf( css ).filter(
		( text ) => ! known.has( text )
	);
	return {
		steady: OUR_MARK + served.css,
		typed:
			OUR_MARK + IMPORT_STOP + rebaseUrls( changed.join( '' ), fileUrl ),
	};
}
