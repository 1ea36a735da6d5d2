import { useRefEffect } from '@wordpress/compose';
import type { CssEditor } from './use-css-editor';

export function CodeTab( { editor }: { editor: CssEditor } ): JSX.Element {
	const host = useRefEffect(
		( element: HTMLElement ) => {
			element.append( editor.view.dom );
			// Someone who moves through the tabs by arrow keys keeps the focus there.
			if (
				! element.ownerDocument.activeElement?.matches(
					'[role="tab"]:focus-visible'
				)
			) {
				editor.view.focus();
			}
		},
		[ editor ]
	);

	return <div ref={ host } dir="ltr" className="kntnt-global-styles-code" />;
}
