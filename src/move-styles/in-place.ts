import { serialize } from '@wordpress/blocks';
import { clearing, type Path } from '../wordpress/block-settings';
import { changeClasses } from '../wordpress/class-list';
import { currentScreen } from '../wordpress/screen';
import { selectCore, type Block } from '../wordpress/stores';
import { SUBJECT } from './stage';

/** These show content of their own, whatever blocks they are given. */
const FETCHES_CONTENT = [
	'core/post-content',
	'core/template-part',
	'core/block',
	'core/widget-area',
];

/** Enough of a block for the layout to count it. */
const hollow = ( block: Block ): Block => ( { ...block, innerBlocks: [] } );

/** A block with classes added and settings cleared, between its neighbours and inside its ancestors, as it would be saved. */
export function inPlace(
	clientId: string,
	classes: string[],
	cleared: Path[] = []
): string {
	const editor = selectCore( 'core/block-editor' )!;
	const block = editor.getBlock( clientId );
	const { attributes } = block;
	const className = changeClasses(
		attributes.className,
		[ SUBJECT, ...classes ],
		[]
	);
	const changed = {
		...block,
		attributes: {
			...attributes,
			...clearing( attributes, cleared ),
			className,
		},
	};

	let parentId = editor.getBlockRootClientId( clientId );
	const siblings = editor.getBlocks( parentId ?? undefined );
	const index = siblings.findIndex( ( each ) => each.clientId === clientId );
	const neighbour = ( offset: number ): Block[] =>
		siblings[ index + offset ]
			? [ hollow( siblings[ index + offset ]! ) ]
			: [];
	let blocks = [ ...neighbour( -1 ), changed, ...neighbour( 1 ) ];
	for ( ; parentId; parentId = editor.getBlockRootClientId( parentId ) ) {
		const parent = editor.getBlock( parentId );
		if ( FETCHES_CONTENT.includes( parent.name ) ) {
			break;
		}
		// A menu shows its own items as long as it refers to them, and a template's query has no posts here.
		const own = { ...parent.attributes, ref: undefined };
		const query =
			parent.name === 'core/query'
				? {
						query: {
							...( parent.attributes.query as object ),
							inherit: false,
							perPage: 1,
						},
					}
				: {};
		blocks = [
			{
				...parent,
				attributes: { ...own, ...query },
				innerBlocks: blocks,
			},
		];
	}
	const isWidget = [ 'widgets', 'customizer' ].includes( currentScreen() );
	// Themes style widgets by the classes that nearly all give them.
	return isWidget
		? `<section class="widget widget_block">${ serialize( blocks ) }</section>`
		: serialize( blocks );
}
