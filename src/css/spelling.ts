import { ident } from 'css-tree/utils';

/** A class as a selector. */
export const selectorOf = ( name: string ): string =>
	`.${ ident.encode( name ) }`;

/** A class as a hint spells it. */
export const spellInHint = ( name: string ): string =>
	name.replace(
		/[|\\]|\*(?=\/)/g,
		( sign ) =>
			`\\${ sign.charCodeAt( 0 ).toString( 16 ).padStart( 6, '0' ) }`
	);

export const hintComment = ( name: string ): string =>
	`/* @hint ${ spellInHint( name ) } */`;
