import { hasBlockSupport } from '@wordpress/blocks';
import { clearing, valueAt, type Path } from '../wordpress/block-settings';
import { changeClasses } from '../wordpress/class-list';
import { selectCore } from '../wordpress/stores';
import { updateBlocks } from '../wordpress/update-blocks';
import { inPlace } from './in-place';
import { Stage } from './stage';

/** So many blocks are tried in one request. */
const BATCH = 20;

/** Gives blocks the class in place of some settings, in one undo step. */
export function applyClass(
	clientIds: string[],
	name: string,
	places: Path[]
): void {
	const changes = clientIds.map( ( id ) => {
		const attributes =
			selectCore( 'core/block-editor' )?.getBlockAttributes( id ) ?? {};
		return [
			id,
			{
				...clearing( attributes, places ),
				className: changeClasses( attributes.className, [ name ], [] ),
			},
		];
	} );
	updateBlocks( Object.fromEntries( changes ) );
}

/** The order of keys tells only in which order a user set them. */
const canonical = ( value: unknown ): string =>
	JSON.stringify( value, ( _, each ) =>
		each && typeof each === 'object'
			? Object.fromEntries( Object.entries( each ).sort() )
			: each
	);

/** The other blocks in the document that have the same values in some places. */
export function blocksAlike( clientId: string, places: Path[] ): string[] {
	const editor = selectCore( 'core/block-editor' )!;
	const valuesOf = ( id: string ): string =>
		canonical(
			places.map( ( place ) =>
				valueAt( editor.getBlockAttributes( id ), place )
			)
		);
	const wanted = valuesOf( clientId );
	return editor
		.getClientIdsWithDescendants()
		.filter(
			( id ) =>
				id !== clientId &&
				valuesOf( id ) === wanted &&
				editor.getBlockEditingMode( id ) === 'default' &&
				hasBlockSupport(
					editor.getBlockName( id ),
					'customClassName',
					true
				)
		);
}

/** Those of some blocks that look the same with the class, whose rules are in `css`, as with their settings. */
export async function keepTheirLooks(
	clientIds: string[],
	name: string,
	places: Path[],
	css: string
): Promise< string[] > {
	const same: string[] = [];
	for ( let start = 0; start < clientIds.length; start += BATCH ) {
		const batch = clientIds.slice( start, start + BATCH );
		const contents = batch.flatMap( ( id ) => [
			inPlace( id, [] ),
			inPlace( id, [ name ], places ),
		] );
		const passed = await Stage.with( contents, css, ( stage ) => {
			const changes = stage.differences(
				batch.map( ( _, index ) => [ 2 * index, 2 * index + 1 ] )
			);
			return batch.filter(
				( _, index ) =>
					! changes[ index ] && stage.elementsOf( 2 * index ).length
			);
		} );
		same.push( ...passed );
	}
	return same;
}
