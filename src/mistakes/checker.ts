/**
 * The server reports what is unclosed, and faults in hints. The rest is judged here, by the grammar of css-tree
 * and the W3C's specifications. The browser can acquit what the grammar lacks, but never convicts.
 *
 * What pasting brought along is blanked first, so that the statements around it are read as they were meant.
 * A quick fix is offered only if it makes the value fit or the name known, and not where two are equally likely.
 */
import { __ } from '@wordpress/i18n';
import { applyChanges, contains } from '../css/changes';
import type { Steps } from '../css/scan';
import {
	parentsOf,
	readInSteps,
	remembered,
	type Sheet,
	type Statement,
} from '../css/sheet';
import { GROUP } from '../css/statements';
import { T, literalsIn, tokensOf } from '../css/tokens';
import { definitionsIn, usesOf, type VariableUse } from '../css/variables';
import { checkAtRule } from './at-rules';
import { checkDeclaration } from './declarations';
import { moved, replacing, whole, type Browser, type Mistake } from './mistake';
import { UNREADABLE, findPasted } from './pasted';
import { checkKeyframe, checkSelector } from './selectors';
import { checkVariables } from './variables';

export { thisBrowser } from './browser';

const WITH_DESCRIPTORS =
	/^@(?:font-face|property|counter-style|page|position-try|view-transition|font-palette-values)$/;

/** A longer statement is not checked, since that could hold up a key. Its long strings and URLs do not count. */
const LONGEST = 6000;
const LONGEST_LITERAL = 500;

export interface Findings {
	mistakes: Mistake[];
	/** The text as it was meant, without what pasting brought along. The fixes are judged against it. */
	meant: Sheet;
}

/** What the block around a statement holds: `rules`, `style`, `keyframes`, `keyframe`, an at-rule's descriptors, or what is `unknown`. */
const placeOf = remembered( ( statement ): string =>
	parentsOf( statement ).reduce( ( around, { name } ) => {
		if ( around === 'unknown' || GROUP.test( name ) ) {
			return around;
		}
		if ( ! name || name === '@scope' ) {
			return around === 'keyframes' ? 'keyframe' : 'style';
		}
		if ( name.endsWith( 'keyframes' ) ) {
			return 'keyframes';
		}
		return WITH_DESCRIPTORS.test( name ) ? name : 'unknown';
	}, 'rules' )
);

/** Checks a text with its long strings and URLs cut short, and gives the mistakes where they are in the whole text. */
function checkAbridged(
	text: string,
	check: ( short: string ) => Mistake[]
): Mistake[] {
	const cuts = ( text.length > LONGEST_LITERAL ? literalsIn( text ) : [] )
		.filter( ( { from, to } ) => to - from > LONGEST_LITERAL )
		.map( ( { from, to } ) => ( {
			from: from + 'url('.length,
			to: to - 1,
			insert: '',
		} ) );
	const short = applyChanges( text, cuts );
	const placed = ( at: number ): number =>
		cuts.reduce(
			( place, { from, to } ) =>
				place > from ? place + to - from : place,
			at
		);
	const put = < Some extends { from: number; to: number } >(
		range: Some
	): Some => ( {
		...range,
		from: placed( range.from ),
		to: placed( range.to ),
	} );
	return ( short.length > LONGEST ? [] : check( short ) ).map(
		( mistake ) => {
			const changes = mistake.fix?.changes.map( put ) ?? [];
			const isWhole =
				changes.length &&
				! changes.some( ( change ) =>
					cuts.some( ( cut ) => contains( change, cut ) )
				);
			return {
				...put( mistake ),
				fix: isWhole ? { ...mistake.fix!, changes } : undefined,
			};
		}
	);
}

/** Where only rules may stand, a semicolon or a closing brace ends nothing. It becomes a part of the next selector. */
function checkStrays( { text, block }: Statement ): Mistake[] {
	const tokens = /[;}]/.test( text ) ? tokensOf( text ) : [];
	const stray = tokens.find(
		( { type, inside } ) =>
			! inside && ( type === T.Semicolon || type === T.RightCurlyBracket )
	);
	if ( stray?.from === 0 ) {
		const message = __(
			'This ends nothing, and makes browsers ignore the next rule.',
			'kntnt-global-styles'
		);
		return [ replacing( 'stray-sign', message, stray, '' ) ];
	}
	const message = /^[\w-]+\s*:\s/.test( text )
		? __(
				'This is outside any rule. A selector and a brace must come before it.',
				'kntnt-global-styles'
			)
		: __( 'A block in braces must follow this.', 'kntnt-global-styles' );
	return stray || ! block
		? [
				replacing( 'outside-rule', message, {
					from: 0,
					to: stray?.from ?? text.length,
				} ),
			]
		: [];
}

function checkStatement( statement: Statement, browser: Browser ): Mistake[] {
	const { kind, text, block, isBroken } = statement;
	const place = placeOf( statement );
	if (
		kind === 'comment' ||
		place === 'unknown' ||
		text.includes( UNREADABLE )
	) {
		return [];
	}
	const strays = kind === 'rule' ? checkStrays( statement ) : [];
	// The server tells of what is not closed.
	if ( strays.length || isBroken ) {
		return strays.filter(
			( { kind: found, to } ) =>
				! isBroken || found === 'stray-sign' || to < text.length
		);
	}
	if ( ! text ) {
		return [
			replacing(
				'bad-selector',
				__( 'This block has no selector.', 'kntnt-global-styles' ),
				whole( '{' )
			),
		];
	}
	return checkAbridged( text, ( short ) => {
		if ( kind === 'at-rule' ) {
			return checkAtRule( short, !! block, browser );
		}
		if ( kind === 'declaration' ) {
			return checkDeclaration( short, place, browser );
		}
		return place === 'keyframes'
			? checkKeyframe( short )
			: checkSelector( short, place !== 'rules', browser );
	} );
}

/** Finds mistakes in a stylesheet. It remembers each statement, so the next text takes little time. */
export class Checker {
	private readonly mistakesIn: ( statement: Statement ) => Mistake[];
	private meant?: Sheet;

	constructor( browser: Browser ) {
		this.mistakesIn = remembered( ( statement ) =>
			checkStatement( statement, browser )
		);
	}

	/**
	 * Yields between steps, so that the caller can let keys through.
	 * `foreign` are the variables that are defined outside the stylesheet, or null if they are not known.
	 */
	*check( sheet: Sheet, foreign: string[] | null ): Steps< Findings > {
		const { mistakes, rest } = yield* findPasted( sheet );
		const meant = mistakes.length
			? yield* readInSteps( rest, this.meant ?? sheet )
			: sheet;
		this.meant = meant;
		const uses: VariableUse[] = [];
		const unlessUnused: [ name: string, mistake: Mistake ][] = [];
		for ( const statement of meant.statements ) {
			const own = this.mistakesIn( statement ).map( ( each ) =>
				moved( each, statement.from )
			);
			// `--x: 1 px` is a valid definition, which only a use can make wrong.
			const variable =
				own[ 0 ]?.kind === 'spaced-unit' &&
				/^--[^\s:]+/.exec( statement.text )?.[ 0 ];
			if ( variable ) {
				unlessUnused.push( [ variable, own[ 0 ]! ] );
			} else {
				mistakes.push( ...own );
			}
			usesOf( statement ).forEach(
				( use ) =>
					placeOf( statement ) !== 'unknown' && uses.push( use )
			);
			yield;
		}
		const used = new Set( [
			...uses.map( ( { name } ) => name ),
			...( foreign ?? [] ),
		] );
		const defined = new Set( [
			...definitionsIn( meant ).keys(),
			...( foreign ?? [] ),
		] );
		yield;
		return {
			meant,
			mistakes: mistakes
				.concat(
					unlessUnused.flatMap( ( [ name, mistake ] ) =>
						used.has( name ) ? mistake : []
					)
				)
				.concat( foreign ? yield* checkVariables( uses, defined ) : [] )
				.sort( ( a, b ) => a.from - b.from ),
		};
	}
}
