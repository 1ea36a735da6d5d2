import type { select as selectStore } from '@wordpress/data';
import { store } from '.';

/** Whether the tools for tokens are needed. The server's list lags behind the working text, and has a filter's tokens too. */
export function mayHaveTokens( select: typeof selectStore ): boolean {
	const own = select( store );

	return (
		own.getTokens().length > 0 ||
		[ own.getText(), own.getPublished()?.css ].some( ( text ) =>
			text?.includes( '@token' )
		)
	);
}
