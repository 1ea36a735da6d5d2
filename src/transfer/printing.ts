import type { ListMember } from '../css/edits/members';
import { childrenOf } from '../css/parts';
import { parentsOf, type Sheet, type Statement } from '../css/sheet';
import { groupBy, headOf, type Entry } from './entries';

const statementsOf = ( entries: Entry[] ): Set< Statement > =>
	new Set(
		entries.flatMap( ( { holder, leaves } ) => [
			...parentsOf( holder ),
			holder,
			...leaves,
		] )
	);

/** Some entries as they were written, in their conditions and layers. Those around `within`, and itself, are left out. */
export function cssOf(
	sheet: Sheet,
	entries: Entry[],
	within?: Statement
): string {
	const { text } = sheet;
	const leaves = new Set( entries.flatMap( ( entry ) => entry.leaves ) );
	const byTop = groupBy( entries, ( { top } ) => ( top ? [ top ] : [] ) );

	function contentOf(
		parent: Statement | undefined,
		wanted: Set< Statement >
	): string {
		let end = parent ? parent.block!.brace + 1 : 0;
		let css = '';
		for ( const child of childrenOf( sheet, parent ) ) {
			css += wanted.has( child )
				? text.slice( end, child.from ) + print( child, wanted )
				: '';
			end = child.to;
		}
		return (
			css +
			( parent && parent !== within ? text.slice( end, parent.to ) : '' )
		);
	}

	/** The selectors of a list stay together as far as the same is wanted of each. */
	function printList( top: Statement, own: Entry[] ): string {
		const byMember = groupBy( own, ( { member } ) => [ member! ] );
		const byBody = groupBy(
			[ ...byMember.keys() ],
			( member: ListMember ) => [
				contentOf( top, statementsOf( byMember.get( member )! ) ),
			]
		);
		return [ ...byBody ]
			.map(
				( [ body, members ] ) => headOf( sheet, top, members ) + body
			)
			.join( '\n' );
	}

	function print( statement: Statement, wanted: Set< Statement > ): string {
		if ( leaves.has( statement ) ) {
			return text.slice( statement.from, statement.to );
		}
		return byTop.has( statement )
			? printList( statement, byTop.get( statement )! )
			: text.slice( statement.from, statement.block!.brace + 1 ) +
					contentOf( statement, wanted );
	}

	return contentOf( within, statementsOf( entries ) ).trim();
}
