/**
 * Finds out what the site has beside its stylesheet, for CSS that arrives.
 */
import { serialize } from '@wordpress/blocks';
import type { CssName } from '../css/needs';
import { request } from '../wordpress/api';
import { selectCore } from '../wordpress/stores';
import { workingText } from '../draft';
import { fileUrl } from '../store/file-url';
import { Arrival, type Renames, type Surroundings } from './arrival';
import { namesIn } from './blocks';
import { findPrinted } from '../real-page/printed-classes';
import { nameOf } from './renaming';

const earlier: Renames = new Map();

/** The next arrival tries these names first. */
export const remember = ( renames: Renames ): void =>
	renames.forEach( ( name, subject ) => earlier.set( subject, name ) );

/** Each block is read apart from those in it, which may or may not be among them. */
function namesOf( clientIds: string[] ): CssName[] {
	const blocks = clientIds
		.flatMap(
			( id ) => selectCore( 'core/block-editor' )!.getBlock( id ) ?? []
		)
		.map( ( block ) => ( { ...block, innerBlocks: [] } ) );
	return blocks.length ? namesIn( blocks, serialize( blocks ) ) : [];
}

/** Those of some names that the site has outside its stylesheet. The blocks that are open count as they are now, but for the `pasted`. */
export async function namesInUse(
	names: CssName[],
	pasted: string[]
): Promise< CssName[] > {
	const all =
		selectCore( 'core/block-editor' )?.getClientIdsWithDescendants() ?? [];
	const open = new Set(
		namesOf( all.filter( ( id ) => ! pasted.includes( id ) ) )
	);
	const except =
		Number( selectCore( 'core/editor' )?.getCurrentPostId() ) || 0;
	const saved = await request< CssName[] >( '/names-in-use', {
		names,
		except,
	} );
	return [ ...saved, ...names.filter( ( name ) => open.has( name ) ) ];
}

/** Those of some names that the site's real pages have, in their markup or in their own CSS. */
async function namesOnPages( names: CssName[] ): Promise< CssName[] > {
	const { classes, ids, css } = await findPrinted(
		names.filter( ( name ) => name.startsWith( '.' ) ).map( nameOf )
	);
	const words = new Set(
		[ ...css ]
			.join()
			.toLowerCase()
			.split( /\s*[,:;{}()"'!]\s*/ )
			.flatMap( ( part ) => [ part, ...part.split( ' ' ) ] )
	);
	return names.filter( ( name ) => {
		const onPage = { '.': classes, '#': ids }[ name[ 0 ]! ];
		return onPage
			? onPage.has( nameOf( name ) )
			: words.has( nameOf( name ).toLowerCase() );
	} );
}

/** The stylesheet must be loaded. A look at the pages takes some seconds, so it can be left out. */
export async function survey(
	css: string,
	pasted: string[],
	looksAtPages: boolean
): Promise< Surroundings > {
	const given = namesOf( pasted );
	const { names } = new Arrival( workingText.css, css, fileUrl(), { given } );
	const used = await Promise.all( [
		namesInUse( names, pasted ),
		looksAtPages ? namesOnPages( names ) : [],
	] );
	return { given, earlier, used: new Set( used.flat() ) };
}
