/**
 * The working text at one moment, and what each event makes of it. A draft is never changed,
 * so Cancel and a save that waits in line can hold on to an earlier one.
 */
import { applyChanges, type Change } from '../css/changes';
import { differences } from '../css/differences';
import type { Answer, Stylesheet } from '../store/types';
import { OthersChange } from './others-change';
import { NO_HISTORY, around, withStep, type History } from './undo-history';

/** The published text that a draft started from. A backup knows only its version, and the server looks that up. */
export interface Base {
	version: string;
	css?: string;
}

export interface Draft {
	/** Byte for byte as it would be stored. */
	css: string;
	base: Base;
	history: History;
}

/** The version of a text that was sent, and was stored only as part of a merge. */
export const NEVER_PUBLISHED = '';

export const draftOf = ( css: string, base: Base ): Draft => ( {
	css,
	base,
	history: NO_HISTORY,
} );

/** After the user's own changes, which are in order. */
export function edited(
	draft: Draft,
	changes: Change[],
	gesture?: object
): Draft {
	const { css, base, history } = draft;
	return changes.length
		? {
				css: applyChanges( css, changes ),
				base,
				history: withStep( history, css, changes, gesture ),
			}
		: draft;
}

/** After the user has made it another text, in one step. */
export const replaced = ( draft: Draft, css: string ): Draft =>
	edited( draft, differences( draft.css, css ) );

/** After others' changes have made it `css`, which has all that `theirs` has. */
export function merged( draft: Draft, css: string, theirs: Stylesheet ): Draft {
	// Judged by the published texts, since a change that both sides made leaves no trace in the draft.
	const other =
		draft.base.css === undefined
			? new OthersChange( draft.css, css )
			: new OthersChange( draft.base.css, theirs.css );
	const changes = differences( draft.css, css );
	return {
		css,
		base: theirs,
		history: around( draft.history, changes, other ),
	};
}

/** Takes in what is published, where that needs no merge. Any other draft keeps its base, or it would overwrite others' work. */
export function following( draft: Draft, published: Stylesheet ): Draft {
	const { css, base } = draft;
	const needsNoMerge = css === base.css || css === published.css;
	return base.version !== published.version && needsNoMerge
		? merged( draft, published.css, published )
		: draft;
}

/** Makes `css` the text, on top of what is published. Undo brings the draft back, with what others have published since. */
export function startedOver(
	draft: Draft,
	css: string,
	published: Stylesheet
): Draft {
	const { base } = draft;
	if ( base.version === published.version ) {
		return replaced( draft, css );
	}
	const untouched =
		base.css === undefined
			? draftOf( published.css, published )
			: following( replaced( draft, base.css ), published );
	return replaced( untouched, css );
}

/** After `sent` has been saved. What was typed while that was under way stays. */
export function saved( draft: Draft, sent: Draft, answer: Answer ): Draft {
	const { stylesheet } = answer;
	const isSent = draft.css === sent.css;
	if ( ! isSent && draft.base.version !== sent.base.version ) {
		return following( draft, stylesheet );
	}
	if ( stylesheet.css === sent.css || ! ( isSent || answer.merged ) ) {
		return { ...draft, base: stylesheet };
	}
	// It lacks what a merge or the site's filter brought in.
	const base = { version: NEVER_PUBLISHED, css: sent.css };
	return following( { ...draft, base }, stylesheet );
}
