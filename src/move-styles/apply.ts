import { clearing, valueAt, type Path } from '../wordpress/block-settings';
import { changeClasses } from '../store/change-classes';
import { selectCore } from '../wordpress/stores';
import { takesClasses, updateBlocks } from '../wordpress/update-blocks';
import { causesAmong } from './blame';
import { isCoreSetting } from '../wordpress/block-supports';
import type { Setup } from './renderer';
import { NoPage, Trial } from './trial';

/** Gives blocks the class in place of some settings, in one undo step. */
export function applyClass(
	clientIds: string[],
	name: string,
	places: Path[]
): void {
	// A block's mode may have changed while the move was tried.
	const changes = clientIds
		.filter( ( id ) => takesClasses( id ) )
		.map( ( id ) => {
			const attributes =
				selectCore( 'core/block-editor' )?.getBlockAttributes( id ) ??
				{};
			return [
				id,
				{
					...clearing( attributes, places ),
					className: changeClasses(
						attributes.className,
						[ name ],
						[]
					),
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
				places.every( ( place ) =>
					isCoreSetting( editor.getBlockName( id ), place )
				) &&
				takesClasses( id )
		);
}

/** Those of some blocks that can get the class in place of their settings, all together, without a change of the page. */
export async function keepTheirLooks(
	setup: Setup,
	name: string,
	places: Path[]
): Promise< string[] > {
	const trial = await Trial.start( setup, {
		clientIds: setup.clientIds,
		places,
		name,
	} );
	if ( trial instanceof NoPage ) {
		return [];
	}
	let clientIds = trial.shown;
	while ( clientIds.length ) {
		const comparison = await trial.compareWith( {
			clientIds,
			places,
			name,
		} );
		const inside = comparison.inSubject();
		const differences = inside.length
			? inside
			: await trial.changesElsewhere( comparison );
		if ( ! differences.length ) {
			break;
		}
		const changed = causesAmong( differences ).map( ( { before, after } ) =>
			trial.blockAround( before ?? after )
		);
		const rest = clientIds.filter( ( id ) => ! changed.includes( id ) );
		// If no block is to blame, none can be trusted.
		clientIds = rest.length < clientIds.length ? rest : [];
	}
	return clientIds;
}
