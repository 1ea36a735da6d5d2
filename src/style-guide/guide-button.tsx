import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { guideUrl, isGuide } from '../real-page/guide';
import { store } from '../store';

interface Props {
	address: URL;
	home: URL;
	onGo: ( page: URL ) => void;
}

/** Opens the style guide in the site preview, and goes back to the page that was there. */
export function GuideButton( {
	address,
	home,
	onGo,
}: Props ): JSX.Element | null {
	const mayRead = useSelect(
		( select ) => !! select( store ).getSite().guideUrl,
		[]
	);
	const last = useRef( home );
	const isShown = isGuide( address );

	function toggle(): void {
		last.current = isShown ? last.current : address;
		onGo( isShown ? last.current : guideUrl() );
	}

	return mayRead ? (
		<Button
			size="compact"
			variant={ isShown ? undefined : 'secondary' }
			isPressed={ isShown }
			onClick={ toggle }
		>
			{ __( 'Style guide', 'kntnt-global-styles' ) }
		</Button>
	) : null;
}
