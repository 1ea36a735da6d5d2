import type { Change } from '../css/changes';
import { membersIn, thinning, type ListMember } from '../css/edits/members';
import type { CssName } from '../css/needs';
import { childrenOf } from '../css/parts';
import { parentsOf, type Sheet, type Statement } from '../css/sheet';
import { entriesOf, groupBy, type Entry } from './entries';
import { requires, without } from './narrowing';

/** What leaves a stylesheet along with some of its entries. Declarations that another selector needs stay for that one. */
export class Removal {
	/** The entries that do go. A selector that leaves a list takes its nested rules along. */
	readonly entries = new Set< Entry >();
	/** The changes to the selectors of rules that stay. */
	readonly heads = new Map< Statement, Change[] >();
	private readonly gone = new Set< Statement >();

	/** `names` are what the entries are unwanted for. */
	constructor(
		private readonly sheet: Sheet,
		unwanted: Set< Entry >,
		private readonly names: CssName[]
	) {
		const all = entriesOf( sheet );
		for ( const [ holder, entries ] of groupBy( all, ( entry ) => [
			entry.holder,
		] ) ) {
			if (
				entries.every(
					( each ) =>
						unwanted.has( each ) &&
						( each.defines || requires( each.selector, names ) )
				)
			) {
				entries.forEach( ( each ) => this.entries.add( each ) );
				( childrenOf( sheet, holder ).length
					? entries[ 0 ]!.leaves
					: [ holder ]
				).forEach( ( each ) => this.gone.add( each ) );
			}
		}
		// A layer sets an order even when it is empty.
		for ( const statement of sheet.statements.toReversed() ) {
			const children = childrenOf( sheet, statement );
			if (
				children.length &&
				statement.name !== '@layer' &&
				children.every( ( each ) => this.gone.has( each ) )
			) {
				this.gone.add( statement );
			}
		}
		const left = [ ...unwanted ].filter(
			( each ) => ! each.defines && ! this.entries.has( each )
		);
		const members = new Set( left.map( ( { member } ) => member ) );
		all.filter( ( { member } ) => members.has( member ) ).forEach(
			( each ) => this.entries.add( each )
		);
		for ( const [ top, entries ] of groupBy( left, ( entry ) => [
			entry.top!,
		] ) ) {
			this.takeOut( top, [
				...new Set( entries.map( ( { member } ) => member! ) ),
			] );
		}
	}

	/** The statements that go with all that is in them. */
	get statements(): Statement[] {
		return [ ...this.gone ].filter(
			( each ) => this.around( each ) === each
		);
	}

	/** The outermost statement that goes, of one and those around it. */
	around( statement: Statement ): Statement | undefined {
		return [ ...parentsOf( statement ), statement ].find( ( each ) =>
			this.gone.has( each )
		);
	}

	/** A selector such as `:is(h1, .title)` stays for its other choices. */
	private takeOut( top: Statement, members: ListMember[] ): void {
		const { text } = this.sheet;
		const shortened = members.flatMap( ( { from, to } ) => {
			const selector = text.slice( from, to );
			const insert = without( selector, this.names );
			return insert === selector || requires( selector, this.names )
				? []
				: { from, to, insert };
		} );
		const goes = ( { from }: ListMember ): boolean =>
			members.some( ( each ) => each.from === from ) &&
			! shortened.some( ( each ) => each.from === from );
		const list = membersIn( top, [], false );
		if ( list.every( goes ) ) {
			this.gone.add( top );
		} else {
			this.heads.set( top, [
				...shortened,
				...thinning( text, list, goes ),
			] );
		}
	}
}
