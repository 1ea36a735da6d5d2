import { useEvent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { store } from '../store';

/** Calls back each time that another text has been published, by anyone. */
export function useOnPublish( callback: () => unknown ): void {
	const version = useSelect(
		( select ) => select( store ).getPublished()?.version,
		[]
	);
	const seen = useRef( version );
	const call = useEvent( callback );
	useEffect( () => {
		if ( seen.current !== version ) {
			seen.current = version;
			call();
		}
	}, [ version, call ] );
}
