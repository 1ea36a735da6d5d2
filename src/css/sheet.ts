/**
 * The one reader of CSS text in the browser. A sheet is a tree of ranges, kept as a list in
 * which each statement names its parent. After a change, only what it touched is read again.
 */
import { difference, type Range } from './changes';
import { finished, type Steps } from './scan';
import { cut, type Cut, type Ending, type Statement } from './statements';

export type { Statement };

export interface Sheet {
	text: string;
	/** In the order that they start, so a block's contents follow it. */
	statements: Statement[];
	ending: Ending;
}

/** How many statements start before a position. */
export function countBefore( { statements }: Sheet, position: number ): number {
	let [ low, high ] = [ 0, statements.length ];
	while ( low < high ) {
		const middle = Math.floor( ( low + high ) / 2 );
		[ low, high ] =
			statements[ middle ]!.from < position
				? [ middle + 1, high ]
				: [ low, middle ];
	}
	return low;
}

/** The statements that start in a range. For a statement's own, that is itself and all inside it. */
export const statementsIn = (
	sheet: Sheet,
	{ from, to }: Range
): Statement[] =>
	sheet.statements.slice(
		countBefore( sheet, from ),
		countBefore( sheet, to )
	);

/** The rules and at-rules that a statement is inside, the outermost first. */
export function parentsOf< Node extends { parent?: Node } >(
	node: Node
): Node[] {
	const parents = [];
	for ( let { parent } = node; parent; parent = parent.parent ) {
		parents.push( parent );
	}
	return parents.reverse();
}

/** Makes a question about one statement be answered once, however the text around it changes. Positions must count from its start. */
export function remembered< Answer >(
	ask: ( statement: Statement ) => Answer
): ( statement: Statement ) => Answer {
	const answers = new WeakMap< object, Answer >();
	return ( statement ) => {
		if ( ! answers.has( statement.stamp ) ) {
			answers.set( statement.stamp, ask( statement ) );
		}
		return answers.get( statement.stamp )!;
	};
}

/** The last statement before a position, and those that it is in. */
function pathTo( sheet: Sheet, position: number ): Statement[] {
	const last = sheet.statements[ countBefore( sheet, position ) - 1 ];
	return last ? [ ...parentsOf( last ), last ] : [];
}

/** Where reading can start for a change: after the statement before it, or else before the one that it touches. */
const startFor = (
	before: Statement | undefined,
	at: number,
	otherwise: number
): number => {
	if ( ! before ) {
		return otherwise;
	}
	return before.isEnded && before.to <= at ? before.to : before.from;
};

/** The old statements with those in a range replaced, and the later ones moved. */
function spliced(
	old: Sheet,
	range: Range,
	fresh: Statement[],
	growth: number
): Statement[] {
	const [ first, after ] = [
		countBefore( old, range.from ),
		countBefore( old, range.to ),
	];
	// Those before the outermost block around the range have neither moved nor got a new parent.
	const shared = countBefore(
		old,
		pathTo( old, range.from )[ 0 ]?.from ?? 0
	);
	const copies = new Map< Statement | undefined, Statement >();
	const statements = old.statements.slice( 0, shared );
	function add( statement: Statement, fromBy: number, toBy: number ): void {
		const { from, to, block, parent } = statement;
		const copy = {
			...statement,
			from: from + fromBy,
			to: to + toBy,
			block: block && { ...block, brace: block.brace + fromBy },
			parent: copies.get( parent ),
		};
		statements.push( copy );
		if ( block ) {
			copies.set( statement, copy );
		}
	}
	for ( const each of old.statements.slice( shared, first ) ) {
		add( each, 0, each.to > range.from ? growth : 0 );
	}
	fresh.forEach( ( each ) => add( each, 0, 0 ) );
	old.statements
		.slice( after )
		.forEach( ( each ) => add( each, growth, growth ) );
	return statements;
}

const isFinished = ( { ending }: Cut ): boolean =>
	! ending.closers.length && ! ending.isInComment && ! ending.isInStatement;

/** Reads a change within the innermost block around it. That fails if it leaves something open or closes the block. */
function* readInBlock(
	old: Sheet,
	text: string,
	change: Range
): Steps< Sheet | undefined > {
	const growth = text.length - old.text.length;
	const path = pathTo( old, change.from );
	const outer = path.findLast(
		( { block, to } ) =>
			block && block.brace < change.from && change.to < to
	);
	// A statement that has lost its end runs into the next one, so that is read too.
	const later = statementsIn( old, {
		from: change.to + 1,
		to: outer?.to ?? Infinity,
	} );
	const next = later.find( ( each ) => each.parent === outer );
	const stop = later.find(
		( each ) => each.parent === outer && each !== next
	);
	const to = stop?.from ?? ( outer?.isEnded ? outer.to : undefined );
	if ( to === undefined ) {
		return undefined;
	}
	const before = path[ outer ? path.indexOf( outer ) + 1 : 0 ];
	const from = startFor(
		before,
		change.from,
		outer ? outer.block!.brace + 1 : 0
	);
	const read = yield* cut( text, { from, to: to + growth }, outer );
	const fits = stop
		? read.leftAt === undefined && isFinished( read )
		: read.leftAt === to + growth;
	return fits
		? {
				text,
				statements: spliced(
					old,
					{ from, to },
					read.statements,
					growth
				),
				ending: old.ending,
			}
		: undefined;
}

/** Reads a text. With the sheet of an earlier text, that takes far less time. */
export function* readInSteps( text: string, old?: Sheet ): Steps< Sheet > {
	if ( old?.text === text ) {
		return old;
	}
	const change = difference( old?.text ?? '', old ? text : '' );
	const local = old && ( yield* readInBlock( old, text, change ) );
	if ( local ) {
		return local;
	}
	const from = old
		? startFor( pathTo( old, change.from )[ 0 ], change.from, 0 )
		: 0;
	const kept = old?.statements.slice( 0, countBefore( old, from ) ) ?? [];
	const { statements, ending } = yield* cut( text, {
		from,
		to: text.length,
	} );
	return { text, statements: kept.concat( statements ), ending };
}

export const readSheet = ( text: string, old?: Sheet ): Sheet =>
	finished( readInSteps( text, old ) );

/** Gives a reader for a text that changes. It remembers the last sheet. */
export function followingReader(): ( text: string ) => Sheet {
	let last: Sheet | undefined;
	return ( text ) => ( last = readSheet( text, last ) );
}
