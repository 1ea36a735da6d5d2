import { useRefEffect } from '@wordpress/compose';

/** Keeps the focus in a region when the element that had it goes. Else the next Undo would act on the post. */
export const useFocusKeeper = (): React.Ref< HTMLElement > =>
	useRefEffect( ( region: HTMLElement ) => {
		const doc = region.ownerDocument;
		let last: Element | undefined;
		const onFocus = ( { target }: Event ): void => {
			last = region.contains( target as Node )
				? ( target as Element )
				: undefined;
		};
		const observer = new window.MutationObserver( () => {
			if (
				last?.isConnected === false &&
				doc.activeElement === doc.body
			) {
				region.focus();
			}
		} );
		observer.observe( region, { childList: true, subtree: true } );
		doc.addEventListener( 'focusin', onFocus );
		return () => {
			observer.disconnect();
			doc.removeEventListener( 'focusin', onFocus );
		};
	}, [] );
