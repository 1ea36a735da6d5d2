import { __, sprintf } from '@wordpress/i18n';
import type { Refusal } from '../css/edits/gate';

/** Tells why an edit was not made. */
export function explain( { reason, line }: Refusal ): string {
	const messages = {
		/* translators: %d: a line's number. */
		unclosed: __(
			'Nothing was changed. The brace, bracket or comment on line %d is never closed, so browsers take all that follows for a part of it. Close it first.',
			'kntnt-global-styles'
		),
		/* translators: %d: a line's number. */
		'reaches-further': __(
			'Nothing was changed, since it would also have changed how browsers read line %d. Mend that line first, or make the change by hand.',
			'kntnt-global-styles'
		),
		/* translators: %d: a line's number. */
		'wakes-import': __(
			'Nothing was changed, since browsers would then load the @import on line %d, which they ignore now. Move or remove it first.',
			'kntnt-global-styles'
		),
	};
	return sprintf( messages[ reason ], line );
}
