import type { Steps } from '../css/scan';

/** A key that is pressed meanwhile waits no longer than this. */
const SLICE_MS = 8;

/** Unlike a timer, a message is not held back in a hidden tab. */
function nextTask(): Promise< void > {
	const { port1, port2 } = new window.MessageChannel();
	return new Promise( ( resolve ) => {
		port1.onmessage = () => {
			port1.close();
			resolve();
		};
		port2.postMessage( null );
	} );
}

/** Does long work in slices, between which the browser gets to answer keys. It throws once `signal` has aborted. */
export async function inSlices< Result >(
	steps: Steps< Result >,
	signal: AbortSignal
): Promise< Result > {
	for (;;) {
		await nextTask();
		signal.throwIfAborted();
		const deadline = performance.now() + SLICE_MS;
		do {
			const step = steps.next();
			if ( step.done ) {
				return step.value;
			}
		} while ( performance.now() < deadline );
	}
}
