/** Tells of each element that comes to the admin page or leaves it, and gives the way to stop. */
export function watchPage( onChange: () => void ): () => void {
	const observer = new window.MutationObserver( onChange );
	observer.observe( document.body, { childList: true, subtree: true } );
	return () => observer.disconnect();
}
