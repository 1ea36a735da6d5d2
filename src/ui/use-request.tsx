import { Spinner } from '@wordpress/components';
import { useCallback, useEffect, useState } from '@wordpress/element';
import { request } from '../wordpress/api';
import { messageOf } from '../wordpress/message-of';
import { RetryNotice } from './retry-notice';

interface Requested< Result > {
	data?: Result;
	/** A spinner or an error, to show while there is no data. */
	placeholder: JSX.Element;
	reload: () => void;
}

/** Reads a REST route, once there is one. The data stays during a reload, but not when the route changes. */
export function useRequest< Result >( route?: string ): Requested< Result > {
	const [ answer, setAnswer ] = useState< {
		route: string;
		data?: Result;
		error?: string;
	} >();
	const [ round, setRound ] = useState( 0 );
	const reload = useCallback( () => setRound( ( count ) => count + 1 ), [] );

	useEffect( () => {
		if ( ! route ) {
			return;
		}
		let isWanted = true;
		request< Result >( route ).then(
			( data ) => isWanted && setAnswer( { route, data } ),
			( error ) =>
				isWanted && setAnswer( { route, error: messageOf( error ) } )
		);
		return () => {
			isWanted = false;
		};
	}, [ route, round ] );

	const { data, error } = answer && answer.route === route ? answer : {};
	const placeholder = error ? (
		<RetryNotice onRetry={ reload }>{ error }</RetryNotice>
	) : (
		<Spinner />
	);
	return { data, placeholder, reload };
}
