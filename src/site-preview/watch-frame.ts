interface Listeners {
	/** A document has begun to arrive, and is not painted yet. */
	onArrive: ( doc: Document ) => void;
	/** It is null if the browser keeps it from us: the page refused the frame, or has another origin. */
	onLoad: ( doc: Document | null ) => void;
	onLeave: () => void;
}

/**
 * Tells of each document in a frame. No event says that one has begun, so we look before each paint while one is due.
 *
 * @return Stops doing so.
 */
export function watchFrame(
	frame: HTMLIFrameElement,
	{ onArrive, onLoad, onLeave }: Listeners
): () => void {
	let known = frame.contentDocument;
	let request = 0;

	function noticeArrival(): boolean {
		const doc = frame.contentDocument;
		if ( doc === known ) {
			return false;
		}
		known = doc;
		if ( doc ) {
			doc.defaultView?.addEventListener( 'pagehide', leave );
			onArrive( doc );
		}
		return true;
	}

	function awaitArrival(): void {
		window.cancelAnimationFrame( request );
		request = window.requestAnimationFrame(
			() => noticeArrival() || awaitArrival()
		);
	}

	function leave(): void {
		onLeave();
		awaitArrival();
	}

	function load(): void {
		if ( frame.contentDocument?.URL !== 'about:blank' ) {
			window.cancelAnimationFrame( request );
			noticeArrival();
			onLoad( known );
		}
	}

	frame.addEventListener( 'load', load );
	awaitArrival();
	return () => {
		frame.removeEventListener( 'load', load );
		window.cancelAnimationFrame( request );
	};
}
