/**
 * A stylesheet as a list of rules that can be compared with another's.
 */
import { gistOf } from '../css/gist';
import { subjectOf, type CssName } from '../css/needs';
import { outlineOf } from '../css/outline';
import { childrenOf, holdsRules } from '../css/parts';
import {
	parentsOf,
	statementsIn,
	type Sheet,
	type Statement,
} from '../css/sheet';
import type { Entry, ListChange } from './list-changes';

/** A rule with its own declarations, or an at-rule that holds no rules. */
export interface Rule extends Entry {
	statement: Statement;
	/** Its selector or prelude, after those around it. */
	label: string;
	/** Written out, with no `&`. Empty unless it is a style rule, or a condition inside one. */
	selector: string;
	conditions: string[];
	declarations: Statement[];
	/** What it defines, if it is keyframes, a font or the like. */
	defines?: CssName;
}

export function rulesOf( sheet: Sheet ): Rule[] {
	const nesting = new Map(
		outlineOf( sheet ).rules.map( ( rule ) => [ rule.statement, rule ] )
	);
	return sheet.statements.flatMap( ( statement ): Rule[] => {
		const { kind, parent, from, to } = statement;
		const isRule = kind === 'rule' || kind === 'at-rule';
		if ( ! isRule || ( parent && ! holdsRules( parent ) ) ) {
			return [];
		}
		const isWhole = ! holdsRules( statement );
		const declarations = (
			isWhole
				? statementsIn( sheet, statement )
				: childrenOf( sheet, statement )
		).filter( ( each ) => each.kind === 'declaration' );
		if ( ! isWhole && ! declarations.length ) {
			return [];
		}
		const path = [ ...parentsOf( statement ), statement ];
		const { selector = '', conditions = [] } =
			nesting.get( statement ) ?? {};
		return [
			{
				key: path
					.map( ( each ) =>
						gistOf( each.text, each.kind === 'rule' )
					)
					.join( '{' ),
				gist: isWhole
					? gistOf( sheet.text.slice( from, to ) )
					: declarations
							.map( ( { text } ) => gistOf( text ) )
							.join( ';' ),
				statement,
				label: path
					.map( ( { text } ) => text.trim().replace( /\s+/g, ' ' ) )
					.join( ' ' ),
				selector,
				conditions,
				declarations,
				defines: isWhole ? subjectOf( sheet, statement ) : undefined,
			},
		];
	} );
}

/** All that a text says outside some rules, in order: each statement with the heads of the blocks that it is in. */
function restOf( { text, statements }: Sheet, rules: Rule[] ): Statement[][] {
	const skipped = new Set(
		rules.flatMap( ( { statement, declarations } ) => [
			statement,
			...declarations,
		] )
	);
	const firstBlock =
		statements.find( ( { block } ) => block )?.from ?? text.length;
	// An empty block says nothing, but for the place of a layer, and for ending the imports.
	return statements
		.filter(
			( each ) =>
				each.kind !== 'comment' &&
				! skipped.has( each ) &&
				( ! each.block || each.name === '@layer' )
		)
		.filter( ( { name, from } ) => name !== '@import' || from < firstBlock )
		.map( ( each ) => [ ...parentsOf( each ), each ] );
}

/** Whether two texts say the same outside the rules that have changed. If not, the list of those has missed something. */
export function isRestAlike(
	before: Sheet,
	after: Sheet,
	changes: ListChange< Rule >[]
): boolean {
	const was = restOf(
		before,
		changes.flatMap( ( change ) => change.before ?? [] )
	);
	const is = restOf(
		after,
		changes.flatMap( ( change ) => change.after ?? [] )
	);
	const isAlike = ( old: Statement, now: Statement ): boolean => {
		const one = before.text.slice( old.from, old.from + old.text.length );
		const other = after.text.slice( now.from, now.from + now.text.length );
		return (
			one === other ||
			gistOf( one, old.kind === 'rule' ) ===
				gistOf( other, now.kind === 'rule' )
		);
	};
	return (
		was.length === is.length &&
		was.every(
			( path, index ) =>
				path.length === is[ index ]!.length &&
				path.every( ( each, depth ) =>
					isAlike( each, is[ index ]![ depth ]! )
				)
		)
	);
}
