/**
 * What a statement holds.
 */
import type { Sheet, Statement } from './sheet';
import { GROUP } from './statements';

const families = new WeakMap<
	Sheet,
	Map< Statement | undefined, Statement[] >
>();

export function childrenOf( sheet: Sheet, parent?: Statement ): Statement[] {
	if ( ! families.has( sheet ) ) {
		const family = new Map< Statement | undefined, Statement[] >();
		for ( const each of sheet.statements ) {
			family
				.set( each.parent, family.get( each.parent ) ?? [] )
				.get( each.parent )!
				.push( each );
		}
		families.set( sheet, family );
	}
	return families.get( sheet )!.get( parent ) ?? [];
}

export const isVariable = ( { kind, text }: Statement ): boolean =>
	kind === 'declaration' && text.startsWith( '--' );

/** Whether what is inside a statement are rules in their own right. */
export const holdsRules = ( { kind, block, name }: Statement ): boolean =>
	!! block && ( kind === 'rule' || name === '@scope' || GROUP.test( name ) );
