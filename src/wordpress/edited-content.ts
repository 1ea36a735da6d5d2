/**
 * What the editor holds that is not saved, in the form that the server renders for a trial.
 */
import { serialize } from '@wordpress/blocks';
import { customizer } from './customizer';
import { currentScreen } from './screen';
import { selectCore, type Block } from './stores';

/** A post, template, part, pattern, menu or widget area. */
export interface Entity {
	/** A post type, or `sidebar`. */
	type: string;
	id: string;
}

/** An entity, and the block whose children are its blocks. '' stands for the editor's root. */
interface Holder extends Entity {
	clientId: string;
}

export type Edit = Entity & Record< string, unknown >;

const POST_FIELDS = [
	'title',
	'excerpt',
	'template',
	'featured_media',
	'meta',
];

const entity = ( type?: string | null, id?: unknown ): Entity | undefined =>
	type && id ? { type, id: String( id ) } : undefined;

function currentPost(): Entity | undefined {
	const editor = selectCore( 'core/editor' );
	return entity( editor?.getCurrentPostType(), editor?.getCurrentPostId() );
}

function openSidebar(): Entity | undefined {
	let open: Entity | undefined;
	customizer().section.each( ( section ) => {
		// A block's settings are in a section of their own, whose id ends with the area's.
		const id = /sidebar-widgets-(.+)/.exec( section.id )?.[ 1 ];
		open ??= section.expanded() ? entity( 'sidebar', id ) : undefined;
	} );
	return open;
}

function entityAtRoot(): Entity | undefined {
	const screen = currentScreen();
	if ( screen === 'customizer' ) {
		return openSidebar();
	}
	const editor = selectCore( 'core/editor' );
	if (
		screen === 'widgets' ||
		editor?.getCurrentPostType() === 'wp_navigation'
	) {
		return undefined;
	}
	const showsTemplate = editor?.getRenderingMode() === 'template-locked';
	return (
		( showsTemplate &&
			entity( 'wp_template', editor.getCurrentTemplateId() ) ) ||
		currentPost()
	);
}

/** The entity that a block shows, and keeps its inner blocks in. */
function entityIn( { name, attributes }: Block ): Entity | undefined {
	const { ref, id, slug } = attributes;
	switch ( name ) {
		case 'core/post-content':
			return currentPost();
		case 'core/block':
			return entity( 'wp_block', ref );
		case 'core/navigation':
			return entity( 'wp_navigation', ref );
		case 'core/widget-area':
			return entity( 'sidebar', id );
		case 'core/template-part': {
			const theme =
				attributes.theme ??
				selectCore( 'core' )?.getCurrentTheme()?.stylesheet;
			return entity( 'wp_template_part', `${ theme }//${ slug }` );
		}
		default:
			return undefined;
	}
}

/** The entities around a block, the outermost first. The last one stores it. */
function holdersOf( clientId: string ): Holder[] {
	const editor = selectCore( 'core/block-editor' )!;
	return [ '', ...editor.getBlockParents( clientId ) ].flatMap( ( id ) => {
		const held = id ? entityIn( editor.getBlock( id ) ) : entityAtRoot();
		return held ? { ...held, clientId: id } : [];
	} );
}

/** What is open in the editor and has a block in it. A page that shows the one shows the other. */
export const openEntityOf = ( clientId: string ): Entity | undefined =>
	[ 'post', 'site' ].includes( currentScreen() )
		? currentPost()
		: holdersOf( clientId )[ 0 ];

/** The editor's blocks, with other attributes for some. */
function withAttributes(
	blocks: Block[],
	changes: Map< string, object >
): Block[] {
	return blocks.map( ( block ) => ( {
		...block,
		attributes: { ...block.attributes, ...changes.get( block.clientId ) },
		innerBlocks: withAttributes( block.innerBlocks, changes ),
	} ) );
}

function asWidget( block: Block ): object {
	const { id, __internalWidgetId: savedId } = block.attributes;
	return block.name === 'core/legacy-widget'
		? { id: String( savedId ?? id ?? '' ) }
		: { id: savedId, content: serialize( block ) };
}

function unsavedFields( { type, id }: Entity ): Record< string, unknown > {
	const core = selectCore( 'core' );
	const edits = core?.getEntityRecordEdits( 'postType', type, id ) ?? {};
	return Object.fromEntries(
		Object.entries( edits ).filter( ( [ name ] ) =>
			POST_FIELDS.includes( name )
		)
	);
}

/** All that must be sent for a page to show some blocks with other attributes. */
export function editsWith( changes: Map< string, object > ): Edit[] {
	const editor = selectCore( 'core/block-editor' )!;
	const isEdited = ( { type, id }: Entity ): boolean =>
		!! selectCore( 'core' )?.hasEditsForEntityRecord(
			'postType',
			type,
			id
		);
	// The user may lack the right to a template that only surrounds the content.
	const holders = [ ...changes.keys() ].flatMap( ( clientId ) => {
		const around = holdersOf( clientId );
		return around.filter(
			( each ) => each === around.at( -1 ) || isEdited( each )
		);
	} );

	const edits = new Map< string, Edit >();
	const post = currentPost();
	if ( post && [ 'post', 'site' ].includes( currentScreen() ) ) {
		edits.set( post.type + post.id, { ...post, ...unsavedFields( post ) } );
	}
	const distinct = new Map(
		holders.map( ( each ) => [ each.clientId, each ] )
	);
	for ( const { type, id, clientId } of distinct.values() ) {
		const blocks = withAttributes( editor.getBlocks( clientId ), changes );
		edits.set( type + id, {
			...edits.get( type + id ),
			type,
			id,
			...( type === 'sidebar'
				? { widgets: blocks.map( asWidget ) }
				: { content: serialize( blocks ) } ),
		} );
	}
	return [ ...edits.values() ];
}
