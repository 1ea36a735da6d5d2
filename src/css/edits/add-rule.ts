/**
 * Adds a state or a breakpoint to a class, where it wins when it should and only then.
 */
import { inserting } from '../changes';
import { indentAt } from '../lines';
import { outlineOf, rulesNaming, type Rule } from '../outline';
import { membersOf } from '../selector';
import { parentsOf, type Sheet } from '../sheet';
import { selectorOf } from '../spelling';
import { squeeze, widthsOf } from '../widths';
import { addingAfterRelatives } from './after-relatives';
import type { Edit } from './gate';

export interface Variant {
	/** Such as `:hover`. */
	state?: string;
	/** An at-rule. */
	breakpoint?: string;
	/** The selector of the rule that it is added to, if that is more than the class. */
	base?: string;
}

/** Of two states that hold at once, the later should show. */
const STATES = [
	'',
	':link',
	':visited',
	':focus-within',
	':hover',
	':focus',
	':focus-visible',
	':active',
	':disabled',
];

/** A rule for the class alone, in one state. */
interface Own {
	rule: Rule;
	/** How many times the class is written. */
	weight: number;
	state: string;
}

function ownRules( rules: Rule[], plain: string ): Own[] {
	return rules.flatMap( ( rule ) =>
		membersOf( rule.selector ).flatMap( ( { element, pseudo } ) => {
			// A nested rule has its parent's selector in `:is()`.
			const [ before, ...parts ] = element
				.replace( /:is\(|\)/g, '' )
				.split( plain.replace( /:is\(|\)/g, '' ) );
			const state = parts.pop()?.toLowerCase() ?? '?';
			const isOwn =
				! before &&
				! pseudo &&
				! parts.join( '' ) &&
				STATES.includes( state );
			return isOwn ? { rule, weight: parts.length + 1, state } : [];
		} )
	);
}

/** The selector of a class that has rules only inside something, as in `.site .name`. The class alone would be too weak. */
const inContext = ( rules: Rule[], name: string ): string | undefined =>
	rules
		.filter( ( { parent } ) => ! parent?.selector )
		.flatMap( ( { selector } ) => membersOf( selector ) )
		.findLast(
			( { element, anyState, pseudo } ) =>
				! pseudo &&
				element === anyState &&
				element.endsWith( selectorOf( name ) )
		)?.element;

/** Whether a rule that is there should win over the new one where both apply. */
function shouldWin( own: Own, { state = '', breakpoint }: Variant ): boolean {
	const { conditions } = own.rule;
	if ( own.state !== state || ! breakpoint ) {
		const order = STATES.indexOf( own.state ) - STATES.indexOf( state );
		// A state outweighs a breakpoint wherever it stands.
		return (
			!! state &&
			( order > 0 || ( order === 0 && conditions.length > 0 ) )
		);
	}
	const [ old, added ] = [
		widthsOf( conditions ),
		widthsOf( [ breakpoint ] ),
	];
	return (
		conditions.length > 0 && old.min >= added.min && old.max <= added.max
	);
}

/** The outermost block around a rule that a new rule can stand beside: inside the same layers, and inside `base` if the rule is. */
function beside( rule: Rule, base?: Rule ): Rule {
	const path = [ ...parentsOf( rule ), rule ];
	const start = base && base !== rule ? path.indexOf( base ) + 1 : 0;
	return (
		path
			.slice( start )
			.find( ( each ) => each.statement.name !== '@layer' ) ?? rule
	);
}

/** Finds the class's rule for a variant, or adds it. A class's first rule gets `hint` before it. */
export function ensuringRule(
	sheet: Sheet,
	name: string,
	variant: Variant,
	hint: string
): Edit {
	const { state = '', breakpoint } = variant;
	const plain = variant.base ?? selectorOf( name );
	const named = rulesNaming( outlineOf( sheet ), name );
	const all = ownRules( named, plain );
	const existing = all.findLast(
		( own ) =>
			own.state === state &&
			membersOf( own.rule.selector ).length === 1 &&
			squeeze( own.rule.conditions.join() ) ===
				squeeze( breakpoint ?? '' )
	);
	if ( existing ) {
		return { changes: [], named: [], cursor: existing.rule.brace + 1 };
	}
	if ( ! named.length ) {
		return addingAfterRelatives(
			sheet,
			`${ hint }${ plain }${ state } {\n\t\n}\n`,
			'\n}\n'.length
		);
	}

	// What is in no layer beats all layers, so the new rule goes where the strongest are.
	const { layer } =
		( all.findLast( ( own ) => ! own.rule.layer.length ) ?? all.at( -1 ) )
			?.rule ?? named.at( -1 )!;
	const peers = all.filter(
		( own ) => own.rule.layer.join() === layer.join()
	);
	const losers = peers.filter(
		( own ) => ! shouldWin( own, variant ) && ( !! state || ! own.state )
	);
	const weight = Math.max( 1, ...losers.map( ( own ) => own.weight ) );
	// A plain rule is weaker than a state, wherever it stands.
	const lastRival = losers.findLast(
		( own ) => own.weight === weight && !! own.state === !! state
	)?.rule;
	const firstWinner = peers.find(
		( own ) =>
			shouldWin( own, variant ) &&
			own.rule.from > ( lastRival?.from ?? -1 )
	)?.rule;

	const base =
		firstWinner &&
		parentsOf( firstWinner ).findLast(
			( each ) =>
				! each.conditions.length &&
				peers.some( ( own ) => own.rule === each && ! own.state )
		);
	const selector = base
		? `&${ state }`
		: ( all.length
				? plain.repeat( weight )
				: ( inContext( named, name ) ?? plain ) ) + state;
	const preludes = [
		breakpoint ?? [],
		base && breakpoint ? [] : selector,
	].flat();
	const next = firstWinner && beside( firstWinner, base );
	const isBefore = !! next && next.from > ( lastRival?.from ?? -1 );
	const neighbour = isBefore
		? next
		: beside( peers.at( -1 )?.rule ?? named.at( -1 )! );

	const indent = indentAt( sheet.text, neighbour.from ) ?? '';
	const line = ( depth: number ): string =>
		`\n${ indent }${ '\t'.repeat( depth ) }`;
	const opening = preludes
		.map( ( prelude, depth ) => `${ prelude } {${ line( depth + 1 ) }` )
		.join( '' );
	const closing = preludes
		.map( ( _, depth ) => `${ line( preludes.length - depth - 1 ) }}` )
		.join( '' );
	const gap = `\n${ line( 0 ) }`;
	const at = isBefore ? startWithComments( sheet, neighbour ) : neighbour.to;
	const lead = isBefore ? '' : gap;
	return {
		changes: [
			inserting( at, lead + opening + closing + ( isBefore ? gap : '' ) ),
		],
		named: [],
		cursor: at + lead.length + opening.length,
	};
}

/** A comment on the lines just above a rule is about that rule. */
function startWithComments(
	{ statements, text }: Sheet,
	{ statement }: Rule
): number {
	let { from } = statement;
	for ( const before of statements
		.slice( 0, statements.indexOf( statement ) )
		.reverse() ) {
		if (
			before.kind !== 'comment' ||
			! /^\n?[ \t]*$/.test( text.slice( before.to, from ) )
		) {
			break;
		}
		from = before.from;
	}
	return from;
}
