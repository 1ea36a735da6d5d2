/**
 * Keeps a tool from putting a new hint into a group whose `@choose` or `@blocks` would then bind it.
 */
import type { Sheet, Statement } from '../sheet';

const TAG =
	/(?:^\/\*|[\n\r])[ \t\u00a0*!]*@(group|choose|blocks)(?![\w-])(.*?)(?=\*+\/$|[\n\r]|$)/g;

export interface GroupLine {
	tag: string;
	value: string;
	at: number;
}

export const groupLinesIn = ( { kind, text, from }: Statement ): GroupLine[] =>
	kind === 'comment'
		? [ ...text.matchAll( TAG ) ].map(
				( { 1: tag, 2: value, index } ) => ( {
					tag: tag!,
					value: value!.trim(),
					at: from + index,
				} )
			)
		: [];

/** Whether a hint at a position would be in a group with `@choose` or `@blocks`. */
export function isUnderTerms(
	{ statements }: Sheet,
	position: number
): boolean {
	const withTerms = new Set< string >();
	let [ heading, headingThere ] = [ '', '' ];
	for ( const { tag, value, at } of statements.flatMap( groupLinesIn ) ) {
		if ( tag === 'group' ) {
			heading = value;
			headingThere = at < position ? value : headingThere;
		} else if ( heading ) {
			withTerms.add( heading );
		}
	}
	return withTerms.has( headingThere );
}

/** What must stand before a text that is added at the end, so that its hints join no such group. */
export function groupEndBefore( sheet: Sheet, addition: string ): string {
	const first = /@(hint|group)\b/.exec( addition )?.[ 1 ];
	return first === 'hint' && isUnderTerms( sheet, sheet.text.length )
		? '/* @group */\n'
		: '';
}
