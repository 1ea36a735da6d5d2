/** Focuses the content of a tab. Someone who moves through the tabs by arrow keys keeps the focus there. */
export function takeFocus( content: HTMLElement, focus: () => void ): void {
	const isOnTabs = content.ownerDocument.activeElement?.matches(
		'.kntnt-global-styles-workspace [role="tab"]:focus-visible'
	);
	if ( ! isOnTabs ) {
		focus();
	}
}
