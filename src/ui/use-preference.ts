import { useDispatch, useSelect } from '@wordpress/data';
import { store as preferences } from '@wordpress/preferences';
import { store } from '../store';

/** A choice that is remembered for the user. */
export function usePreference< Value >(
	name: string,
	fallback: Value
): [ Value, ( value: Value ) => void ] {
	const value = useSelect(
		( select ) => select( preferences ).get( store.name, name ),
		[ name ]
	);
	const { set } = useDispatch( preferences );
	return [
		( value as Value ) ?? fallback,
		( next ) => set( store.name, name, next ),
	];
}
