/**
 * Makes the table of which longhands each property sets, from the specifications' data in `@webref/css`.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell';

export const LONGHANDS = join( ROOT, 'classes/Css/longhands.json' );

interface Property {
	name: string;
	longhands?: string[];
	resetLonghands?: string[];
	legacyAliasOf?: string;
	logicalPropertyGroup?: string;
}

/** For horizontal text that runs from the left. The longer words come first. */
const PHYSICAL = {
	'block-start': 'top',
	'block-end': 'bottom',
	'inline-start': 'left',
	'inline-end': 'right',
	'start-start': 'top-left',
	'start-end': 'top-right',
	'end-start': 'bottom-left',
	'end-end': 'bottom-right',
	'inline-size': 'width',
	'block-size': 'height',
	inline: 'x',
	block: 'y',
};

export function makeLonghands(): string {
	const { properties } = JSON.parse(
		readFileSync(
			join( ROOT, 'node_modules/@webref/css/css.json' ),
			'utf8'
		)
	) as { properties: Property[] };
	const byName = new Map( properties.map( ( each ) => [ each.name, each ] ) );

	function physicalOf( { name, logicalPropertyGroup }: Property ): string {
		const physical = Object.entries( PHYSICAL )
			.reduce(
				( text, [ logical, side ] ) => text.replace( logical, side ),
				name
			)
			.replace( /^inset-/, '' );
		return logicalPropertyGroup && byName.has( physical ) ? physical : name;
	}

	function longhandsOf( name: string ): string[] {
		const property = byName.get( name ) ?? { name };
		const { legacyAliasOf, longhands, resetLonghands = [] } = property;
		if ( legacyAliasOf ) {
			return longhandsOf( legacyAliasOf );
		}
		return longhands
			? [ ...longhands, ...resetLonghands ].flatMap( longhandsOf )
			: [ physicalOf( property ) ];
	}

	const names = [ ...byName.keys() ].filter( ( name ) => name !== 'all' );
	const lines = [ ...names, 'all' ].flatMap( ( name ) => {
		const set = [
			...new Set(
				( name === 'all' ? names : [ name ] ).flatMap( longhandsOf )
			),
		];
		return set.join() === name
			? []
			: `\t"${ name }": ${ JSON.stringify( set ) }`;
	} );
	return `{\n${ lines.join( ',\n' ) }\n}\n`;
}
