/**
 * Links and forms get the preview's query argument when they are used, and redirects get it on the server.
 * A page that a script leads to comes without it, and is asked for once more. The frame may not navigate the top window.
 */
import { isWeb, type Site } from './site';

interface Listeners {
	onFollow: ( page: URL ) => void;
	onOutside: ( address: string ) => void;
}

/** Has a page's links and forms lead to previews. The page's own scripts get each event first. */
export function stayInPreview(
	doc: Document,
	site: Site,
	{ onFollow, onOutside }: Listeners
): void {
	function onClick( event: MouseEvent ): void {
		const link = event
			.composedPath()
			.find( ( node ) =>
				( node as Element ).matches?.( 'a[href], area[href]' )
			) as HTMLAnchorElement | undefined;
		const asksForTab = event.ctrlKey || event.metaKey || event.shiftKey;
		if (
			! link ||
			! isWeb( link ) ||
			link.hasAttribute( 'download' ) ||
			asksForTab ||
			event.defaultPrevented
		) {
			return;
		}
		event.preventDefault();
		const page = site.pageAt( link.href );
		if ( page ) {
			onFollow( page );
		} else {
			onOutside( link.href );
		}
	}

	function onSubmit( { target, defaultPrevented }: SubmitEvent ): void {
		const form = target as HTMLFormElement;
		// Fields named "action" or "method" hide those properties.
		const page = site.pageAt(
			form.getAttribute( 'action' ) || doc.URL,
			doc.baseURI
		);
		if ( ! page || defaultPrevented ) {
			return;
		}
		if ( form.getAttribute( 'method' )?.toLowerCase() === 'post' ) {
			form.setAttribute( 'action', site.previewOf( page ) );
		} else {
			form.addEventListener(
				'formdata',
				( { formData } ) => formData.set( site.argument, site.id ),
				{ once: true }
			);
		}
	}

	doc.defaultView?.addEventListener( 'click', onClick );
	doc.defaultView?.addEventListener( 'submit', onSubmit );
}
