/**
 * Brings what others have published into the working text. The server does the merging.
 *
 * The working text carries the version and the text that it started from. While those are behind the
 * published ones, it is merged at each pause, which is how what is typed during a save gets others' changes.
 * Undo passes over those changes, or it would take them out unnoticed.
 */
import { debounce } from '@wordpress/compose';
import { dispatch, select, subscribe } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import type {
	Clash,
	Conflict,
	News,
	Stylesheet,
	Working,
} from '../store/types';
import { request } from '../wordpress/api';
import { notify } from '../wordpress/notices';
import { sprintf } from '../wordpress/sprintf';
import { NEVER_PUBLISHED } from './after-save';

export type Choice = 'mine' | 'theirs';

interface Merge {
	css: string;
	clashes: Clash[];
	merged: News;
}

const PAUSE_MS = 300;

const requestMerge = (
	mine: Working,
	theirs: Stylesheet,
	choices?: Choice[]
): Promise< Merge > =>
	request( '/merge', { ...mine, theirs: theirs.css, choices } );

const onTopOf = ( theirs: Stylesheet, css: string ): Working => ( {
	css,
	version: theirs.version,
	base: theirs.css,
} );

/** Says whose changes came in, and which renames the user's own were made to follow. */
export function describeNews( { authors, renamed }: News ): string {
	return [
		authors.length
			? sprintf(
					/* translators: %s: one or more people's names. */
					__(
						'Changes by %s were merged with yours.',
						'kntnt-global-styles'
					),
					authors.join( ', ' )
				)
			: __(
					'Changes that were published meanwhile were merged with yours.',
					'kntnt-global-styles'
				),
		...renamed.map( ( { from, to } ) =>
			sprintf(
				/* translators: 1: the old class name, 2: the new one. */
				__( '“%1$s” is now named “%2$s”.', 'kntnt-global-styles' ),
				from,
				to
			)
		),
	].join( ' ' );
}

/** Whether someone has published since the working text was started. */
export const isBehind = (): boolean =>
	select( store ).getWorking()?.version !==
	select( store ).getPublished()?.version;

/** Merges once, or finds the clashes. The answer is dropped if either text has changed by then. */
export async function catchUp(): Promise< void > {
	const { working: mine, published: theirs } = select( store ).getState();
	const { css, clashes, merged } = await requestMerge( mine!, theirs! );
	const now = select( store ).getState();
	if ( now.working !== mine || now.published !== theirs || now.isSaving ) {
		return;
	}
	if ( clashes.length ) {
		dispatch( store ).set( {
			conflict: { mine: mine!, theirs: theirs!, clashes },
		} );
		return;
	}
	dispatch( store ).set( { working: onTopOf( theirs!, css ), news: merged } );
	// After a save that was merged, the user has been told.
	if ( mine!.version !== NEVER_PUBLISHED ) {
		notify( 'success', 'merged', describeNews( merged ) );
	}
}

/** Makes the merge with the user's choices the draft. */
export async function settle(
	{ mine, theirs }: Conflict,
	choices: Choice[]
): Promise< void > {
	const { css, merged } = await requestMerge( mine, theirs, choices );
	if ( select( store ).getConflict()?.mine === mine ) {
		const working = onTopOf( theirs, css );
		dispatch( store ).set( {
			working,
			checkpoint: working,
			saveError: null,
		} );
		notify( 'success', 'merged', describeNews( merged ) );
	}
}

/** Catches up whenever the working text is behind and the user pauses. If that fails, the next save merges. */
export function keepUp(): void {
	let tried: Working | null = null;
	const soon = debounce( () => {
		const { working, isSaving } = select( store ).getState();
		if (
			isBehind() &&
			! isSaving &&
			working !== tried &&
			! select( store ).getConflict()
		) {
			tried = working;
			catchUp().catch( () => {} );
		}
	}, PAUSE_MS );
	subscribe( soon, store );
	soon();
}
