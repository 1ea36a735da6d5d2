/**
 * Cuts a stylesheet down to some of its parts. What stays is as it was written, in its conditions and layers.
 */
import { applyChanges } from './changes';
import { membersIn, thinning, type ListMember } from './edits/members';
import { membersOf } from './selector';
import type { Sheet, Statement } from './sheet';
import { GROUP } from './statements';

export interface Wanted {
	/** A selector that asks for such a class stays, with all that its rule holds. */
	hasClass: ( name: string ) => boolean;
	/** Asked of what belongs to no class: comments, at-rules, and declarations under selectors such as `:root`. */
	hasStatement: ( statement: Statement ) => boolean;
}

export interface Parts {
	css: string;
	/** The statements that stay with all that is in them. */
	wholes: Statement[];
}

const PAGE = /^(?::root|html|body)(?![\w-])[^\s>+~]*$/;

const families = new WeakMap<
	Sheet,
	Map< Statement | undefined, Statement[] >
>();

export function childrenOf( sheet: Sheet, parent?: Statement ): Statement[] {
	if ( ! families.has( sheet ) ) {
		const family = new Map< Statement | undefined, Statement[] >();
		for ( const each of sheet.statements ) {
			family
				.set( each.parent, family.get( each.parent ) ?? [] )
				.get( each.parent )!
				.push( each );
		}
		families.set( sheet, family );
	}
	return families.get( sheet )!.get( parent ) ?? [];
}

export const isVariable = ( { kind, text }: Statement ): boolean =>
	kind === 'declaration' && text.startsWith( '--' );

/** Whether what is inside a statement are rules in their own right. */
export const holdsRules = ( { kind, block, name }: Statement ): boolean =>
	!! block && ( kind === 'rule' || name === '@scope' || GROUP.test( name ) );

export interface Selector extends ListMember {
	classes: string[];
	/** Whether it belongs to no class. A rule such as `html.dark` that only sets variables belongs to those. */
	isFree: boolean;
}

/** A rule's selectors, or the roots of a scope. */
export function selectorsOf( sheet: Sheet, rule: Statement ): Selector[] {
	const setsOnlyVariables = childrenOf( sheet, rule ).every(
		( each ) => each.kind === 'comment' || isVariable( each )
	);
	return membersIn( rule, [], false ).map( ( member ) => {
		const text = sheet.text.slice( member.from, member.to );
		const classes = membersOf( text )[ 0 ]?.classes ?? [];
		const isFree =
			! classes.length || ( setsOnlyVariables && PAGE.test( text ) );
		return { ...member, classes, isFree };
	} );
}

/** The comments, at-rules and declarations that belong to no class. */
export const freeStatementsIn = ( sheet: Sheet ): Statement[] =>
	partsOf( sheet, { hasClass: () => false, hasStatement: () => true } )
		.wholes;

export function partsOf(
	sheet: Sheet,
	{ hasClass, hasStatement }: Wanted
): Parts {
	const { text } = sheet;
	const wholes: Statement[] = [];

	function withSelectors(
		{ from }: Statement,
		to: number,
		all: Selector[],
		kept: Selector[]
	): string {
		const goes = ( member: ListMember ): boolean =>
			! kept.includes( member as Selector );
		return applyChanges( text, thinning( text, all, goes ), { from, to } );
	}

	/** `isFree` tells whether the rules around it belong to no class. */
	function cut( statement: Statement, isFree: boolean ): string {
		if ( ! holdsRules( statement ) ) {
			const stays = isFree && hasStatement( statement );
			wholes.push( ...( stays ? [ statement ] : [] ) );
			return stays ? text.slice( statement.from, statement.to ) : '';
		}
		const all = selectorsOf( sheet, statement );
		const named = all.filter( ( { classes } ) => classes.some( hasClass ) );
		const free = all.filter( ( each ) => each.isFree );
		const bodyStart = statement.block!.brace + 1;
		if ( named.length ) {
			wholes.push( statement );
			// In `:root, .light { … }` the variables must reach both.
			const isShared = childrenOf( sheet, statement ).some(
				( each ) => each.kind === 'declaration' && hasStatement( each )
			);
			return withSelectors(
				statement,
				statement.to,
				all,
				isFree && isShared ? [ ...named, ...free ] : named
			);
		}
		const inside = cutAll(
			statement,
			bodyStart,
			isFree && ( ! all.length || free.length > 0 )
		);
		const children = childrenOf( sheet, statement );
		const hasNested = children.some( holdsRules );
		const head = withSelectors(
			statement,
			bodyStart,
			all,
			hasNested || ! free.length ? all : free
		);
		return (
			inside &&
			head + inside + text.slice( children.at( -1 )!.to, statement.to )
		);
	}

	/** Gives nothing for a block in which only comments would stay. */
	function cutAll(
		parent: Statement | undefined,
		start: number,
		isFree: boolean
	): string {
		let [ css, end, hasMore ] = [ '', start, ! parent ];
		for ( const child of childrenOf( sheet, parent ) ) {
			const kept = cut( child, isFree );
			css += kept && text.slice( end, child.from ) + kept;
			hasMore ||= !! kept && child.kind !== 'comment';
			end = child.to;
		}
		return hasMore ? css : '';
	}

	return { css: cutAll( undefined, 0, true ).trim(), wholes };
}
