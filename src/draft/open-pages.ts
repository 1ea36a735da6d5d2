/**
 * Tells the backups of pages that are still open from those that were left behind.
 *
 * A Web Lock is exact, also for a tab that sleeps. Sites without HTTPS have none, so there
 * the pages are asked, and one that does not answer in time counts as closed.
 */

const CHANNEL = 'kntnt-global-styles';
const ROLL_CALL = '?';
const ANSWER_MS = 1000;

const locks = (): LockManager | undefined => window.navigator.locks;

/** Lets other pages know that the backup with this key is in use, until this page is closed. */
export function holdKey( key: string ): void {
	if ( locks() ) {
		locks()?.request( key, () => new Promise( () => {} ) );
		return;
	}
	const channel = new window.BroadcastChannel( CHANNEL );
	channel.onmessage = ( { data } ) =>
		data === ROLL_CALL && channel.postMessage( key );
}

/** The keys that open pages hold, this page's too. */
export async function heldKeys(): Promise< unknown[] > {
	const snapshot = await locks()?.query();
	if ( snapshot ) {
		return snapshot.held?.map( ( { name } ) => name ) ?? [];
	}
	const keys: unknown[] = [];
	const channel = new window.BroadcastChannel( CHANNEL );
	channel.onmessage = ( { data } ) => keys.push( data );
	channel.postMessage( ROLL_CALL );
	await new Promise( ( resolve ) => setTimeout( resolve, ANSWER_MS ) );
	channel.close();
	return keys;
}
