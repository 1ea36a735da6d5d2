import { __ } from '@wordpress/i18n';
import type { Refusal } from '../css/edits/gate';
import { sprintf } from '../wordpress/sprintf';

/** Tells why an edit was not made. */
export function explain( { reason, line }: Refusal ): string {
	if ( reason === 'unclosed' ) {
		return sprintf(
			/* translators: %d: a line's number. */
			__(
				'Nothing was changed. The brace, bracket or comment on line %d is never closed, so browsers take all that follows for a part of it. Close it first.',
				'kntnt-global-styles'
			),
			line
		);
	}
	if ( reason === 'wakes-import' ) {
		return sprintf(
			/* translators: %d: a line's number. */
			__(
				'Nothing was changed, since browsers would then load the @import on line %d, which they ignore now. Move or remove it first.',
				'kntnt-global-styles'
			),
			line
		);
	}
	return sprintf(
		/* translators: %d: a line's number. */
		__(
			'Nothing was changed, since it would also have changed how browsers read line %d. Mend that line first, or make the change by hand.',
			'kntnt-global-styles'
		),
		line
	);
}
