/**
 * Brings what is open in the editor in line with a rename, or saving it would undo that.
 */
import { parse, serialize } from '@wordpress/blocks';
import { resolveSelect } from '@wordpress/data';
import { request } from '../wordpress/api';
import { BODY_CLASSES } from '../wordpress/body-classes';
import { splitClasses } from '../wordpress/class-list';
import { editedRecords } from '../wordpress/private-apis';
import { dispatchCore, selectCore, type RecordKey } from '../wordpress/stores';
import { contentOf } from '../wordpress/unsaved-uses';
import type { Item, Names } from './types';

const renameIn = ( contents: string[], names: Names ): Promise< string[] > =>
	request< string[] >( '/rename/content', { ...names, contents } );

/** Unsaved changes to any of a post's meta come with a copy of its body's classes. */
function followBodyClasses( key: RecordKey, { from, to }: Names ): void {
	const meta = selectCore( 'core' )?.getEntityRecordEdits( ...key )?.meta as
		Record< string, unknown > | undefined;
	const classes = splitClasses( meta?.[ BODY_CLASSES ] );
	if ( classes.includes( from ) ) {
		const renamed = new Set(
			classes.map( ( name ) => ( name === from ? to : name ) )
		);
		dispatchCore( 'core' )?.editEntityRecord(
			...key,
			{ meta: { ...meta, [ BODY_CLASSES ]: [ ...renamed ].join( ' ' ) } },
			{ undoIgnore: true }
		);
	}
}

async function followRecord(
	key: RecordKey,
	names: Names,
	isChangedOnServer: boolean
): Promise< void > {
	const content = contentOf(
		selectCore( 'core' )?.getEditedEntityRecord( ...key )
	);
	if ( isChangedOnServer ) {
		dispatchCore( 'core' )?.invalidateResolution( 'getEntityRecord', key );
		await (
			resolveSelect as unknown as ( store: string ) => {
				getEntityRecord: ( ...args: RecordKey ) => Promise< unknown >;
			}
		 )( 'core' ).getEntityRecord( ...key );
	}
	followBodyClasses( key, names );
	const [ renamed ] = content ? await renameIn( [ content ], names ) : [];
	if ( renamed !== content && renamed !== undefined ) {
		// If this equals the saved content, the record stays clean.
		dispatchCore( 'core' )?.editEntityRecord(
			...key,
			{ content: renamed, blocks: undefined, selection: undefined },
			{ undoIgnore: true }
		);
	}
}

async function followDocuments(
	names: Names,
	changed: Item[]
): Promise< void > {
	const core = selectCore( 'core' )!;
	const editor = selectCore( 'core/editor' )!;
	const isChanged = ( [ , type, id ]: RecordKey ): boolean => {
		const record = core.getRawEntityRecord( 'postType', type, id );
		return changed.some(
			( item ) =>
				item.type === type &&
				item.id === ( record?.wp_id ?? record?.id )
		);
	};
	// The canvas shows the document, its template, and the parts, patterns and menus that its blocks refer to.
	const blocks = selectCore( 'core/block-editor' )!;
	const referred = blocks
		.getClientIdsWithDescendants()
		.flatMap( ( clientId ): unknown[][] => {
			const { ref, slug, theme } =
				blocks.getBlockAttributes( clientId ) ?? {};
			return [
				[ 'wp_block', ref ],
				[ 'wp_navigation', ref ],
				[
					'wp_template_part',
					slug &&
						`${ theme ?? core.getCurrentTheme()?.stylesheet }//${ slug }`,
				],
			];
		} );
	const dirty = editedRecords()
		.filter( ( [ kind ] ) => kind === 'postType' )
		.map( ( key ) => key.slice( 1 ) );
	const shown = [
		[ editor.getCurrentPostType(), editor.getCurrentPostId() ],
		[ 'wp_template', editor.getCurrentTemplateId() ],
		...referred,
	];
	const cached = changed.map( ( { type, id } ) => [ type, id ] );

	const keys = new Map(
		[ ...dirty, ...shown, ...cached ]
			.filter( ( [ , id ] ) => id )
			.map( ( pair ) => [
				pair.join(),
				[ 'postType', ...pair ] as RecordKey,
			] )
	);
	for ( const [ name, key ] of keys ) {
		if (
			isChanged( key ) ||
			dirty.some( ( pair ) => pair.join() === name )
		) {
			await followRecord( key, names, isChanged( key ) );
		}
	}
}

/** The widget editors hold blocks, not documents. Each goes to the server as it would be saved. */
async function followBlocks( names: Names ): Promise< void > {
	const editor = selectCore( 'core/block-editor' );
	if ( ! editor?.getClientIdsWithDescendants().length ) {
		return;
	}
	const blocks = editor.getClientIdsWithDescendants().map( ( clientId ) => ( {
		...editor.getBlock( clientId ),
		innerBlocks: [],
	} ) );
	const saved = blocks.map( ( block ) => serialize( block ) );
	const renamed = await renameIn( saved, names );
	blocks.forEach( ( { clientId }, index ) => {
		const content = renamed[ index ];
		const [ block ] =
			content && content !== saved[ index ] ? parse( content ) : [];
		if ( block ) {
			dispatchCore( 'core/block-editor' )?.updateBlockAttributes(
				[ clientId ],
				{ [ clientId ]: block.attributes },
				true
			);
		}
	} );
}

/** The site's Styles hold custom CSS. Unsaved changes to them come with a copy of it. */
async function followStyles( names: Names, id: Item[ 'id' ] ): Promise< void > {
	const key: RecordKey = [ 'root', 'globalStyles', id ];
	const styles = selectCore( 'core' )?.getEntityRecordEdits( ...key )?.styles;
	dispatchCore( 'core' )?.invalidateResolution( 'getEntityRecord', key );
	if ( styles ) {
		const [ json = '' ] = await request< string[] >( '/rename/content', {
			...names,
			contents: [ JSON.stringify( styles ) ],
			styles: true,
		} );
		dispatchCore( 'core' )?.editEntityRecord(
			...key,
			{ styles: JSON.parse( json ) },
			{ undoIgnore: true }
		);
	}
}

export async function followRename(
	names: Names,
	changed: Item[]
): Promise< void > {
	await ( selectCore( 'core/editor' )?.getCurrentPostId()
		? followDocuments( names, changed )
		: followBlocks( names ) );
	for ( const { id } of changed.filter(
		( { type } ) => type === 'wp_global_styles'
	) ) {
		await followStyles( names, id );
	}
}
