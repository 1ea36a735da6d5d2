import { Spinner } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ErrorBoundary } from './error-boundary';
import { RetryNotice } from './retry-notice';
import { Loaded, type Chunk } from './loaded';

/** A part of the workspace that loads when it is first shown. If it fails, it can be tried again. */
export function lazyPart< Props extends object >(
	chunk: Chunk< Props >
): React.ComponentType< Props > {
	return function LazyPart( props: Props ) {
		const [ hasFailed, setHasFailed ] = useState( false );
		return hasFailed ? (
			<RetryNotice onRetry={ () => setHasFailed( false ) }>
				{ __( 'This part could not be shown.', 'kntnt-global-styles' ) }
			</RetryNotice>
		) : (
			<ErrorBoundary onError={ () => setHasFailed( true ) }>
				<Loaded chunk={ chunk } fallback={ <Spinner /> } { ...props } />
			</ErrorBoundary>
		);
	};
}
