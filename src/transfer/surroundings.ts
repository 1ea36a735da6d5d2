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

/** The stylesheet must be loaded. */
export async function survey(
	css: string,
	pasted: string[]
): Promise< Surroundings > {
	const given = namesOf( pasted );
	const { names } = new Arrival( workingText.css, css, fileUrl(), { given } );
	return {
		given,
		earlier,
		used: new Set( await namesInUse( names, pasted ) ),
	};
}
