import { applyChanges } from '../css/changes';
import { literalFinder } from '../css/literals';
import type { DesignToken } from '../store/types';
import type { Declaration } from './movables';
import type { Placed } from './write-css';

/** The declarations with a token's variable in place of its value and of its preset. It is the same array if they have neither. */
export function usingToken( placed: Placed[], token: DesignToken ): Placed[] {
	const find = literalFinder( [ token ] );
	const insert = `var(${ token.variable })`;
	const preset = `var(--wp--preset--${ token.kind }--${ token.slug })`;

	const rewritten = ( [ property, value ]: Declaration ): Declaration => [
		property,
		applyChanges(
			value,
			find( property, value ).map( ( range ) => ( { ...range, insert } ) )
		).replaceAll( preset, insert ),
	];
	const next = placed.map( ( each ) => ( {
		...each,
		declarations: each.declarations.map( rewritten ),
	} ) );

	return JSON.stringify( next ) === JSON.stringify( placed ) ? placed : next;
}
