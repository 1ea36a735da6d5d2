import { createRoot } from '@wordpress/element';
import { followText } from '../canvas/follow-text';
import { PreviewNotice } from '../canvas/preview-notice';
import { ErrorBoundary } from '../ui/error-boundary';
import { currentScreen } from '../wordpress/screen';
import { DraftNotices } from './draft-notices';
import { keepBackup } from './keep-backup';
import { saveWithCustomizer } from './save-with-customizer';
import { saveWithPost } from './save-with-post';
import { saveWithWidgets } from './save-with-widgets';
import { keepUp } from './keep-up';
import { showAtOnce } from '../canvas/show-at-once';

const SAVE_WITH = {
	post: saveWithPost,
	site: saveWithPost,
	widgets: saveWithWidgets,
	customizer: saveWithCustomizer,
};

let hasStarted = false;

/**
 * Has the working text previewed, kept in mind, and published with the screen's own save, until the page is left.
 * Whatever edits the text calls this first. Most pages never do, and need none of this code.
 */
export function startDrafting(): void {
	if ( ! hasStarted ) {
		hasStarted = true;
		SAVE_WITH[ currentScreen() ]();
		followText();
		showAtOnce();
		keepBackup();
		keepUp();
		createRoot( document.createElement( 'div' ) ).render(
			<ErrorBoundary>
				<DraftNotices />
				<PreviewNotice />
			</ErrorBoundary>
		);
	}
}
