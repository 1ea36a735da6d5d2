import { useEvent } from '@wordpress/compose';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { store } from '../store';
import type { ShownPage } from '../store/review-types';
import type { Site } from './site';
import type { Framing } from './use-framed-site';
import { useOnPublish } from '../ui/use-on-publish';

/** Leads the frame to the page that is chosen in a review. The comparison ends when the frame goes elsewhere. */
export function useShownPage(
	site: Site,
	{ address, isLoading, go }: Framing
): ShownPage | null {
	const { shown, text } = useSelect(
		( select ) => ( {
			shown: select( store ).getShownPage(),

			text: select( store ).getText(),
		} ),
		[]
	);
	const { comparePage } = useDispatch( store );
	const pathOf = ( url: URL ): string =>
		site.pathOf( url ).split( '#' )[ 0 ]!;
	const url = shown?.page.url;
	const isThere = !! url && pathOf( new URL( url ) ) === pathOf( address );

	const arrive = useEvent( () => url && ! isThere && go( new URL( url ) ) );
	useEffect( () => void arrive(), [ url, arrive ] );

	const leave = useEvent(
		() => url && ! isThere && ! isLoading && comparePage()
	);
	useEffect( () => void leave(), [ address, isLoading, leave ] );

	// Or what is typed would seem to have no effect.
	const showDraft = useEvent(
		() => shown && comparePage( { ...shown, before: null } )
	);
	useEffect( () => void showDraft(), [ text, showDraft ] );

	// After a publish, Before and the outlines are of a text that is gone.
	useOnPublish( () => comparePage() );

	return isThere ? shown! : null;
}
