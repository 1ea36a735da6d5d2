/**
 * Makes the table of which longhands each property sets, from the specifications' data in `@webref/css`.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell';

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

function makeTable(): string {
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

const inPhp = ( json: string ): string => `<?php

declare( strict_types = 1 );

namespace Kntnt\\Global_Styles\\Css;

/**
 * The longhands that each shorthand, alias and logical property sets. \`npm run longhands\` writes this file.
 *
 * @internal
 */
final class Longhand_Table {

	public const JSON = <<<'JSON'
${ json }JSON;
}
`;

/** The path and the content of the browser's table, and of PHP's. */
export function longhandFiles(): [ string, string ][] {
	const json = makeTable();
	return [
		[ join( ROOT, 'src/css/longhands.json' ), json ],
		[ join( ROOT, 'classes/Css/Longhand_Table.php' ), inPhp( json ) ],
	];
}
