/**
 * A variable gets its value where it is set. So `--action: var(--brand)` on `:root` keeps the root's brand colour
 * inside a class that changes `--brand`, unless that class sets `--action` too.
 */

import { __ } from '@wordpress/i18n';
import { inserting, type Change } from '../css/changes';
import { indentAt } from '../css/lines';
import { outlineOf, type Rule } from '../css/outline';
import { childrenOf } from '../css/parts';
import { membersOf, type Member } from '../css/selector';
import type { Sheet, Statement } from '../css/sheet';
import { variablesUsedIn, type Definition } from '../css/variables';
import { sprintf } from '../wordpress/sprintf';
import type { Mistake } from './mistake';

type Definitions = Map< string, Definition[] >;

interface Stuck extends Definition {
	name: string;
	/** Each selector that it misses, with the variable which that changes. */
	missed: Map< string, string >;
}

const isRoot = ( { element }: Member ): boolean =>
	/^(?::where\()?(?::root|html|body)\)?$/.test( element );

/** A class on the root itself changes both variables there. */
const isSection = ( { classes, pseudo, parts }: Member ): boolean =>
	classes.length > 0 &&
	! pseudo &&
	! parts.some(
		( { kind, name, isOfSubject } ) =>
			isOfSubject && kind !== 'class' && /^(?:root|html)$/.test( name )
	);

/** The variables that a value takes from, however indirectly. */
function sourcesOf( value: string, definitions: Definitions ): Set< string > {
	const namesIn = ( text = '' ): string[] =>
		variablesUsedIn( text ).map( ( { name } ) => name );
	const sources = new Set( namesIn( value ) );

	// The loop also visits what is added meanwhile.
	for ( const name of sources ) {
		namesIn( definitions.get( name )?.[ 0 ]?.value ).forEach( ( each ) =>
			sources.add( each )
		);
	}

	return sources;
}

/** Other declarations of the rule must not come along, since they would undo what the class sets. So the stuck ones then get a rule of their own. */
function mending(
	sheet: Sheet,
	rule: Rule,
	stuck: Statement[],
	selectors: string[]
): Change[] {
	const { text } = sheet;
	const indent = indentAt( text, rule.from ) ?? '';
	const added = selectors
		.map( ( selector ) => `,\n${ indent }${ selector }` )
		.join( '' );
	const prelude = rule.prelude.trimEnd();

	if (
		childrenOf( sheet, rule.statement ).every(
			( each ) => each.kind === 'comment' || stuck.includes( each )
		)
	) {
		return [ inserting( rule.from + prelude.length, added ) ];
	}

	const body = stuck
		.map(
			( each ) =>
				`${ indent }\t${ text.slice( each.from, each.from + each.text.length ).trimEnd() };\n`
		)
		.join( '' );

	return [
		...stuck.map( ( { from, to } ) => ( {
			from: text.slice( 0, from ).trimEnd().length,
			to,
			insert: '',
		} ) ),
		inserting(
			rule.to,
			`\n\n${ indent }${ prelude }${ added } {\n${ body }${ indent }}`
		),
	];
}

/** Only variables that are tokens, or that take from one, are looked at. Those of one rule that miss the same classes are one mistake. */
export function findStuck(
	sheet: Sheet,
	definitions: Definitions,
	tokens: Set< string >
): Mistake[] {
	const rules = new Map< Statement | undefined, Rule >(
		outlineOf( sheet ).rules.map( ( rule ) => [ rule.statement, rule ] )
	);
	const membersAt = ( { statement }: Definition ): Member[] =>
		membersOf( rules.get( statement.parent )?.selector ?? '' );
	const sectionsOf = ( name: string ): string[] =>
		( definitions.get( name ) ?? [] )
			.map( membersAt )
			.flatMap( ( members ) =>
				members.filter( isSection ).map( ( { element } ) => element )
			);
	const alike = new Map< string, Stuck[] >();

	for ( const [ name, all ] of definitions ) {
		for ( const definition of all ) {
			const sources = [ ...sourcesOf( definition.value, definitions ) ];
			const rule = rules.get( definition.statement.parent );

			if (
				! sources.length ||
				! [ name, ...sources ].some( ( each ) => tokens.has( each ) ) ||
				! rule?.statement.isEnded ||
				rule.statement.name ||
				! membersAt( definition ).some( isRoot )
			) {
				continue;
			}

			const missed = new Map(
				sources.flatMap( ( source ) =>
					sectionsOf( source ).map(
						( selector ) => [ selector, source ] as const
					)
				)
			);
			sectionsOf( name ).forEach( ( selector ) =>
				missed.delete( selector )
			);

			const key = [ rule.from, ...[ ...missed.keys() ].sort() ].join();
			if ( missed.size ) {
				alike.set( key, [
					...( alike.get( key ) ?? [] ),
					{ ...definition, name, missed },
				] );
			}
		}
	}

	return [ ...alike.values() ].map( ( all ) => {
		const { name, from, missed, statement } = all[ 0 ]!;
		const selectors = [ ...missed.keys() ];
		const statements = all
			.map( ( each ) => each.statement )
			.sort( ( a, b ) => a.from - b.from );

		return {
			kind: 'stuck-variable',
			from,
			to: from + name.length,
			message: sprintf(
				/* translators: 1: a CSS selector, 2, 3: variables, such as "--brand". */
				__(
					'%1$s changes %2$s, but %3$s does not follow, since it gets its value here for the whole page.',
					'kntnt-global-styles'
				),
				selectors[ 0 ]!,
				missed.get( selectors[ 0 ]! )!,
				name
			),
			fix: {
				label: sprintf(
					/* translators: %s: one or more CSS selectors. */
					__( 'Add %s to the selector', 'kntnt-global-styles' ),
					selectors.join( ', ' )
				),
				changes: mending(
					sheet,
					rules.get( statement.parent )!,
					statements,
					selectors
				),
			},
		};
	} );
}
