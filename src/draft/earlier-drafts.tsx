import { useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { store } from '../store';
import './draft.css';

/** Offers the drafts of earlier pages. The code for that loads only if the browser has one. */
export function EarlierDrafts(): JSX.Element | null {
	const isOpen = useSelect( ( select ) => select( store ).isOpen(), [] );
	const key = useSelect( ( select ) => select( store ).getBackupKey(), [] );
	const [ Offer, setOffer ] = useState< React.ComponentType >();

	useEffect( () => {
		async function loadIfNeeded(): Promise< void > {
			const keys = Object.keys( window.localStorage );
			if ( keys.some( ( each ) => each.startsWith( key ) ) ) {
				const chunk = await import(
					/* webpackChunkName: "lazy-backups" */ './backup-offer'
				);
				setOffer( () => chunk.default );
			}
		}
		// With storage or the server out of reach, the backups wait.
		loadIfNeeded().catch( () => {} );
	}, [ isOpen, key ] );

	return Offer ? <Offer /> : null;
}
