/**
 * What a draft changes, as far as the two texts can tell.
 */
import { classesIn } from '../css/classes';
import { gistOf } from '../css/gist';
import { withLf } from '../css/lines';
import { referencesIn, subjectOf, type CssName } from '../css/needs';
import { outlineOf } from '../css/outline';
import { childrenOf, holdsRules } from '../css/parts';
import { membersOf } from '../css/selector';
import {
	parentsOf,
	readSheet,
	statementsIn,
	type Sheet,
	type Statement,
} from '../css/sheet';
import { changesBetween, type Entry, type ListChange } from './list-changes';

/** A rule with its own declarations, or an at-rule that holds no rules. */
interface Rule extends Entry {
	/** Its selector or prelude, after those around it. */
	label: string;
	from: number;
	classes: string[];
	conditions: string[];
	declarations: Statement[];
	/** What it is, if it is keyframes, a font or the like. */
	subject?: CssName;
}

export interface RuleChange {
	kind: ListChange< Rule >[ 'kind' ];
	label: string;
	/** Where it is in the draft, unless it is removed. */
	from?: number;
	/** Its own classes, and those that it reaches through variables, keyframes and fonts. */
	classes: string[];
}

export interface WhatChanged {
	rules: RuleChange[];
	classes: string[];
	/** The classes that have no rule left. */
	lost: string[];
	/** The conditions of the rules that are changed or reached. */
	conditions: string[];
	/** Those rules, or their changed properties, where a still page cannot show the change. */
	unseen: string[];
}

const NEEDS_ACTION =
	/:(?:hover|active|focus|visited|target|checked|open|popover-open|user-|autofill|fullscreen|modal)|::(?!before|after)|^@(?:(?:-\w+-)?keyframes|font-|page|counter-style)|@starting-style|@media[^{]*(?:print|hover|pointer|orientation|height|resolution|forced-colors|prefers-(?!color-scheme))/i;
const NEEDS_TIME = /^(?:-\w+-)?(?:transition|animation)/i;

function rulesOf( sheet: Sheet ): Rule[] {
	const nesting = new Map(
		outlineOf( sheet ).rules.map( ( rule ) => [ rule.statement, rule ] )
	);
	return sheet.statements.flatMap( ( statement ): Rule[] => {
		const { kind, parent, from, to } = statement;
		const isRule = kind === 'rule' || kind === 'at-rule';
		if (
			! isRule ||
			statement.name === '@charset' ||
			( parent && ! holdsRules( parent ) )
		) {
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
		const heads = [ ...parentsOf( statement ), statement ].map(
			( { text } ) => text.trim().replace( /\s+/g, ' ' )
		);
		const { selector = '', conditions = [] } =
			nesting.get( statement ) ?? {};
		return [
			{
				key: gistOf( heads.join( '{' ) ),
				gist: isWhole
					? gistOf( sheet.text.slice( from, to ) )
					: declarations
							.map( ( { text } ) => gistOf( text ) )
							.join( ';' ),
				label: heads.join( ' ' ),
				from,
				classes: selector
					? membersOf( selector ).flatMap(
							( { classes } ) => classes
						)
					: [],
				conditions,
				declarations,
				subject: isWhole ? subjectOf( sheet, statement ) : undefined,
			},
		];
	} );
}

/** The declarations that only one version of a rule has. */
function changedIn( { kind, before, after }: ListChange< Rule > ): Statement[] {
	const [ old, fresh ] = [
		before?.declarations ?? [],
		after?.declarations ?? [],
	];
	const onlyIn = ( some: Statement[], others: Statement[] ): Statement[] => {
		const gists = new Set(
			kind === 'moved' ? [] : others.map( ( { text } ) => gistOf( text ) )
		);
		return some.filter( ( { text } ) => ! gists.has( gistOf( text ) ) );
	};
	return [ ...onlyIn( old, fresh ), ...onlyIn( fresh, old ) ];
}

/** Gives the way to find the rules that refer to some subjects, however indirectly. */
function referrersIn(
	sheet: Sheet,
	rules: Rule[]
): ( subjects: CssName[] ) => Set< Rule > {
	let uses: Map< CssName, { rule: Rule; passesOn?: CssName }[] > | undefined;
	function readUses(): NonNullable< typeof uses > {
		uses = new Map();
		for ( const rule of rules ) {
			for ( const declaration of rule.declarations ) {
				const passesOn =
					rule.subject ?? subjectOf( sheet, declaration );
				for ( const subject of referencesIn( declaration ) ) {
					uses.set( subject, uses.get( subject ) ?? [] )
						.get( subject )!
						.push( { rule, passesOn } );
				}
			}
		}
		return uses;
	}
	return ( subjects ) => {
		const [ reached, open ] = [ new Set< Rule >(), new Set( subjects ) ];
		// The loop also visits what is added meanwhile.
		for ( const subject of open ) {
			for ( const { rule, passesOn } of ( uses ?? readUses() ).get(
				subject
			) ?? [] ) {
				reached.add( rule );
				open.add( passesOn ?? subject );
			}
		}
		return reached;
	};
}

const unique = ( texts: string[] ): string[] => [ ...new Set( texts ) ];

/** Positions count a line end as one character, as the code editor does. */
export function whatChanged( published: string, draft: string ): WhatChanged {
	const oldText = withLf( published );
	const newText = withLf( draft );
	const before = readSheet( oldText );
	const after = readSheet( newText, before );
	const rules = rulesOf( after );
	const referrersOf = referrersIn( after, rules );
	const affected = new Set< Rule >();
	const unseen: string[] = [];

	const changes = changesBetween( rulesOf( before ), rules ).map(
		( change ): RuleChange => {
			const rule = change.after ?? change.before!;
			const declarations = changedIn( change );
			const subjects = rule.subject
				? [ rule.subject ]
				: declarations.flatMap(
						( each ) => subjectOf( after, each ) ?? []
					);
			const reached = [ rule, ...referrersOf( subjects ) ];
			reached.forEach( ( each ) => affected.add( each ) );
			const timed = declarations.find( ( { text } ) =>
				NEEDS_TIME.test( text )
			);
			unseen.push(
				...( timed
					? [
							`${ rule.label } { ${ timed.text.split( ':', 1 )[ 0 ] } }`,
						]
					: [] )
			);
			return {
				kind: change.kind,
				label: rule.label,
				from: change.after?.from,
				classes: unique(
					reached.flatMap( ( { classes } ) => classes )
				),
			};
		}
	);
	const defined = classesIn( after );
	return {
		rules: changes,
		classes: unique( changes.flatMap( ( { classes } ) => classes ) ),
		lost: [ ...classesIn( before ).keys() ].filter(
			( name ) => ! defined.has( name )
		),
		conditions: unique(
			[ ...affected ].flatMap( ( { conditions } ) => conditions )
		),
		unseen: unique( [
			...[ ...affected ]
				.map( ( { label } ) => label )
				.filter( ( label ) => NEEDS_ACTION.test( label ) ),
			...unseen,
		] ),
	};
}

let last: { published: string; draft: string; answer: WhatChanged } | undefined;

/** The check and the view both ask, of the same texts. */
export function changesOf( {
	published,
	draft,
}: {
	published: string;
	draft: string;
} ): WhatChanged {
	if ( last?.published !== published || last.draft !== draft ) {
		last = { published, draft, answer: whatChanged( published, draft ) };
	}
	return last.answer;
}
