import { useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { store } from '../store';
import { readBackups } from './backups';
import { keepBackup } from './keep-backup';
import './draft.css';

/** Sees to it that a draft is not lost. The code that offers a backup loads only if the browser has one. */
export function DraftKeeper(): JSX.Element | null {
	const isOpen = useSelect( ( select ) => select( store ).isOpen(), [] );
	const key = useSelect( ( select ) => select( store ).getBackupKey(), [] );
	const [ Offer, setOffer ] = useState< React.ComponentType >();

	useEffect( keepBackup, [] );
	useEffect( () => {
		async function loadIfNeeded(): Promise< void > {
			if ( readBackups( window.localStorage, key ).length ) {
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
