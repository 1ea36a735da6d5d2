/**
 * The two ways to publish: by itself, which asks about a broken text, and with a document, which cannot ask.
 */
import { dispatch, select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { ask } from '../ui/ask';
import { sprintf } from '../wordpress/sprintf';
import { publishing, workingText } from '.';
import type { Held } from './working-text';

export const describeError = ( line: number ): string =>
	sprintf(
		/* translators: %d: a line's number. */
		__(
			'The syntax error on line %d makes browsers drop or misread other rules too.',
			'kntnt-global-styles'
		),
		line
	);

/** Publishes the text as it is now, and tells whether that worked.  */
export async function publish(): Promise< boolean > {
	if ( ! publishing.hasWork ) {
		return false;
	}
	dispatch( store ).pauseTyping();
	const line = select( store ).getConflict()
		? undefined
		: publishing.lineOfError();
	const isWanted =
		line === undefined ||
		( await ask( {
			title: __( 'Publish with an error?', 'kntnt-global-styles' ),
			text: describeError( line ),
			confirmLabel: __( 'Publish anyway', 'kntnt-global-styles' ),
		} ) );

	return isWanted && publishing.publish();
}

/** The draft at a moment when the user asked to save, or null if there was none. */
export type Asked = Held | null;

export const currentDraft = (): Asked =>
	select( store ).hasDraft() ? workingText.hold() : null;

/**
 * Publishes the draft as it was when the user asked, since they may have typed on while
 * WordPress saved. A draft that has been published or discarded by now is left at that.
 *
 * @return False if it failed.
 */
export const publishDraft = async ( asked: Asked ): Promise< boolean > =>
	! asked ||
	! select( store ).hasDraft() ||
	!! ( await publishing.publishIfSound( asked ) );
