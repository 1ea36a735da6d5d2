/**
 * Every tool's edit passes here. It is read back, and refused if it does more than it says.
 */
import { applyChanges, contains, inOrder, type Change } from '../changes';
import { lineAt } from '../lines';
import { readSheet, type Sheet, type Statement } from '../sheet';

export interface Edit {
	changes: Change[];
	/** The statements that may be rewritten or go. What is inside one may go with it, but not change. */
	named: Statement[];
	/** Whether it mends or renames words, which is safe also where a brace is missing. */
	isWithinStatements?: boolean;
	/** Where to go on typing, in the text after it. */
	cursor?: number;
}

export interface Refusal {
	reason: 'unclosed' | 'reaches-further' | 'wakes-import';
	line: number;
}

/** The innermost statement that the end of the text finds open. A browser takes all that follows for a part of it. */
function unclosedIn( { statements, ending }: Sheet ): Statement | undefined {
	const isOpen =
		ending.closers.length || ending.isInComment || ending.isInStatement;
	const last = isOpen ? statements.at( -1 ) : undefined;
	const isItself =
		last?.isBroken || ! last?.parent || last.kind === 'comment';
	return last && ! last.isEnded && isItself
		? last
		: statements.findLast( ( { block, isEnded } ) => block && ! isEnded );
}

/** The imports that browsers load, which are those before all rules. */
function countImports( { statements }: Sheet ): number {
	const end = statements.findIndex( ( { block } ) => block );
	return statements
		.slice( 0, end < 0 ? undefined : end )
		.filter( ( { name } ) => name === '@import' ).length;
}

/** A statement that the edit did not name, and that is not as it was or where it was. */
function findHarmed(
	before: Sheet,
	after: Sheet,
	edit: Edit
): Statement | undefined {
	const named = new Set( edit.named );
	const changes = inOrder( edit.changes );
	const byStart = new Map(
		after.statements.map( ( each ) => [ each.from, each ] )
	);
	const twins = new Map< Statement | undefined, Statement | undefined >();
	let [ next, growth ] = [ 0, 0 ];
	for ( const statement of before.statements ) {
		for (
			;
			changes[ next ] && changes[ next ]!.to <= statement.from;
			next++
		) {
			const { from, to, insert } = changes[ next ]!;
			growth += insert.length - ( to - from );
		}
		const { from, kind, text, parent, isEnded } = statement;
		const isRemoved =
			changes[ next ] && contains( changes[ next ]!, statement );
		if ( isRemoved && named.has( parent! ) ) {
			named.add( statement );
		}
		const twin = isRemoved ? undefined : byStart.get( from + growth );
		if ( named.has( statement ) ) {
			continue;
		}
		// A named block may start elsewhere now, so the first statement in it tells which it is.
		if ( named.has( parent! ) && ! twins.has( parent ) ) {
			twins.set( parent, twin?.parent );
		}
		const isSame =
			twin?.kind === kind &&
			twin.text === text &&
			twin.isEnded >= isEnded;
		if ( ! isSame || twin.parent !== twins.get( parent ) ) {
			return statement;
		}
		twins.set( statement, twin );
	}
}

const countFaults = ( { statements, ending }: Sheet ): number =>
	statements.filter( ( { isBroken } ) => isBroken ).length +
	ending.closers.length +
	Number( ending.isInComment );

/** Why an edit must not be made, if it must not. */
export function refusalOf( sheet: Sheet, edit: Edit ): Refusal | undefined {
	const { text } = sheet;
	const { changes, isWithinStatements } = edit;
	const refuse = ( reason: Refusal[ 'reason' ], at = 0 ): Refusal => ( {
		reason,
		line: lineAt( text, at ),
	} );

	const unclosed = isWithinStatements ? undefined : unclosedIn( sheet );
	if ( unclosed && changes.some( ( { to } ) => to > unclosed.from ) ) {
		return refuse( 'unclosed', unclosed.block?.brace ?? unclosed.from );
	}
	const after = readSheet( applyChanges( text, changes ), sheet );
	const harmed = findHarmed( sheet, after, edit );
	// What is added at the end, as by an import, can harm nothing that was there.
	const isAppended = changes.every( ( { from } ) => from === text.length );
	if (
		harmed ||
		( ! isAppended && countFaults( after ) > countFaults( sheet ) )
	) {
		return refuse( 'reaches-further', ( harmed ?? changes[ 0 ] )?.from );
	}
	const imports = sheet.statements.filter(
		( { name } ) => name === '@import'
	);
	const woken = imports[ countImports( sheet ) ];
	const removesRules =
		! isWithinStatements && changes.some( ( { from, to } ) => to > from );
	return woken &&
		removesRules &&
		countImports( after ) > countImports( sheet )
		? refuse( 'wakes-import', woken.from )
		: undefined;
}
