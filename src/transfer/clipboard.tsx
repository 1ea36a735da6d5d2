/**
 * Copies blocks with their CSS, and offers that CSS where they are pasted.
 */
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
import { classesIn, renameIn } from './blocks';
import { CSS_TYPE } from './clipboard-type';
import { pack } from './pack';

/** The server takes no more, and reading more would hang the page. */
const LONGEST = 4 * 2 ** 20;

/** Only a copy event can put a type of our own on the clipboard, where a paste event finds it. */
function write( markup: string, css: string ): void {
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
		notify(
			'success',
			'copy',
			css
				? __( 'Copied with CSS.', 'kntnt-global-styles' )
				: __(
						'Copied. The stylesheet has no rules for these blocks.',
						'kntnt-global-styles'
					)
		);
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
				onClick: () => write( markup, css ),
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
		pack( await loadText(), classesIn( blocks, markup ), fileUrl() )
	);
}

function openDialog( css: string, pasted: string[] ): void {
	const root = createRoot( document.createElement( 'div' ) );
	root.render(
		<ErrorBoundary>
			<AddDialog
				css={ css }
				onAdded={ ( names ) => {
					startDrafting();
					withdraw( 'pasted' );
					renameIn( pasted, names );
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
	const pasted = after.filter( ( id ) => ! known.has( id ) );
	const isWorthAsking = async (): Promise< boolean > =>
		css.length > LONGEST ||
		new Arrival( await loadText(), css, fileUrl() ).hasNews();
	// The dialog tells what is wrong with a text that cannot be read.
	if ( await isWorthAsking().catch( () => true ) ) {
		notify(
			'info',
			'pasted',
			__(
				'What you pasted came with CSS that this site does not have.',
				'kntnt-global-styles'
			),
			[
				{
					label: __( 'Add its CSS', 'kntnt-global-styles' ),
					onClick: () => openDialog( css, pasted ),
				},
			]
		);
	}
}
