/**
 * Finds the syntax errors that make browsers drop or misread other rules than the one that has the error.
 */
import { indentAt, lineAt, withLf } from './lines';
import { parentsOf, statementsIn, type Sheet, type Statement } from './sheet';
import { T, tokensOf } from './tokens';

/** Whether a browser can read a selector list. */
type Judge = ( list: string ) => boolean;

interface CostlyError {
	position: number;
	/** The same for the same error in another version of the text. */
	key: string;
}

/** No selector has these outside its brackets. They come of a stray sign, a `//` comment or pasted HTML. */
const NEVER_IN_SELECTOR = /[;}/<=!]/;

/** An at-rule that takes no block has got the next rule's, since it lacks its semicolon. */
const RUNS_ON = /^@(?:import|charset|namespace)\b|^@layer\s+\S+\s+\S/i;

const countBraces = ( css: string ): number =>
	tokensOf( css ).filter( ( { type } ) => type === T.LeftCurlyBracket )
		.length;

/** A list, or lines that have run together, as when a selector is begun above another. A browser drops it whole. */
function isVoidList( { text, parent }: Statement, isReadable: Judge ): boolean {
	const isJudged =
		! parent ||
		( parent.block!.content === 'rules' &&
			! parent.name.endsWith( 'keyframes' ) );
	// Another browser's prefix, or a namespace, cannot be judged here.
	return (
		isJudged &&
		/[,\r\n]/.test( text ) &&
		! /:-|\|/.test( text ) &&
		! isReadable( text )
	);
}

/** Where in a statement's own text an error is that takes other rules along, or -1. */
function errorIn( statement: Statement, isReadable: Judge ): number {
	const { kind, text, block, isBroken, isEnded } = statement;
	if ( kind === 'comment' ) {
		// One that lacks its end runs on to the end of the next.
		const end = isEnded ? text.lastIndexOf( '/*' ) : text.length;
		return text.slice( 0, end ).includes( '{' ) ? 0 : -1;
	}
	if ( ! block ) {
		// An open bracket has swallowed blocks. The first after a selector is its own.
		const ownBlocks = kind === 'declaration' ? 0 : 1;
		return isBroken && countBraces( text ) > ownBlocks ? 0 : -1;
	}
	if ( kind === 'at-rule' ) {
		return RUNS_ON.test( text ) ? 0 : -1;
	}
	const tokens = NEVER_IN_SELECTOR.test( text ) ? tokensOf( text ) : [];
	const stray = tokens.find(
		( token ) =>
			! token.inside &&
			token.text.length === 1 &&
			NEVER_IN_SELECTOR.test( token.text )
	);
	return stray?.from ?? ( isVoidList( statement, isReadable ) ? 0 : -1 );
}

/** A block that lacks its brace takes that of the block around it, which the indentation gives away. */
function hasBorrowedBrace(
	{ from, to, block }: Statement,
	css: string
): boolean {
	const [ opening, closing ] = [ from, to - 1 ].map( ( at ) =>
		indentAt( css, at )
	);
	return (
		!! block &&
		closing !== undefined &&
		closing.length < ( opening?.length ?? 0 )
	);
}

/** The block whose closing brace is missing, if it has taken in other rules. */
function unclosedIn( sheet: Sheet ): Statement | undefined {
	const open = sheet.statements.findLast(
		( { block, isEnded } ) => block && ! isEnded
	);
	const inside = open
		? statementsIn( sheet, parentsOf( open )[ 0 ] ?? open ).slice( 1 )
		: [];
	const hasRules = inside.some(
		( { block, kind, text } ) =>
			block || ( kind !== 'comment' && countBraces( text ) > 0 )
	);
	const borrower = inside.find(
		( each ) => each.isEnded && hasBorrowedBrace( each, sheet.text )
	);
	return hasRules ? ( borrower ?? open ) : undefined;
}

/** A brace too many in the last block ends that early, and only its own brace is left over at the end of the text. */
function escapedIn( sheet: Sheet, earlier: Sheet[] ): Statement | undefined {
	const last = sheet.statements.findLast(
		( { kind } ) => kind !== 'comment'
	);
	if ( ! last?.isBroken || last.block || last.parent ) {
		return undefined;
	}
	const rulesIn = ( { statements }: Sheet, isNested: boolean ): Statement[] =>
		statements.filter(
			( { block, parent } ) => block && !! parent === isNested
		);
	const sourcesOf = ( isNested: boolean ): Set< string > =>
		new Set(
			earlier.flatMap( ( old ) =>
				rulesIn( old, isNested ).map( ( { from, to } ) =>
					old.text.slice( from, to )
				)
			)
		);
	const [ wereNested, wereFree ] = [ sourcesOf( true ), sourcesOf( false ) ];
	const hasEscaped = rulesIn( sheet, false ).some( ( { from, to } ) => {
		const source = sheet.text.slice( from, to );
		return wereNested.has( source ) && ! wereFree.has( source );
	} );
	return hasEscaped ? last : undefined;
}

function errorsIn(
	sheet: Sheet,
	isReadable: Judge,
	earlier: Sheet[] = []
): CostlyError[] {
	const errorAt = (
		{ from, text }: Statement,
		offset = 0
	): CostlyError => ( {
		position: from + offset,
		key: text.split( /[\r\n]/, 1 )[ 0 ]!.trim(),
	} );
	const errors = sheet.statements.flatMap( ( statement ) => {
		const offset = errorIn( statement, isReadable );
		return offset < 0 ? [] : errorAt( statement, offset );
	} );
	// These come last, since any of the others may be their cause.
	const outer = unclosedIn( sheet ) ?? escapedIn( sheet, earlier );
	return outer ? [ ...errors, errorAt( outer ) ] : errors;
}

/** The line of the first such error that none of the `earlier` texts has. */
export function lineOfNewError(
	sheet: Sheet,
	earlier: Sheet[],
	isReadable: Judge
): number | undefined {
	const known = earlier.map( ( old ) =>
		errorsIn( old, isReadable ).map( ( { key } ) => key )
	);
	const error = errorsIn( sheet, isReadable, earlier ).find( ( { key } ) => {
		// Each old error excuses one.
		const excuses = known.filter( ( keys ) => keys.includes( key ) );
		excuses.forEach( ( keys ) => keys.splice( keys.indexOf( key ), 1 ) );
		return ! excuses.length;
	} );
	const before = error && withLf( sheet.text.slice( 0, error.position ) );
	return before === undefined ? undefined : lineAt( before, before.length );
}
