/**
 * Ties a style guide in the site preview to the style editor.
 */
import { dispatch, select, useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as notices } from '@wordpress/notices';
import { OUR_PLACE } from '../real-page/fetch-page';
import { fetchGuide } from '../real-page/guide';
import { store } from '../store';
import { messageOf } from '../wordpress/message-of';
import { sprintf } from '../wordpress/sprintf';
import type { StyleGuide } from './guide';

const NOTICE = 'kntnt-global-styles/guide';

export const guideIn = (
	doc?: Document | null
): StyleGuide | null | undefined =>
	doc?.querySelector< StyleGuide >( 'kntnt-style-guide' );

/** A page has the styles of the blocks that it shows, and the new guide may show others. */
function takeStyles( doc: Document, from: Document ): void {
	const mark = from.querySelector( OUR_PLACE );
	let isAfterOurs = false;

	for ( const style of from.querySelectorAll(
		`style[id], link[id][rel="stylesheet"], ${ OUR_PLACE }`
	) ) {
		const old = doc.getElementById( style.id );
		if ( style === mark ) {
			isAfterOurs = true;
		} else if ( old && old.textContent !== style.textContent ) {
			old.textContent = style.textContent;
		} else if ( ! old && isAfterOurs ) {
			doc.body.append( doc.importNode( style, true ) );
		} else if ( ! old ) {
			doc.querySelector( OUR_PLACE )?.before(
				doc.importNode( style, true )
			);
		}
	}
}

async function showDraft(
	doc: Document,
	draft: string,
	signal: AbortSignal
): Promise< void > {
	const fetched = await fetchGuide( doc.URL, draft, signal );
	const next = guideIn( fetched );
	const view = doc.defaultView;
	if ( ! fetched || ! next || ! view ) {
		return;
	}

	const { scrollY: top, location } = view;
	const addressed = new URLSearchParams( location.hash.slice( 1 ) ).get(
		'class'
	);
	const wasThere =
		!! guideIn( doc )?.shadowRoot?.querySelector( '[aria-current]' );

	takeStyles( doc, fetched );
	guideIn( doc )?.replaceWith( doc.importNode( next, true ) );
	view.scrollTo( { top, behavior: 'instant' } );

	// The class that was asked for may have its hint only in the draft.
	if ( addressed && ! wasThere && ! top ) {
		guideIn( doc )?.show( addressed );
	}
	dispatch( notices ).removeNotice( NOTICE );
}

function report( error: unknown ): void {
	dispatch( notices ).createErrorNotice(
		sprintf(
			/* translators: %s: the reason. */
			__(
				'The style guide does not show your newest hints and tokens. %s',
				'kntnt-global-styles'
			),
			messageOf( error )
		),
		{ id: NOTICE, type: 'snackbar' }
	);
}

function leadToRule( event: Event ): void {
	const path = event.composedPath() as Partial< HTMLElement >[];
	const name = path.find( ( each ) => each.dataset?.class )?.dataset?.class;

	if ( name && path.some( ( { localName } ) => localName === 'button' ) ) {
		dispatch( store ).open( { name, create: false } );
	}
}

/** Rules reach the guide as they do any page. What the server makes of the comments is fetched anew when that has changed. */
export function useGuide( doc: Document | null ): void {
	const analysis = useSelect( ( own ) => own( store ).getAnalysis(), [] );
	const isShown = !! guideIn( doc );
	const outline =
		isShown &&
		analysis &&
		JSON.stringify( [
			analysis.suggestions,
			analysis.groups,
			analysis.terms,
			analysis.tokens,
		] );
	const seen = useRef< Document >();

	useEffect( () => {
		if ( ! doc || ! outline ) {
			return;
		}

		// A page that has just come has the published hints.
		const isNew = seen.current !== doc;
		const { source } = select( store ).getAnalysis()!;
		seen.current = doc;
		if ( isNew && source === select( store ).getPublished()?.css ) {
			return;
		}

		const stop = new window.AbortController();
		showDraft( doc, source, stop.signal ).catch(
			( error ) => stop.signal.aborted || report( error )
		);
		return () => stop.abort();
	}, [ doc, outline ] );

	useEffect( () => {
		if ( isShown ) {
			doc?.addEventListener( 'click', leadToRule );
		}
		return () => doc?.removeEventListener( 'click', leadToRule );
	}, [ doc, isShown ] );
}
