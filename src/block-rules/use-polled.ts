import { useEffect, useReducer } from '@wordpress/element';

const CHECK_MS = 200;

/** Reads something of a page that gives no word when it changes. */
export function usePolled< Value >( read: () => Value ): Value {
	const [ , renderAgain ] = useReducer( ( count: number ) => count + 1, 0 );
	const value = read();
	useEffect( () => {
		const timer = setInterval(
			() => read() !== value && renderAgain(),
			CHECK_MS
		);
		return () => clearInterval( timer );
	} );
	return value;
}
