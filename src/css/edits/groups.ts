/**
 * Keeps a tool from putting a new hint into a group whose `@choose`, `@blocks` or `@when` would then bind it.
 */
import { annotationsIn, groupLinesIn } from '../annotations';
import { readSheet, type Sheet } from '../sheet';

/** Whether a hint at a position would be in a group with `@choose`, `@blocks` or `@when`. */
export function isUnderTerms( sheet: Sheet, position: number ): boolean {
	const withTerms = new Set< string >();
	let [ heading, headingThere ] = [ '', '' ];
	for ( const { tag, value, from } of groupLinesIn( sheet ) ) {
		if ( tag === 'group' ) {
			heading = value;
			headingThere = from < position ? value : headingThere;
		} else if ( heading ) {
			withTerms.add( heading );
		}
	}
	return withTerms.has( headingThere );
}

/** What must stand before a text that is added at the end, so that its hints join no such group. */
export function groupEndBefore( sheet: Sheet, addition: string ): string {
	const first = annotationsIn( readSheet( addition ) ).find(
		( { tag } ) => tag === 'hint' || tag === 'group'
	)?.tag;
	return first === 'hint' && isUnderTerms( sheet, sheet.text.length )
		? '/* @group */\n'
		: '';
}
