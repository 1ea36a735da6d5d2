/**
 * What rules give an element for having a setting. `has-background` brings padding, and a border's width its style.
 */
import { declarationOf } from '../cascade/longhands';
import { styleOf } from '../cascade/style-of';
import type { SheetRule } from '../cascade/sheet-rules';
import { membersOf } from '../css/selector';
import type { Declaration, Movable } from './movables';
import type { Pair } from './placing';

/** Whether a rule asks for what a setting leaves in the markup. */
function asksFor(
	{ sets, trace, element }: Movable,
	{ selector }: SheetRule
): boolean {
	const classes = selector.match( /(?<=\.|class\*=")[\w-]+/g ) ?? [];
	const inline = selector.match( /(?<=\[style[*^]="[; ]*)[a-z-]+/g ) ?? [];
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
		.flatMap( ( { css: { style } } ) =>
			[ ...style ].map( ( name ) => declarationOf( style, name ) )
		);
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
