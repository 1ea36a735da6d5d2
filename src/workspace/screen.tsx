import { Spinner } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useCallback, useEffect, useState } from '@wordpress/element';
import type { Site } from '../site-preview/site';
import { store } from '../store';
import { RetryNotice } from '../ui/retry-notice';
import { messageOf } from '../wordpress/message-of';
import { ScreenWorkspace } from './screen-workspace';
import { receiveHandover } from '../draft/handover';
import { publishing } from '../draft';
import './screen.css';

/** Appearance → Global Styles. The workspace opens once the stylesheet has come, and is never closed. */
export function Screen( { site }: { site: Site } ): JSX.Element {
	const isOpen = useSelect(
		( select ) =>
			select( store ).isOpen() && !! select( store ).getPublished(),
		[]
	);
	const { open, setDocked } = useDispatch( store );
	const [ error, setError ] = useState( '' );

	const start = useCallback( (): void => {
		setError( '' );
		setDocked( true );
		publishing
			.load()
			.then( receiveHandover )
			.then(
				() => open(),
				( cause ) => setError( messageOf( cause ) )
			);
	}, [ open, setDocked ] );
	useEffect( start, [ start ] );

	if ( isOpen ) {
		return <ScreenWorkspace site={ site } />;
	}
	return error ? (
		<RetryNotice onRetry={ start }>{ error }</RetryNotice>
	) : (
		<Spinner />
	);
}
