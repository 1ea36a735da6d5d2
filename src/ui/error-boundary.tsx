import { Component } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { messageOf } from '../wordpress/message-of';
import { notify } from '../wordpress/notices';
import { sprintf } from '../wordpress/sprintf';

interface Props {
	children: React.ReactNode;
	onError?: () => void;
}

export const reportError = ( error: unknown ): void =>
	notify(
		'error',
		'crash',
		sprintf(
			/* translators: %s: an error message. */
			__( 'Global Styles ran into an error: %s', 'kntnt-global-styles' ),
			messageOf( error )
		)
	);

/** Turns an error in our UI into a notice, so that the editor around it lives on. */
export class ErrorBoundary extends Component< Props, { failed: boolean } > {
	state = { failed: false };

	static getDerivedStateFromError(): { failed: boolean } {
		return { failed: true };
	}

	componentDidCatch( error: unknown ): void {
		reportError( error );
		this.props.onError?.();
	}

	render(): React.ReactNode {
		return this.state.failed ? null : this.props.children;
	}
}
