import LONGHANDS from '../css/longhands.json';
import { membersOf } from '../css/selector';
import type { Sheet } from '../css/sheet';
import { declarationsOf, type Entry } from './entries';

/** Each longhand that an entry sets, with the weight of its selector. Only between entries that share a mark does the order decide. */
export function marksOf( sheet: Sheet, entry: Entry ): string[] {
	if ( entry.defines ) {
		return [ entry.defines ];
	}
	const weights = membersOf( entry.selector ).map(
		( { specificity, pseudo } ) => specificity + pseudo
	);
	return declarationsOf( sheet, entry ).flatMap( ( { text } ) => {
		const property = text.split( ':', 1 )[ 0 ]!.trim();
		const longhands = ( LONGHANDS as Record< string, unknown > )[
			property.toLowerCase()
		];
		const importance = /!\s*important\s*$/i.test( text ) ? '!' : '';
		return (
			Array.isArray( longhands ) ? longhands : [ property ]
		).flatMap( ( name ) =>
			weights.map( ( weight ) => `${ name } ${ weight }${ importance }` )
		);
	} );
}
