/**
 * Copies blocks with their CSS, and offers that CSS where they are pasted.
 */
import { downloadBlob } from '@wordpress/blob';
import { serialize } from '@wordpress/blocks';
import { createRoot } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { startDrafting } from '../draft/start-drafting';
import { publishing, workingText } from '../draft';
import { fileUrl } from '../store/file-url';
import { ErrorBoundary } from '../ui/error-boundary';
import { notify, withdraw } from '../wordpress/notices';
import { selectCore } from '../wordpress/stores';
import AddDialog from './add-dialog';
import { Arrival } from './arrival';
import { hasReference, namesIn, selectingIn } from './blocks';
import { CSS_TYPE } from './clipboard-type';
import { pack } from './pack';
import { survey } from './surroundings';

/** The server takes no more, and reading more would hang the page. */
const LONGEST = 4 * 2 ** 20;

/** Safari, and every browser on an iPhone or iPad, gives our type only to the site that wrote it. */
function keepsTypeToSite(): boolean {
	const { userAgent, vendor } = window.navigator;
	return (
		vendor.startsWith( 'Apple' ) ||
		( /AppleWebKit/.test( userAgent ) &&
			! /Chrom(?:e|ium)\//.test( userAgent ) )
	);
}

function tellOfCopy( css: string, hasReferences: boolean ): void {
	const isStuck = !! css && keepsTypeToSite();
	const warnings = [
		hasReferences &&
			__(
				'Of a synced pattern, a template part or a menu only the reference is copied, which works on this site alone. Detach a pattern to copy its blocks and their CSS.',
				'kntnt-global-styles'
			),
		isStuck &&
			__(
				'This browser does not take the CSS to another site. Download it, and import the file there.',
				'kntnt-global-styles'
			),
	].filter( Boolean );
	if ( warnings.length ) {
		const download = {
			label: __( 'Download its CSS', 'kntnt-global-styles' ),
			onClick: () =>
				downloadBlob(
					'kntnt-global-styles-classes.css',
					css,
					'text/css'
				),
		};
		notify(
			'warning',
			'copy',
			[ __( 'Copied.', 'kntnt-global-styles' ), ...warnings ].join( ' ' ),
			isStuck ? [ download ] : []
		);
	} else {
		notify(
			'success',
			'copy',
			css
				? __( 'Copied with CSS.', 'kntnt-global-styles' )
				: __(
						'Copied. The stylesheet has no rules for the classes of these blocks.',
						'kntnt-global-styles'
					)
		);
	}
}

/** Only a copy event can put a type of our own on the clipboard, where a paste event finds it. */
function write( markup: string, css: string, hasReferences: boolean ): void {
	let isWritten = false;
	function onCopy( event: ClipboardEvent ): void {
		event.clipboardData?.setData( 'text/plain', markup );
		event.clipboardData?.setData( CSS_TYPE, css );
		event.preventDefault();
		event.stopImmediatePropagation();
		isWritten = true;
	}
	window.addEventListener( 'copy', onCopy, true );
	document.execCommand( 'copy' );
	window.removeEventListener( 'copy', onCopy, true );

	if ( isWritten ) {
		tellOfCopy( css, hasReferences );
		return;
	}
	// Browsers allow it only just after a click, and the stylesheet may have been slow to come.
	notify(
		'info',
		'copy',
		__(
			'The blocks and their CSS are ready to be copied.',
			'kntnt-global-styles'
		),
		[
			{
				label: __( 'Copy', 'kntnt-global-styles' ),
				onClick: () => write( markup, css, hasReferences ),
			},
		]
	);
}

async function loadText(): Promise< string > {
	await publishing.load();
	return workingText.css;
}

export async function copy( clientIds: string[] ): Promise< void > {
	const blocks = clientIds.map( ( id ) =>
		selectCore( 'core/block-editor' )!.getBlock( id )
	);
	const markup = serialize( blocks );
	write(
		markup,
		pack(
			await loadText(),
			namesIn( blocks, markup ),
			fileUrl(),
			selectingIn( markup )
		),
		hasReference( blocks )
	);
}

/** The pastes whose CSS is on offer, by that CSS. Each has a notice of its own. */
const offers = new Map< string, { topic: string; pasted: string[] } >();
let offerCount = 0;

function openDialog( css: string ): void {
	const { topic, pasted } = offers.get( css )!;
	const root = createRoot( document.createElement( 'div' ) );
	root.render(
		<ErrorBoundary>
			<AddDialog
				css={ css }
				pasted={ pasted }
				onAdded={ () => {
					startDrafting();
					withdraw( topic );
					offers.delete( css );
				} }
				onClose={ () => root.unmount() }
			/>
		</ErrorBoundary>
	);
}

/** Offers the CSS that came with a paste, unless the site has all of it. The lists are the document's blocks before and after. */
export async function offer(
	css: string,
	before: string[],
	after: string[]
): Promise< void > {
	const known = new Set( before );
	const { topic = `pasted-${ offerCount++ }`, pasted: earlier = [] } =
		offers.get( css ) ?? {};
	const pasted = [
		...earlier,
		...after.filter( ( id ) => ! known.has( id ) ),
	];
	offers.set( css, { topic, pasted } );
	const isWorthAsking = async (): Promise< boolean > =>
		css.length > LONGEST ||
		new Arrival(
			await loadText(),
			css,
			fileUrl(),
			await survey( css, pasted, false )
		).hasNews();
	// The dialog tells what is wrong with a text that cannot be read.
	if ( await isWorthAsking().catch( () => true ) ) {
		notify(
			'info',
			topic,
			__(
				'What you pasted came with CSS that this site does not have.',
				'kntnt-global-styles'
			),
			[
				{
					label: __( 'Add its CSS', 'kntnt-global-styles' ),
					onClick: () => openDialog( css ),
				},
			]
		);
	} else {
		offers.delete( css );
	}
}
