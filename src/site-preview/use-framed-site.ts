import { useRefEffect } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { useEffect, useRef, useState } from '@wordpress/element';
import { store } from '../store';
import { FramedSite, type FrameState } from './framed-site';
import type { Site } from './site';

/** The screen's own query argument for the page in the frame. */
const PAGE = 'url';

export interface Framing extends FrameState {
	frameRef: React.Ref< HTMLIFrameElement >;
	go: ( page: URL ) => void;
	reload: () => void;
}

/** Shows the page that the screen's address names, and keeps that address current for a reload or a bookmark. */
export function useFramedSite( site: Site ): Framing {
	const [ first ] = useState( () => {
		const asked = new URLSearchParams( window.location.search ).get( PAGE );
		return site.pageAt( asked ?? '' ) ?? site.home;
	} );
	const [ state, setState ] = useState< FrameState >( {
		address: first,
		doc: null,
		isLoading: true,
		trouble: null,
	} );
	const framed = useRef< FramedSite >();
	const frameRef = useRefEffect(
		( frame: HTMLIFrameElement ) => {
			framed.current = new FramedSite( frame, site, ( change ) =>
				setState( ( last ) => ( { ...last, ...change } ) )
			);
			framed.current.go( first );
			return framed.current.stop;
		},
		[ site, first ]
	);
	const reload = (): void => framed.current?.reload( state.address );

	useEffect( () => {
		if ( ! state.isLoading ) {
			const own = new URL( window.location.href );
			own.searchParams.set( PAGE, site.pathOf( state.address ) );
			window.history.replaceState( null, '', own );
		}
	}, [ site, state.isLoading, state.address ] );

	// A rename changes the content, and has the text previewed anew.
	const round = useSelect(
		( select ) => select( store ).getPreviewRound(),
		[]
	);
	const shownRound = useRef( round );
	useEffect( () => {
		if ( shownRound.current !== round ) {
			shownRound.current = round;
			reload();
		}
	} );

	return {
		...state,
		frameRef,
		reload,
		go: ( page ) => framed.current?.go( page ),
	};
}
