/**
 * Runs a review, and keeps its results in the store as they come.
 */
import { dispatch, select } from '@wordpress/data';
import { asPublished } from '../real-page/published-css';
import { DESKTOP, widthsFor } from '../real-page/scenes';
import { store } from '../store';
import type { Review, ReviewedPage } from '../store/review-types';
import { request } from '../wordpress/api';
import { messageOf } from '../wordpress/message-of';
import { checkPage, type Check } from './check-page';
import { reachOf } from './reach';
import { changesOf } from './what-changed';

interface Batch {
	pages: { url: string; title: string; is_using: boolean }[];
	next: number | null;
	total: number;
	is_shared: boolean;
	is_indexed: boolean;
	lost_uses: number[];
}

/** More would burden the server that the site's visitors use. */
const AT_A_TIME = 2;

let running: AbortController | undefined;

const current = (): Review => select( store ).getReview()!;

const update = ( changes: Partial< Review > ): unknown =>
	dispatch( store ).advanceReview( changes );

export const isWaiting = ( { elements, failure }: ReviewedPage ): boolean =>
	! elements && ! failure;

export function stop(): void {
	running?.abort();
	if ( current()?.isRunning ) {
		update( { isRunning: false } );
	}
}

async function fetchBatch(
	review: Review,
	signal: AbortSignal
): Promise< void > {
	const { classes, lost } = changesOf( review );
	const batch = await request< Batch >( '/review', {
		classes,
		lost,
		offset: review.next,
	} );
	signal.throwIfAborted();
	// Content that is saved meanwhile shifts the server's list.
	const fresh = batch.pages.filter(
		( { url } ) => ! review.pages.some( ( page ) => page.url === url )
	);
	update( {
		pages: [
			...review.pages,
			...fresh.map( ( { url, title, is_using: isUsing } ) => ( {
				url,
				title,
				isUsing,
			} ) ),
		],
		next: batch.next,
		total: batch.total,
		isShared: batch.is_shared,
		isIndexed: batch.is_indexed,
		orphans: lost
			.map( ( name, index ): [ string, number ] => [
				name,
				batch.lost_uses[ index ]!,
			] )
			.filter( ( [ , uses ] ) => uses ),
	} );
}

async function prepare(
	review: Review,
	signal: AbortSignal
): Promise< Check > {
	const [ before = '', after = '' ] = await Promise.all(
		[ review.published, review.draft ].map( asPublished )
	);
	const { conditions } = changesOf( review );
	const isDarkToo = conditions.some( ( each ) =>
		each.includes( 'color-scheme' )
	);
	const scenes = [
		...widthsFor( conditions ).map( ( width ) => ( { width } ) ),
		...( isDarkToo ? [ { width: DESKTOP, isDark: true } ] : [] ),
	];
	return { before, after, scenes, signal, reach: reachOf( before, after ) };
}

async function checkEach(
	waiting: ReviewedPage[],
	check: Check
): Promise< void > {
	for ( let page = waiting.shift(); page; page = waiting.shift() ) {
		const { matched, ...found } = await checkPage( page.url, check ).catch(
			( error ) => ( {
				failure: messageOf( error ),
				matched: [] as string[],
			} )
		);
		// Once the draft is published or discarded, nobody looks at the results.
		if ( ! select( store ).hasDraft() && ! check.signal.aborted ) {
			stop();
		}
		check.signal.throwIfAborted();
		const selecting = new Set( matched );
		update( {
			pages: current().pages.map( ( each ) =>
				each === page ? { ...each, ...found } : each
			),
			unmatched: current().unmatched.filter(
				( selector ) => ! selecting.has( selector )
			),
		} );
	}
}

/** Checks the pages that are waiting, or else the server's next ones. */
export async function goOn(): Promise< void > {
	running?.abort();
	running = new window.AbortController();
	const { signal } = running;
	const review = current();
	update( { isRunning: true, error: undefined } );
	try {
		const [ , check ] = await Promise.all( [
			review.pages.some( isWaiting ) || fetchBatch( review, signal ),
			prepare( review, signal ),
		] );
		signal.throwIfAborted();
		if ( review.pages.every( isWaiting ) ) {
			update( { unmatched: check.reach.selectors } );
		}
		const waiting = current().pages.filter( isWaiting );
		await Promise.all(
			Array.from( { length: AT_A_TIME }, () =>
				checkEach( waiting, check )
			)
		);
		update( { isRunning: false } );
	} catch ( error ) {
		if ( ! signal.aborted ) {
			update( { isRunning: false, error: messageOf( error ) } );
		}
	}
}

/** Reviews the draft as it is now. */
export function start(): void {
	stop();
	const own = select( store );
	const texts = { published: own.getPublished()!.css, draft: own.getText()! };
	const hasChanges = changesOf( texts ).rules.length > 0;
	dispatch( store ).pauseTyping();
	dispatch( store ).startReview( {
		...texts,
		pages: [],
		isRunning: false,
		next: hasChanges ? 0 : null,
		orphans: [],
		unmatched: [],
	} );
	if ( hasChanges ) {
		goOn();
	}
}
