/**
 * Runs a review, and keeps its results in the store as they come.
 */
import { dispatch, select } from '@wordpress/data';
import { asPublished } from '../real-page/published-css';
import { store } from '../store';
import type { Review, ReviewedPage } from '../store/review-types';
import { request } from '../wordpress/api';
import { messageOf } from '../wordpress/message-of';
import { Check, checkPage } from './check-page';
import { changesOf } from './what-changed';
import { cluesOf } from './clues';
import { tokenChangesOf } from './token-changes';
import { annotationsIn } from '../css/annotations';
import { readSheet } from '../css/sheet';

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

/** The clues come from the texts as published, which have the rules for tokens too. */
async function fetchBatch(
	review: Review,
	{ before, after, signal }: Check
): Promise< void > {
	const { lost } = changesOf( review );
	const batch = await request< Batch >( '/review', {
		...cluesOf( changesOf( { published: before, draft: after } ) ),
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
	const [ oldLines, newLines ] = [ review.published, review.draft ].map(
		( text ) =>
			annotationsIn( readSheet( text ) )
				.map( ( { tag, value } ) => tag + value )
				.join( '\n' )
	);

	return new Check(
		before,
		after,
		signal,
		oldLines === newLines ? undefined : review.draft
	);
}

async function checkEach(
	waiting: ReviewedPage[],
	check: Check
): Promise< void > {
	for ( let page = waiting.shift(); page; page = waiting.shift() ) {
		const { matched, doubts, ...found } = await checkPage(
			page.url,
			check
		).catch( ( error ) => ( {
			failure: messageOf( error ),
			matched: [] as string[],
			doubts: [] as string[],
		} ) );
		// Once the draft is published or discarded, nobody looks at the results.
		if ( ! select( store ).hasDraft() && ! check.signal.aborted ) {
			stop();
		}
		check.signal.throwIfAborted();
		const selecting = new Set( matched );
		const isUnmatched = ( selector: string ): boolean =>
			! selecting.has( selector );
		update( {
			pages: current().pages.map( ( each ) =>
				each === page ? { ...each, ...found } : each
			),
			unmatched: current().unmatched.filter( isUnmatched ),
			unmatchedOthers: current().unmatchedOthers.filter( isUnmatched ),
			doubts: [ ...new Set( [ ...current().doubts, ...doubts ] ) ],
		} );
	}
}

/** Checks the pages that are waiting, or else the server's next ones. With `isToTheEnd` it goes on through the whole site. */
export async function goOn( isToTheEnd = false ): Promise< void > {
	running?.abort();
	running = new window.AbortController();
	const { signal } = running;
	const isFirst = current().pages.every( isWaiting );
	const fetchIfNeeded = async ( check: Check ): Promise< unknown > =>
		current().pages.some( isWaiting ) || fetchBatch( current(), check );
	update( { isRunning: true, error: undefined } );
	try {
		const check = await prepare( current(), signal );
		signal.throwIfAborted();
		await fetchIfNeeded( check );
		signal.throwIfAborted();
		if ( isFirst ) {
			const { selectors, doubts } = check;
			update( {
				unmatched: selectors.changed,
				unmatchedOthers: selectors.others,
				doubts,
			} );
		}
		for (;;) {
			const waiting = current().pages.filter( isWaiting );
			await Promise.all(
				Array.from( { length: AT_A_TIME }, () =>
					checkEach( waiting, check )
				)
			);
			if ( ! isToTheEnd || current().next === null ) {
				break;
			}
			await fetchIfNeeded( check );
		}
		update( { isRunning: false } );
	} catch ( error ) {
		if ( ! signal.aborted ) {
			update( { isRunning: false, error: messageOf( error ) } );
		}
	}
}

/** Whether no page needs a look. A token's line, or a site's filter, makes something of a comment too. */
export function isUnchanged(
	texts: Pick< Review, 'published' | 'draft' >
): boolean {
	const { rules, isExplained } = changesOf( texts );

	return (
		! rules.length &&
		isExplained &&
		! tokenChangesOf( texts ).length &&
		! select( store ).isFiltered()
	);
}

/** Reviews the draft as it is now. */
export function start(): void {
	stop();
	const own = select( store );
	const texts = { published: own.getPublished()!.css, draft: own.getText()! };
	const hasChanges = ! isUnchanged( texts );
	dispatch( store ).pauseTyping();
	dispatch( store ).startReview( {
		...texts,
		pages: [],
		isRunning: false,
		next: hasChanges ? 0 : null,
		orphans: [],
		unmatched: [],
		unmatchedOthers: [],
		doubts: [],
	} );
	if ( hasChanges ) {
		goOn();
	}
}
