/**
 * What the rules of a sheet mean: their full selectors, conditions and layers.
 */
import type { Range } from './changes';
import { TOP_LEVEL, enter, layersNamed, type Nesting } from './nesting';
import { membersOf } from './selector';
import type { Sheet, Statement } from './sheet';

/** A selector or at-rule with its block. */
export interface Rule extends Range, Nesting {
	statement: Statement;
	/** What stands before the brace. */
	prelude: string;
	/** Where the brace is. */
	brace: number;
	declarations: Range[];
	parent?: Rule;
}

export interface Outline {
	text: string;
	/** In the order that they start. */
	rules: Rule[];
	/** In the order that they are named. */
	layers: string[][];
}

/** The server refuses more, and each level makes the selectors longer. */
const DEEPEST = 64;

const outlines = new WeakMap< Sheet, Outline >();

function makeOutline( { text, statements }: Sheet ): Outline {
	const outline: Outline = { text, rules: [], layers: [] };
	const open: Rule[] = [];
	for ( const statement of statements ) {
		const { kind, name, block, from, to } = statement;
		while ( open.length && open.at( -1 )!.to <= from ) {
			open.pop();
		}
		const parent = open.at( -1 );
		// It is inside keyframes or descriptors.
		if ( statement.parent !== parent?.statement || kind === 'comment' ) {
			continue;
		}
		if ( kind === 'declaration' ) {
			parent?.declarations.push( {
				from,
				to: from + statement.text.length,
			} );
		} else if ( ! block && name === '@layer' ) {
			outline.layers.push(
				...layersNamed( statement.text, parent ?? TOP_LEVEL )
			);
		} else if (
			block &&
			block.content !== 'declarations' &&
			! name.endsWith( 'keyframes' ) &&
			open.length < DEEPEST
		) {
			const prelude = statement.text;
			const { selector, outer, conditions, layer } = enter(
				parent ?? TOP_LEVEL,
				prelude
			);
			const rule = {
				selector,
				outer,
				conditions,
				layer,
				statement,
				from,
				to,
				prelude,
				brace: block.brace,
				declarations: [],
				parent,
			};
			outline.rules.push( rule );
			outline.layers.push( ...( name === '@layer' ? [ layer ] : [] ) );
			open.push( rule );
		}
	}
	return outline;
}

export function outlineOf( sheet: Sheet ): Outline {
	const outline = outlines.get( sheet ) ?? makeOutline( sheet );
	outlines.set( sheet, outline );
	return outline;
}

/** The style rules whose selector asks for a class, by itself or through the rule that it is nested in. */
export const rulesNaming = ( { rules }: Outline, name: string ): Rule[] =>
	rules.filter(
		( { selector } ) =>
			( selector.includes( name ) || selector.includes( '\\' ) ) &&
			membersOf( selector ).some( ( { classes } ) =>
				classes.includes( name )
			)
	);
