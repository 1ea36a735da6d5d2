/**
 * The private selectors of core's that we use. Any release may take one away, so each has a fallback.
 */
import { select } from '@wordpress/data';
import { selectCore, type RecordKey } from './stores';

/** The records that the public selectors lead to. */
function recordsInSight( from: unknown ): RecordKey[] {
	const editor = selectCore( 'core/editor', from );
	const areas = selectCore( 'core/edit-widgets', from )?.getWidgetAreas();
	const keys = [
		[
			'postType',
			editor?.getCurrentPostType(),
			editor?.getCurrentPostId(),
		],
		[ 'postType', 'wp_template', editor?.getCurrentTemplateId() ],
		...( areas ?? [] ).map( ( { id } ) => [
			'root',
			'postType',
			`widget-area-${ id }`,
		] ),
	];
	return keys.filter( ( key ) => key.every( Boolean ) ) as RecordKey[];
}

/** The records with edits that are not saved. Failing that, those of them that are open. */
export function editedRecords( from: unknown = select ): RecordKey[] {
	const core = selectCore( 'core', from );
	return (
		core
			?.__experimentalGetDirtyEntityRecords?.()
			.map( ( { kind, name, key } ): RecordKey => [ kind, name, key ] ) ??
		recordsInSight( from ).filter( ( key ) =>
			core?.hasEditsForEntityRecord( ...key )
		)
	);
}

/** The Additional CSS in the site's Styles, if it has been edited and not saved. Failing that, the saved one counts. */
export function unsavedAdditionalCss( from: unknown ): string | undefined {
	const core = selectCore( 'core', from );
	const id = core?.__experimentalGetCurrentGlobalStylesId?.();
	const edits = id
		? core?.getEntityRecordEdits( 'root', 'globalStyles', id )
		: undefined;
	return ( edits?.styles as { css?: string } | undefined )?.css;
}
