/**
 * Gathers winning longhands under the rules that they come from, written as those rules have them.
 */
import { rebaseUrls } from '../../css/rebase-urls';
import { readSheet } from '../../css/sheet';
import { longhandsOf } from '../../cascade/longhands';
import type { ForeignWinner } from './winners';
import { declarationOf } from '../../cascade/written-values';

/** What one rule, or a `style` attribute, gives one element. */
export interface ForeignSource {
	/** Tells of the rule and the element. */
	first: ForeignWinner;
	declarations: { text: string; winner: ForeignWinner }[];
}

const withoutImportance = ( text: string ): string =>
	text.replace( /\s*!important$/, '' );

/** A shorthand is kept if all of it wins, or if its variables hide the parts. */
function declarationsOf(
	winners: ForeignWinner[]
): ForeignSource[ 'declarations' ] {
	const { claim, element, isInherited } = winners[ 0 ]!;
	const style =
		claim?.rule.css.style ??
		( isInherited ? undefined : ( element as HTMLElement ).style );
	const base = claim?.rule.css.parentStyleSheet?.href ?? element.baseURI;
	const left = new Map(
		winners.map( ( winner ) => [ winner.name, winner ] )
	);
	const found: ForeignSource[ 'declarations' ] = [];
	for ( const { text } of readSheet(
		`a{${ style?.cssText ?? '' }}`
	).statements.slice( 1 ) ) {
		const names = longhandsOf( text ).map( ( { name } ) => name );
		const won = names.flatMap( ( name ) => left.get( name ) ?? [] );

		if (
			won[ 0 ] &&
			! text.endsWith( ':' ) &&
			( won.length === names.length || ! won[ 0 ].value )
		) {
			found.push( { text: withoutImportance( text ), winner: won[ 0 ] } );
			names.forEach( ( name ) => left.delete( name ) );
		}
	}
	for ( const winner of left.values() ) {
		const [ property, value ] = ( claim &&
			declarationOf( claim.rule.css, winner.name ) ) ?? [
			winner.name,
			winner.value,
		];
		const text = `${ property }: ${ value }`;
		if ( value && ! found.some( ( each ) => each.text === text ) ) {
			found.push( { text, winner } );
		}
	}
	// The text may be copied to our file, which lies elsewhere.
	return found.map( ( each ) => ( {
		...each,
		text: /^https?:/.test( base )
			? rebaseUrls( each.text, base )
			: each.text,
	} ) );
}

/** What is set on the elements themselves comes before what they inherit. */
export function bySource( winners: ForeignWinner[] ): ForeignSource[] {
	const groups: ForeignWinner[][] = [];
	for ( const winner of winners ) {
		const group = groups.find(
			( [ other ] ) =>
				other!.element === winner.element &&
				other!.claim?.rule === winner.claim?.rule &&
				other!.isInherited === winner.isInherited
		);
		if ( group ) {
			group.push( winner );
		} else {
			groups.push( [ winner ] );
		}
	}
	return groups
		.map( ( group ) => ( {
			first: group[ 0 ]!,
			declarations: declarationsOf( group ),
		} ) )
		.filter( ( { declarations } ) => declarations.length )
		.sort(
			( a, b ) =>
				Number( a.first.isInherited ) - Number( b.first.isInherited )
		);
}
