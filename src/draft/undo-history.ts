/**
 * The user's own changes, as steps to undo and redo. A change by others is never a step: it moves the
 * steps around itself, and the history ends at the first one that cannot be taken back without harming it.
 * CodeMirror's history cannot end in that way, and it does not keep line ends.
 */
import { applyChanges, growthOf, shifted, type Change } from '../css/changes';
import { changeOfFacts, factsIn, type OthersChange } from './others-change';

const MOST_STEPS = 500;

interface Step {
	/** The sets of changes that take it back, in the order that they are to be made. */
	reverts: Change[][];
	/** What others have done since. */
	others: OthersChange[];
	gesture?: object;
}

interface Stack {
	/** The newest comes last. */
	steps: Step[];
	/** Whether there were more, which others' changes put an end to. */
	isCutOff: boolean;
}

export type Direction = 'undo' | 'redo';
export type History = Record< Direction, Stack >;

const EMPTY: Stack = { steps: [], isCutOff: false };
const CUT_OFF: Stack = { steps: [], isCutOff: true };

export const NO_HISTORY: History = { undo: EMPTY, redo: EMPTY };

/** The changes that give `css` back after `changes`. */
function inverseOf( css: string, changes: Change[] ): Change[] {
	let growth = 0;
	return changes.map( ( change ) => {
		const from = change.from + growth;
		growth += growthOf( change );
		return {
			from,
			to: from + change.insert.length,
			// A slice would keep the whole text in memory.
			insert: structuredClone( css.slice( change.from, change.to ) ),
		};
	} );
}

/** Adds the user's changes of `css`. They join the last step if that has the same `gesture`. */
export function withStep(
	{ undo }: History,
	css: string,
	changes: Change[],
	gesture?: object
): History {
	const last = undo.steps.at( -1 );
	const joined = gesture && last?.gesture === gesture ? last : undefined;
	const step = {
		reverts: [ inverseOf( css, changes ), ...( joined?.reverts ?? [] ) ],
		others: [],
		gesture,
	};
	const earlier = undo.steps.slice( -MOST_STEPS, joined ? -1 : undefined );
	return { undo: { ...undo, steps: [ ...earlier, step ] }, redo: EMPTY };
}

/** Words that come back right beside what others removed may have been a part of it. */
function collide( mine: Change, theirs: Change ): boolean {
	const mustKeepApart =
		theirs.to > theirs.from && /[^\s;]/.test( mine.insert );
	return mustKeepApart
		? mine.from <= theirs.to && theirs.from <= mine.to
		: mine.from < theirs.to && theirs.from < mine.to;
}

/** Two sets of changes to one text, each as it is to be made after the other. Gives nothing if they collide. */
function movedAround(
	mine: Change[],
	theirs: Change[]
): { mine: Change[]; theirs: Change[] } | undefined {
	const moved = { mine: [] as Change[], theirs: [] as Change[] };
	let [ myGrowth, theirGrowth ] = [ 0, 0 ];
	for (;;) {
		const my = mine[ moved.mine.length ];
		const their = theirs[ moved.theirs.length ];
		if ( my && their && collide( my, their ) ) {
			return undefined;
		}
		if ( their && ( ! my || their.to <= my.from ) ) {
			moved.theirs.push( shifted( their, myGrowth ) );
			theirGrowth += growthOf( their );
		} else if ( my ) {
			moved.mine.push( shifted( my, theirGrowth ) );
			myGrowth += growthOf( my );
		} else {
			return moved;
		}
	}
}

function stackAround(
	stack: Stack,
	changes: Change[],
	other: OthersChange
): Stack {
	const steps: Step[] = [];
	let theirs = changes;
	for ( const step of stack.steps.toReversed() ) {
		const reverts: Change[][] = [];
		for ( const revert of step.reverts ) {
			const moved = movedAround( revert, theirs );
			if ( ! moved ) {
				return { steps, isCutOff: true };
			}
			reverts.push( moved.mine );
			theirs = moved.theirs;
		}
		steps.unshift( { reverts, others: [ ...step.others, other ] } );
	}
	return { ...stack, steps };
}

/** Moves the steps around the changes that others have made to the text. */
export const around = (
	{ undo, redo }: History,
	changes: Change[],
	other: OthersChange
): History => ( {
	undo: stackAround( undo, changes, other ),
	redo: stackAround( redo, changes, other ),
} );

function harmsOthers( { others }: Step, css: string, result: string ): boolean {
	if ( ! others.length ) {
		return false;
	}
	const change = changeOfFacts( factsIn( css ), factsIn( result ) );
	return others.some( ( other ) => other.isUndoneBy( change ) );
}

/** Undoes or redoes a step of `css`. The result is read back, and the text stays as it is if that harms others' work. */
export function travel(
	history: History,
	css: string,
	direction: Direction
): { css: string; history: History } {
	const opposite = direction === 'undo' ? 'redo' : 'undo';
	const { [ direction ]: from, [ opposite ]: to } = history;
	const step = from.steps.at( -1 );
	if ( ! step ) {
		return { css, history };
	}
	const back: Step = { reverts: [], others: [] };
	let result = css;
	for ( const revert of step.reverts ) {
		back.reverts.unshift( inverseOf( result, revert ) );
		result = applyChanges( result, revert );
	}
	if ( harmsOthers( step, css, result ) ) {
		return { css, history: { ...history, [ direction ]: CUT_OFF } };
	}
	return {
		css: result,
		history: {
			...history,
			[ direction ]: { ...from, steps: from.steps.slice( 0, -1 ) },
			[ opposite ]: { ...to, steps: [ ...to.steps, back ] },
		},
	};
}
