/**
 * What rules give an element for having a setting. `has-background` brings padding, and a border's width its style.
 */
import { declarationOf } from '../cascade/written-values';
import { styleOf } from '../cascade/style-of';
import type { SheetRule } from '../cascade/sheet-rules';
import { membersOf, partsIn } from '../css/selector';
import type { Declaration, Movable } from './movables';
import type { Pair } from './placing';

/** Whether a rule asks for what a setting leaves in the markup. */
function asksFor(
	{ sets, trace, element }: Movable,
	{ selector }: SheetRule
): boolean {
	const parts = partsIn( selector );
	const valuesOf = ( attribute: string ): string[] =>
		parts.flatMap(
			( { kind, name, value } ) =>
				( kind === 'attribute' && name === attribute && value ) || []
		);
	const classes = [
		...parts.flatMap( ( { kind, name } ) =>
			kind === 'class' ? name : []
		),
		...valuesOf( 'class' ),
	];
	const inline = valuesOf( 'style' ).map(
		( value ) => /[a-z-]+/.exec( value )?.[ 0 ] ?? ''
	);
	return (
		! element &&
		( classes.some( ( name ) => trace?.test( name ) ) ||
			inline.some( ( name ) => sets.test( name ) ) )
	);
}

/** The rules that selected an element because of a setting, and no longer do. */
export const rulesLostWith = (
	movable: Movable,
	{ before, after }: Pair,
	rules: SheetRule[]
): SheetRule[] =>
	rules.filter(
		( rule ) =>
			asksFor( movable, rule ) &&
			before.matches( rule.selector ) &&
			! after.matches( rule.selector )
	);

function weightOn( element: Element, selector: string ): number {
	const matching = membersOf( selector ).filter(
		( member ) => ! member.pseudo && element.matches( member.element )
	);
	return Math.max(
		...matching.map( ( { specificity } ) =>
			specificity.reduce( ( sum, count ) => sum * 100 + count )
		)
	);
}

/** The declarations that an element lacks without a setting, although the setting's own are in place. */
export function sideEffects(
	movable: Movable,
	pair: Pair,
	rules: SheetRule[]
): Declaration[] {
	const [ was, now ] = [ styleOf( pair.before ), styleOf( pair.after ) ];
	const declarations = rulesLostWith( movable, pair, rules )
		.filter( ( { conditions } ) => ! conditions.length )
		.sort(
			( a, b ) =>
				weightOn( pair.before, a.selector ) -
				weightOn( pair.before, b.selector )
		)
		.flatMap( ( rule ) =>
			[ ...rule.css.style ].map( ( name ) =>
				declarationOf( rule.css, name )
			)
		)
		.filter( ( each ) => !! each );
	const isOverruled = ( [ name ]: Declaration, index: number ): boolean =>
		declarations
			.slice( index )
			.some( ( [ later ] ) => name.startsWith( `${ later }-` ) );
	return [
		...new Map(
			declarations.filter(
				( each, index ) => ! isOverruled( each, index )
			)
		),
	].filter(
		( [ name, value ] ) =>
			value &&
			was.getPropertyValue( name ) !== now.getPropertyValue( name )
	);
}
