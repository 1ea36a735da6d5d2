/**
 * How the edits that are not saved change the number of places that use a class.
 */
import { BODY_CLASSES } from './body-classes';
import { splitClasses } from './class-list';
import { editedRecords } from './private-apis';
import { selectCore, type PostRecord } from './stores';

/** A block's `className` in its comment, and a text class. */
const AUTHORED =
	/"className":("(?:[^"\\]|\\.)*")|<span\b[^>]*? class="([^"]*)"/g;

/** While blocks are edited, the content is a function that writes them out. */
export const contentOf = ( record?: PostRecord ): string =>
	( typeof record?.content === 'function'
		? record.content( record )
		: record?.content ) ?? '';

function classesOf( record?: PostRecord ): Set< string > {
	const inContent = [ ...contentOf( record ).matchAll( AUTHORED ) ].map(
		( [ , json, plain ] ) =>
			plain ??
			json!
				.slice( 1, -1 )
				.replace( /\\u([\da-f]{4})/g, ( _, hex ) =>
					String.fromCharCode( parseInt( hex, 16 ) )
				)
	);
	return new Set(
		[ ...inContent, record?.meta?.[ BODY_CLASSES ] ].flatMap( splitClasses )
	);
}

/** For each class, how many more of the edited documents have it than when they were saved. It may be fewer. */
export function unsavedUses(): Map< string, number > {
	const core = selectCore( 'core' );
	const gains = new Map< string, number >();
	for ( const key of editedRecords().filter(
		( [ kind ] ) => kind === 'postType'
	) ) {
		const saved = classesOf( core?.getRawEntityRecord( ...key ) );
		const edited = classesOf( core?.getEditedEntityRecord( ...key ) );
		for ( const name of new Set( [ ...saved, ...edited ] ) ) {
			gains.set(
				name,
				( gains.get( name ) ?? 0 ) +
					Number( edited.has( name ) ) -
					Number( saved.has( name ) )
			);
		}
	}
	return gains;
}
