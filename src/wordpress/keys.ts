import { isKeyboardEvent } from '@wordpress/keycodes';

export type AnyKeyEvent = KeyboardEvent | React.KeyboardEvent;

const nativeOf = ( event: AnyKeyEvent ): KeyboardEvent =>
	'nativeEvent' in event ? event.nativeEvent : event;

/** Whether a key belongs to an input method. Safari tells that of the last key by its code alone. */
export const isComposing = ( event: AnyKeyEvent ): boolean =>
	nativeOf( event ).isComposing || event.keyCode === 229;

/** The letter that a key stands for in shortcuts. On a layout without Latin letters it is that of the key's place. */
export const letterOf = ( { key, code }: AnyKeyEvent ): string =>
	/^(?:[ -~]|[A-Z]\w+)$/.test( key ) ? key : code.replace( /^Key/, '' );

/** Core's own test reads the typed letter, so it misses Ctrl+S on a Cyrillic layout. */
export function isShortcut(
	event: AnyKeyEvent,
	modifier: 'primary' | 'primaryShift',
	letter: string
): boolean {
	const { altKey, ctrlKey, metaKey, shiftKey } = event;
	const inLatin = {
		altKey,
		ctrlKey,
		metaKey,
		shiftKey,
		key: ctrlKey || metaKey ? letterOf( event ) : '',
	};
	return (
		! isComposing( event ) &&
		isKeyboardEvent[ modifier ]( inLatin as KeyboardEvent, letter )
	);
}

/** Keeps the keys of an input method from acting in any text field of ours, or in the dialog or form around it. */
export function ignoreCompositionKeys(): void {
	function onKeyDown( event: KeyboardEvent ): void {
		const isInOurField = ( event.target as Element ).matches?.(
			'[class*="kntnt-global-styles-"] :is(input, textarea)'
		);
		if ( isComposing( event ) && isInOurField ) {
			event.stopPropagation();
			if ( event.key === 'Enter' ) {
				event.preventDefault();
			}
		}
	}
	window.addEventListener( 'keydown', onKeyDown, true );
}
