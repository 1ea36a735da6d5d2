/**
 * Writes a declaration that beats one from elsewhere, with no more strength than that takes.
 */
import { inserting } from '../changes';
import { indentAt } from '../lines';
import { outlineOf } from '../outline';
import { membersOf } from '../selector';
import type { Sheet } from '../sheet';
import { squeeze } from '../widths';
import { addingAfterRelatives } from './after-relatives';
import type { Edit } from './gate';

/** The declaration to beat. */
export interface Rival {
	specificity: number[];
	/** Whether it wins over one of ours that weighs the same. */
	winsTies: boolean;
}

/** No element has this id or class, so `:not()` of it adds weight and nothing else. */
const NOTHING = '_';

/**
 * The lightest form of a selector that beats a rival.
 *
 * @param head  Selects the element. Its last class may be repeated.
 * @param tail  What follows it, such as ` a:hover`.
 * @param rival Nothing, if any selector will do.
 */
export function strongEnough(
	head: string,
	tail: string,
	rival?: Rival
): string {
	const lackOf = ( selector: string ): number[] =>
		membersOf( selector + tail )[ 0 ]!.specificity.map(
			( count, rank ) => ( rival?.specificity[ rank ] ?? 0 ) - count
		);
	const wins = ( selector: string ): boolean => {
		const lack = lackOf( selector ).find( Boolean );
		return ! rival || ( lack === undefined ? ! rival.winsTies : lack < 0 );
	};
	// In `footer .title`, only the last part can be repeated.
	const repeated = /\.[^\s.]+$/.exec( head )?.[ 0 ] ?? `:not(.${ NOTHING })`;
	const ids = `:not(#${ NOTHING })`.repeat(
		Math.max( 0, lackOf( head )[ 0 ]! )
	);
	let classes = head;
	while ( ! wins( classes + ids ) ) {
		classes += repeated;
	}
	return classes + ids + tail;
}

/** Adds a declaration to the last rule with just that selector and those conditions, or else to a new one. With none, it only finds or starts the rule. */
export function declaring(
	sheet: Sheet,
	conditions: string[],
	selector: string,
	declaration: string
): Edit {
	const { text } = sheet;
	const existing = outlineOf( sheet ).rules.findLast(
		( rule ) =>
			rule.prelude === selector &&
			rule.selector === selector &&
			! rule.layer.length &&
			squeeze( rule.conditions.join() ) === squeeze( conditions.join() )
	);
	if ( ! existing ) {
		const preludes = [ ...conditions, selector ];
		const opening = preludes.map(
			( prelude, depth ) =>
				`${ prelude } {\n${ '\t'.repeat( depth + 1 ) }`
		);
		const closing = preludes
			.map( ( _, depth ) => `\n${ '\t'.repeat( depth ) }}` )
			.reverse();
		const end = `${ declaration && ';' }${ closing.join( '' ) }\n`;
		return addingAfterRelatives(
			sheet,
			opening.join( '' ) + declaration + end,
			end.length
		);
	}
	if ( ! declaration ) {
		return { changes: [], named: [], cursor: existing.brace + 1 };
	}
	const last = existing.declarations.at( -1 );
	const at = last?.to ?? existing.brace + 1;
	const indent = last
		? indentAt( text, last.from )
		: `${ indentAt( text, existing.from ) ?? '' }\t`;
	// The semicolon that is there, if any, comes to end the new declaration.
	const insert = `${ last ? ';' : '' }${ indent === undefined ? ' ' : `\n${ indent }` }${ declaration }`;
	return {
		changes: [ inserting( at, insert + ( last ? '' : ';' ) ) ],
		named: [],
		cursor: at + insert.length,
	};
}
