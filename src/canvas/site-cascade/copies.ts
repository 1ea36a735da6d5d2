/**
 * Writes the rules that make the site's winners win in the canvas.
 */
import { longhandsOf } from '../../cascade/longhands';
import { styleOf } from '../../cascade/style-of';
import { substitute, variablesUsedIn } from '../../css/variables';
import type { Contender, Contest } from './contests';
import type { SitePage } from './site-page';
import { declarationOf } from '../../cascade/written-values';

/** Two ids outweigh what any theme writes. The copies weigh the same, so their order decides. */
const WEIGHT = ':not(#_#_)';

/** A claim's value. Variables are put in where the canvas lacks them, or where they hide a part of a shorthand. Gives nothing if it cannot be read. */
function valueOf(
	claim: Contender,
	element: Element,
	page?: SitePage
): string | undefined {
	const inCanvas = ( name: string ): string =>
		styleOf( element ).getPropertyValue( name );
	const isUsable = variablesUsedIn( claim.value ).every( ( { name } ) =>
		inCanvas( name )
	);
	if ( claim.value && isUsable ) {
		return claim.value;
	}
	const [ name, written ] = declarationOf( claim.rule.css, claim.name ) ?? [];
	if ( ! written ) {
		return undefined;
	}
	const value = substitute(
		written,
		( each ) => inCanvas( each ) || page?.valueOf( each )
	);
	return (
		longhandsOf( `${ name }:${ value }` ).find(
			( each ) => each.name === claim.name
		)?.value || 'unset'
	);
}

/** The declarations of one element, gathered so that each contest keeps its order. */
export function copiesFor(
	element: Element,
	contests: Contest[],
	page?: SitePage
): string {
	// The weakest contender of each contest goes in the first round, and so on.
	const rounds: Map< string, string[] >[] = [];
	for ( const { contenders, needsImportance } of contests ) {
		contenders.toReversed().forEach( ( claim, index ) => {
			const value = valueOf( claim, element, page );
			if ( ! value ) {
				return;
			}
			const preludes = [
				...claim.rule.conditions.filter(
					( each ) => ! /^@scope/i.test( each )
				),
				claim.selector.replace( ']', `]${ WEIGHT }` ),
			];
			const opening = JSON.stringify( preludes );
			const importance =
				claim.isImportant || needsImportance ? '!important' : '';
			const round = ( rounds[ index ] ??= new Map() );
			round.set( opening, [
				...( round.get( opening ) ?? [] ),
				`${ claim.name }:${ value }${ importance }`,
			] );
		} );
	}
	return rounds
		.flatMap( ( round ) => [ ...round ] )
		.map( ( [ opening, declarations ] ) =>
			( JSON.parse( opening ) as string[] ).reduceRight(
				( body, prelude ) => `${ prelude }{${ body }}`,
				declarations.join( ';' )
			)
		)
		.join( '\n' );
}
