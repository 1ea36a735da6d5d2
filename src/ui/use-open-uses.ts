import { debounce } from '@wordpress/compose';
import { subscribe } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { classesInEditor } from '../wordpress/classes-in-editor';
import { unsavedUses } from '../wordpress/unsaved-uses';

/** To write out the document at each key would be felt. */
const PAUSE_MS = 300;

export interface OpenUses {
	/** The classes of the blocks that are open. */
	names: Set< string >;
	/** The number of places that use a class now, from that of the saved ones. */
	count: ( name: string, saved: number ) => number;
}

interface Reading extends OpenUses {
	/** The same for as long as the classes are. */
	signature: string;
	gains: string;
}

function read(): Reading {
	const names = new Set( classesInEditor() );
	const unsaved = unsavedUses();
	const gains = [ ...unsaved ].filter( ( [ , gain ] ) => gain );
	return {
		names,
		// The widget editors hold no document to compare.
		count: ( name, saved ) =>
			Math.max(
				saved + ( unsaved.get( name ) ?? 0 ),
				Number( names.has( name ) )
			),
		signature: [ ...names, ...gains ].join(),
		gains: gains.join(),
	};
}

/** Counts what is open in the editor as it is now. `recount` is called when a save may have changed the saved counts. */
export function useOpenUses( recount: () => void ): OpenUses {
	const [ uses, setUses ] = useState( read );
	useEffect( () => {
		let last = read();
		const update = debounce( () => {
			const next = read();
			if ( last.gains && next.gains !== last.gains ) {
				recount();
			}
			if ( next.signature !== last.signature ) {
				setUses( next );
			}
			last = next;
		}, PAUSE_MS );
		const stop = subscribe( update );
		return () => {
			stop();
			update.cancel();
		};
	}, [ recount ] );
	return uses;
}
