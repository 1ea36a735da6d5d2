/**
 * Takes a draft and its review from a block editor to Appearance → Global Styles in a new tab.
 * They go from tab to tab, since an address or the browser's storage could not hold them whole.
 */
import { dispatch, select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import type { Review, ReviewedPage } from '../store/review-types';
import { notify } from '../wordpress/notices';
import { restoring, workingText } from '.';
import type { KeptDraft } from './restoring';

const ARGUMENT = 'handover';

/** The editor's tab answers at once, unless it is closed. */
const LONGEST_WAIT_MS = 10_000;

interface Parcel {
	draft: KeptDraft;
	review?: Review;
	page: ReviewedPage;
}

const channelFor = ( key: string ): BroadcastChannel =>
	new window.BroadcastChannel( `kntnt-global-styles/${ key }` );

export function showOnScreen( page: ReviewedPage ): void {
	const key = window.crypto
		.getRandomValues( new Uint32Array( 2 ) )
		.join( '' );
	const channel = channelFor( key );
	channel.onmessage = () => {
		const { css, base } = workingText.draft;
		const moved = select( store )
			.getMoved()
			.map( ( { name } ) => name );
		const parcel: Parcel = {
			draft: { css, base, moved },
			review: select( store ).getReview(),
			page,
		};
		channel.postMessage( parcel );
		channel.close();
	};
	const address = new URL( select( store ).getSite().screenUrl );
	address.searchParams.set( 'url', page.url );
	address.searchParams.set( ARGUMENT, key );
	window.open( address, '_blank', 'noopener' );
}

/** Takes in what the screen was opened for, if anything. */
export async function receiveHandover(): Promise< void > {
	const address = new URL( window.location.href );
	const key = address.searchParams.get( ARGUMENT );
	if ( ! key ) {
		return;
	}
	// After a reload, the browser's backup has the draft.
	address.searchParams.delete( ARGUMENT );
	window.history.replaceState( null, '', address );
	const channel = channelFor( key );
	const parcel = await new Promise< Parcel | undefined >( ( resolve ) => {
		channel.onmessage = ( { data } ) => resolve( data );
		channel.postMessage( null );
		setTimeout( resolve, LONGEST_WAIT_MS );
	} );
	channel.close();
	if ( parcel ) {
		const { draft, review, page } = parcel;
		// This page is new, and has no draft to ask about.
		await restoring.draft( draft, async () => true );
		if ( review ) {
			dispatch( store ).startReview( { ...review, isRunning: false } );
			dispatch( store ).comparePage( { page, before: null } );
		}
	} else {
		notify(
			'warning',
			'handover',
			__(
				'The editor that had the draft did not answer, so this is the published CSS.',
				'kntnt-global-styles'
			)
		);
	}
}
