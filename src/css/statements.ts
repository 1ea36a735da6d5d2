/**
 * Cuts CSS into statements as a browser does, broken text too. It does not guess at what was meant.
 */
import { ident } from 'css-tree/utils';
import { applyChanges, type Change, type Range } from './changes';
import { scan, type Steps } from './scan';
import { CLOSERS, T, isCloser } from './tokens';

/**
 * What a block takes. In `rules` a semicolon ends no selector, `style` is declarations
 * and rules mixed, and among `declarations` a brace opens no rule.
 */
export type Content = 'rules' | 'style' | 'declarations';

/** A comment, a declaration, or a rule or at-rule with its block. The range ends after its semicolon or closing brace. */
export interface Statement extends Range {
	kind: 'comment' | 'declaration' | 'rule' | 'at-rule';
	/** What stands before its semicolon or block. The comments in it are blanked. */
	text: string;
	/** An at-rule's name, such as `@media`, or ''. */
	name: string;
	/** Where its block opens, and what that takes. */
	block?: { brace: number; content: Content };
	/** Whether its semicolon, closing brace or end of comment is there. */
	isEnded: boolean;
	/** Whether a string, URL or bracket in its text is not closed, or a closer closes nothing. */
	isBroken: boolean;
	parent?: Statement;
	/** The same object for as long as the statement is not read again, to remember things about it by. */
	stamp: object;
}

/** What is unfinished where a text ends. */
export interface Ending {
	/** What it takes to close the brackets and blocks, the innermost last. */
	closers: string[];
	isInComment: boolean;
	isInStatement: boolean;
}

export interface Cut {
	/** In the order that they start. */
	statements: Statement[];
	ending: Ending;
	/** Where the block that the text started in was closed, if it was. */
	leftAt?: number;
}

/** The at-rules whose blocks take what the block around them does. */
export const GROUP = /^@(?:media|supports|container|layer|starting-style)$/;

function contentOf( name: string, parent?: Statement ): Content {
	const around = parent?.block?.content ?? 'rules';
	if ( ! name ) {
		return parent?.name.endsWith( 'keyframes' ) ? 'declarations' : 'style';
	}
	if ( GROUP.test( name ) ) {
		// Chromium takes declarations right inside a scope, but not in a group there.
		return parent?.name === '@scope' ? 'rules' : around;
	}
	if ( name === '@scope' ) {
		return 'style';
	}
	return name.endsWith( 'keyframes' ) ? 'rules' : 'declarations';
}

const blank = (
	kind: Statement[ 'kind' ],
	from: number,
	parent?: Statement
): Statement => ( {
	kind,
	from,
	to: from,
	text: '',
	name: '',
	block: undefined,
	isEnded: false,
	isBroken: false,
	parent,
	stamp: {},
} );

/** Cuts a range of a text. It must start between two statements of the block `outer`, or of the top level. */
export function* cut(
	css: string,
	range: Range,
	outer?: Statement
): Steps< Cut > {
	const statements: Statement[] = [];
	const due: string[] = [];
	let parent = outer;
	let leftAt: number | undefined;
	let current: Statement | undefined;
	let comments: Change[] = [];
	let tokenCount = 0;
	let isCustom = false;
	let last = { type: T.WhiteSpace, from: range.to };

	function start( type: number, from: number, to: number ): Statement {
		const takesRules = ( parent?.block?.content ?? 'rules' ) === 'rules';
		const statement = blank(
			takesRules ? 'rule' : 'declaration',
			from,
			parent
		);
		const isNamed =
			type === T.AtKeyword || ( type === T.Ident && ! takesRules );
		const word = isNamed ? css.slice( from, to ) : '';
		const name = word.includes( '\\' ) ? ident.decode( word ) : word;
		if ( type === T.AtKeyword ) {
			statement.kind = 'at-rule';
			statement.name = name.toLowerCase();
		}
		isCustom = name.startsWith( '--' );
		tokenCount = 0;
		statements.push( statement );
		return statement;
	}

	function finish( statement: Statement ): void {
		const blanks = comments.filter( ( { to } ) => to <= statement.to );
		statement.text = applyChanges( css, blanks, statement );
		statement.isBroken ||= due.length > 0;
		comments = [];
		current = undefined;
	}

	function openBlock( statement: Statement, brace: number ): void {
		finish( statement );
		statement.kind = statement.name ? 'at-rule' : 'rule';
		statement.block = {
			brace,
			content: contentOf( statement.name, parent ),
		};
		statement.to = range.to;
		parent = statement;
	}

	function closeBlock( block: Statement, to: number ): void {
		if ( current ) {
			finish( current );
		}
		if ( block === outer ) {
			leftAt = to;
		} else {
			Object.assign( block, { to, isEnded: true } );
			parent = block.parent;
		}
	}

	function addToken(
		statement: Statement,
		type: number,
		from: number,
		to: number
	): void {
		isCustom &&= ++tokenCount !== 2 || type === T.Colon;
		const closer = CLOSERS[ type ];
		if ( closer ) {
			due.push( closer );
		} else if ( isCloser( type ) && css[ from ] === due.at( -1 ) ) {
			due.pop();
		} else if (
			type === T.BadString ||
			type === T.BadUrl ||
			isCloser( type )
		) {
			statement.isBroken = true;
		}
		statement.to = to;
	}

	function addComment( from: number, to: number ): void {
		if ( current ) {
			comments.push( { from, to, insert: ' '.repeat( to - from ) } );
			return;
		}
		const text = css.slice( from, to );
		statements.push( {
			...blank( 'comment', from, parent ),
			to,
			text,
			isEnded: isWholeComment( text ),
		} );
	}

	function take( type: number, from: number, to: number ): void {
		const content = parent?.block?.content ?? 'rules';
		const isSkipped =
			content === 'rules'
				? ! parent && ( type === T.CDO || type === T.CDC )
				: type === T.Semicolon;
		if ( ! due.length && type === T.RightCurlyBracket && parent ) {
			closeBlock( parent, to );
		} else if ( current || ! isSkipped ) {
			const statement = ( current ??= start( type, from, to ) );
			// A custom property's value may hold a block.
			const isValue =
				! statement.name &&
				( content === 'declarations' ||
					( isCustom && tokenCount > 1 ) );
			if ( ! due.length && type === T.LeftCurlyBracket && ! isValue ) {
				openBlock( statement, from );
			} else if (
				! due.length &&
				type === T.Semicolon &&
				statement.kind !== 'rule'
			) {
				finish( statement );
				Object.assign( statement, { to, isEnded: true } );
			} else {
				addToken( statement, type, from, to );
			}
		}
	}

	yield* scan( css, range, ( type, from, to ) => {
		if ( leftAt !== undefined ) {
			return;
		}
		last = { type, from };
		if ( type === T.Comment ) {
			addComment( from, to );
		} else if ( type !== T.WhiteSpace ) {
			take( type, from, to );
		}
	} );

	const tail = leftAt === undefined ? css.slice( last.from, range.to ) : '';
	if (
		( last.type === T.Url || last.type === T.BadUrl ) &&
		! tail.endsWith( ')' )
	) {
		due.push( ')' );
	}
	const closers: string[] = [];
	for ( let open = parent; open !== outer; open = open?.parent ) {
		closers.push( '}' );
	}
	const ending = {
		closers: [ ...closers, ...due ],
		isInComment:
			last.type === T.Comment && !! tail && ! isWholeComment( tail ),
		isInStatement: !! current,
	};
	if ( current ) {
		finish( current );
	}
	return { statements, ending, leftAt };
}

const isWholeComment = ( text: string ): boolean =>
	text.length > 3 && text.endsWith( '*/' );
