import { useSelect } from '@wordpress/data';
import { store } from '../store';

/** A modal hides all that is outside it from screen readers, while a dock would clip what is inside it. */
export function usePopoverProps(): { inline: boolean } {
	return { inline: useSelect( ( select ) => select( store ).isModal(), [] ) };
}
