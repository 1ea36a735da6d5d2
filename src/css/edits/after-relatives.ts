/**
 * A new rule goes after its relatives, as `.card__title` after `.card`, so that the utilities further down still win.
 */
import { annotationsIn } from '../annotations';
import { inserting } from '../changes';
import { classesIn, classesOf } from '../classes';
import { indentAt, lineEndOf } from '../lines';
import { childrenOf } from '../parts';
import {
	parentsOf,
	readSheet,
	statementsIn,
	type Sheet,
	type Statement,
} from '../sheet';
import { appending } from './append';
import type { Edit } from './gate';
import { isUnderTerms } from './groups';

/** The shortest class of the sheet that a name begins with, up to a hyphen or an underscore. Else its start in the BEM way. */
function stemOf( sheet: Sheet, name: string ): string {
	const known = classesIn( sheet );
	const starts = [ ...name.matchAll( /(?<![-_])[-_]/g ) ].map(
		( { index } ) => name.slice( 0, index )
	);
	return (
		starts.find( ( start ) => known.has( start ) ) ??
		name.split( /__|--/ )[ 0 ]!
	);
}

/** The last of the rules that are about a family of classes. The conditions that follow it and are about them too count as a part of it. */
function lastOfFamily( sheet: Sheet, stem: string ): Statement | undefined {
	const isMember = ( name: string ): boolean =>
		name.startsWith( stem ) &&
		/^(?:$|[-_])/.test( name.slice( stem.length ) );
	const isAboutIt = ( rule: Statement ): boolean =>
		isMember( classesOf( rule )[ 0 ]?.name ?? '' );
	let last = sheet.statements.findLast(
		( each ) =>
			each.kind === 'rule' &&
			each.isEnded &&
			isAboutIt( each ) &&
			parentsOf( each ).every( ( { name } ) => name === '@layer' )
	);
	const siblings = last ? childrenOf( sheet, last.parent ) : [];
	for ( const next of siblings.slice( siblings.indexOf( last! ) + 1 ) ) {
		const rules = statementsIn( sheet, next ).filter(
			( { kind } ) => kind === 'rule'
		);
		if ( ! next.isEnded || ! rules.length || ! isAboutIt( rules[ 0 ]! ) ) {
			break;
		}
		last = next;
	}
	// What is in a layer loses to the theme, so a new rule stands after the layer.
	return last && ( parentsOf( last )[ 0 ] ?? last );
}

/** Adds the rules of one class, with any hint before them. The cursor goes `back` characters before their end. */
export function addingAfterRelatives(
	sheet: Sheet,
	addition: string,
	back = 0
): Edit {
	const { text } = sheet;
	const added = readSheet( addition );
	const [ name ] = classesIn( added ).keys();
	const relative = name
		? lastOfFamily( sheet, stemOf( sheet, name ) )
		: undefined;
	if (
		! relative?.isEnded ||
		! text.slice( relative.to ).trim() ||
		indentAt( text, relative.from ) === undefined
	) {
		return appending( sheet, addition, back );
	}
	// A comment on the rule's last line stays there.
	const at =
		relative.to +
		( /^[ \t]*\/\*.*?\*\//.exec(
			text.slice( relative.to, relative.to + 500 )
		)?.[ 0 ].length ?? 0 );
	// A hint must not join a group of choices that is open here, so it goes last.
	const hint = isUnderTerms( sheet, at )
		? annotationsIn( added )[ 0 ]?.holder
		: undefined;
	const rules = addition.slice( hint?.to ?? 0 ).trim();
	const insert = `\n\n${ rules }`.replaceAll( '\n', lineEndOf( text ) );
	return {
		changes: [
			inserting( at, insert ),
			...( hint
				? appending( sheet, `${ addition.slice( 0, hint.to ) }\n` )
						.changes
				: [] ),
		],
		named: [],
		cursor:
			at +
			insert.length -
			Math.max(
				0,
				back - ( addition.length - addition.trimEnd().length )
			),
	};
}
