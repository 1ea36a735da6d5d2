/**
 * What a draft changes, as far as the two texts can tell.
 */
import { classesIn } from '../css/classes';
import { gistOf } from '../css/gist';
import { withLf } from '../css/lines';
import { referencesIn, subjectOf, type CssName } from '../css/needs';
import { membersOf } from '../css/selector';
import { readSheet, type Sheet, type Statement } from '../css/sheet';
import { changesBetween, type ListChange } from './list-changes';
import { isRestAlike, rulesOf, type Rule } from './rules';

export interface RuleChange {
	kind: ListChange< Rule >[ 'kind' ];
	label: string;
	/** Where it is in the draft, unless it is removed. */
	from?: number;
	/** Its own classes, and those that it reaches through variables, keyframes and fonts. */
	classes: string[];
}

/** A rule that has changed, or that `uses` something which has. */
export interface Touched extends Pick<
	Rule,
	'label' | 'selector' | 'conditions'
> {
	how: RuleChange[ 'kind' ] | 'uses';
	/** Its name, if it is an at-rule. */
	atRule: string;
	/** The declarations that are concerned. */
	declarations: string[];
}

export interface WhatChanged {
	rules: RuleChange[];
	/** The classes that have no rule left. */
	lost: string[];
	touched: Touched[];
	/** The variables and functions that may have another value. */
	variables: string[];
	/** Whether the texts say the same outside `rules`. They do not where the order of layers has changed, for one. */
	isExplained: boolean;
}

const unique = ( texts: string[] ): string[] => [ ...new Set( texts ) ];

/** The declarations that only one version of a rule has, or all of them if their place or order has changed. */
function changedIn( { kind, before, after }: ListChange< Rule > ): Statement[] {
	const [ old = [], fresh = [] ] = [
		before?.declarations,
		after?.declarations,
	];
	const [ was, is ] = [ old, fresh ].map( ( all ) =>
		all.map( ( { text } ) => gistOf( text ) )
	) as [ string[], string[] ];
	const [ inOld, inFresh ] = [ new Set( was ), new Set( is ) ];
	const keepsOrder =
		was.filter( ( each ) => inFresh.has( each ) ).join( ';' ) ===
		is.filter( ( each ) => inOld.has( each ) ).join( ';' );
	// A variable competes only with another declaration of itself.
	const nameOf = ( gist: string ): string => gist.split( ':', 1 )[ 0 ]!;
	const standsAlone = ( gist: string, all: string[] ): boolean =>
		/^--[\w-]+:/.test( gist ) &&
		all.filter( ( each ) => nameOf( each ) === nameOf( gist ) ).length ===
			1;
	const isKept = (
		gist: string,
		all: string[],
		others: Set< string >
	): boolean =>
		kind !== 'moved' &&
		others.has( gist ) &&
		( keepsOrder || standsAlone( gist, all ) );
	return [
		...old.filter(
			( _, index ) => ! isKept( was[ index ]!, was, inFresh )
		),
		...fresh.filter( ( _, index ) => ! isKept( is[ index ]!, is, inOld ) ),
	];
}
interface Use {
	rule: Rule;
	declarations: Statement[];
	/** What gets another value in turn. */
	passesOn: CssName[];
}

/** The uses of each name. A condition such as `@container style(--a: 1)` makes a whole rule use it. */
function usesIn( sheet: Sheet, rules: Rule[] ): Map< CssName, Use[] > {
	const uses = new Map< CssName, Use[] >();
	function add(
		names: CssName[],
		rule: Rule,
		declarations: Statement[]
	): void {
		for ( const name of names ) {
			const passesOn = namesDefinedBy( sheet, rule, declarations );
			uses.set( name, uses.get( name ) ?? [] )
				.get( name )!
				.push( { rule, declarations, passesOn } );
		}
	}
	for ( const rule of rules ) {
		rule.declarations.forEach( ( each ) =>
			add( referencesIn( each ), rule, [ each ] )
		);
		add(
			rule.conditions.join().match( /--[^\s:()<>=,]+/g ) ?? [],
			rule,
			rule.declarations
		);
	}
	return uses;
}

const namesDefinedBy = (
	sheet: Sheet,
	{ defines }: Rule,
	declarations: Statement[]
): CssName[] =>
	defines
		? [ defines ]
		: declarations.flatMap( ( each ) => subjectOf( sheet, each ) ?? [] );

const classesOf = ( { selector }: Rule ): string[] =>
	selector ? membersOf( selector ).flatMap( ( { classes } ) => classes ) : [];

const touchedOf = (
	{ label, selector, conditions, statement }: Rule,
	how: Touched[ 'how' ],
	declarations: Statement[]
): Touched => ( {
	label,
	selector,
	conditions,
	how,
	atRule: statement.name,
	declarations: declarations.map( ( { text } ) => text ),
} );

/** Positions count a line end as one character, as the code editor does. */
export function whatChanged( published: string, draft: string ): WhatChanged {
	const before = readSheet( withLf( published ) );
	const after = readSheet( withLf( draft ), before );
	const rules = rulesOf( after );
	const changes = changesBetween( rulesOf( before ), rules );
	const touched: Touched[] = [];
	const allUses = new Set< Use >();
	const allNames = new Set< CssName >();
	let uses: Map< CssName, Use[] > | undefined;

	const listed = changes.map( ( change ): RuleChange => {
		const rule = change.after ?? change.before!;
		const declarations = changedIn( change );
		touched.push( touchedOf( rule, change.kind, declarations ) );
		const reached = [ rule ];
		const names = new Set(
			[ change.before ?? [], change.after ?? [] ]
				.flat()
				.flatMap( ( each ) =>
					namesDefinedBy( after, each, declarations )
				)
		);
		// The loop also visits what is added meanwhile.
		for ( const name of names ) {
			allNames.add( name );
			for ( const use of ( uses ??= usesIn( after, rules ) ).get(
				name
			) ?? [] ) {
				allUses.add( use );
				reached.push( use.rule );
				use.passesOn.forEach( ( each ) => names.add( each ) );
			}
		}
		return {
			kind: change.kind,
			label: rule.label,
			from: change.after?.statement.from,
			classes: unique( reached.flatMap( classesOf ) ),
		};
	} );
	const defined = classesIn( after );
	return {
		rules: listed,
		lost: [ ...classesIn( before ).keys() ].filter(
			( name ) => ! defined.has( name )
		),
		touched: [
			...touched,
			...[ ...allUses ].map( ( { rule, declarations } ) =>
				touchedOf( rule, 'uses', declarations )
			),
		],
		variables: [ ...allNames ].filter( ( name ) =>
			name.startsWith( '--' )
		),
		isExplained: isRestAlike( before, after, changes ),
	};
}

const known: { published: string; draft: string; answer: WhatChanged }[] = [];

/** The view asks again and again about the texts as typed, and the check about them as published. */
export function changesOf( {
	published,
	draft,
}: {
	published: string;
	draft: string;
} ): WhatChanged {
	const old = known.find(
		( each ) => each.published === published && each.draft === draft
	);
	const answer = old?.answer ?? whatChanged( published, draft );
	if ( ! old ) {
		known.splice( 0, known.length - 1 );
		known.push( { published, draft, answer } );
	}
	return answer;
}
