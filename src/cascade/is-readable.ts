/** Whether the browser can read a selector list. One selector that it cannot voids the whole rule. */
export function isReadable( list: string ): boolean {
	try {
		document.documentElement.matches( list );
		return true;
	} catch {
		return false;
	}
}
