import { Spinner } from '@wordpress/components';
import { Suspense, lazy, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ErrorBoundary } from './error-boundary';
import { RetryNotice } from './retry-notice';

/** A part of the modal that loads when it is first shown. If it fails, the text in the modal is safe. */
export function lazyPart< Props extends object >(
	load: () => Promise< { default: React.ComponentType< Props > } >
): React.ComponentType< Props > {
	let Part = lazy( load ) as unknown as React.ComponentType< Props >;
	return function LazyPart( props: Props ) {
		const [ hasFailed, setHasFailed ] = useState( false );
		const onError = (): void => {
			// lazy() would remember a failed download.
			Part = lazy( load ) as unknown as React.ComponentType< Props >;
			setHasFailed( true );
		};
		return hasFailed ? (
			<RetryNotice onRetry={ () => setHasFailed( false ) }>
				{ __( 'This part could not be shown.', 'kntnt-global-styles' ) }
			</RetryNotice>
		) : (
			<ErrorBoundary onError={ onError }>
				<Suspense fallback={ <Spinner /> }>
					<Part { ...props } />
				</Suspense>
			</ErrorBoundary>
		);
	};
}
