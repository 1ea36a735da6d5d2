import { speak } from '@wordpress/a11y';
import { useEvent } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { styleOf } from '../cascade/style-of';
import { nameOf } from '../wordpress/element-name';

export interface Picking {
	/** What a click or Enter would pick. Null while nothing is being picked. */
	candidate: Element | null;
	toggle: () => void;
	onKeyDown: ( event: KeyboardEvent | React.KeyboardEvent ) => void;
}

/** The page must not act on a click that picks. */
const SILENCED = [
	'pointerdown',
	'pointerup',
	'mousedown',
	'mouseup',
	'click',
] as const;

const isShown = ( element: Element ): boolean =>
	element.getClientRects().length > 0 ||
	[ ...element.children ].some( isShown );

const shownChildren = ( element: Element | null ): Element[] =>
	[ ...( element?.children ?? [] ) ].filter( isShown );

function neighbourOf(
	element: Element,
	key: string
): Element | null | undefined {
	const siblings = shownChildren( element.parentElement );
	const at = siblings.indexOf( element );
	const neighbours: Record< string, Element | null | undefined > = {
		ArrowUp: element.parentElement,
		ArrowDown: shownChildren( element )[ 0 ],
		ArrowLeft: siblings[ at - 1 ],
		ArrowRight: siblings[ at + 1 ],
	};
	return neighbours[ key ];
}

/** These get no click. */
const DISABLED = ':is(button, input, select, textarea):disabled';

/** Follows the pointer down into elements that it passes through, as it does a link that is styled as disabled. */
function passiveAt( element: Element, x: number, y: number ): Element {
	const child = [ ...element.children ].findLast( ( each ) => {
		const { left, right, top, bottom } = each.getBoundingClientRect();
		const isPassive =
			each.closest( '[inert]' ) ||
			styleOf( each ).pointerEvents === 'none';
		return isPassive && left <= x && x < right && top <= y && y < bottom;
	} );
	return child ? passiveAt( child, x, y ) : element;
}

function elementAt( { target, clientX, clientY }: MouseEvent ): Element {
	const element = passiveAt( target as Element, clientX, clientY );
	// An icon is styled as a whole.
	return element.closest( 'svg' ) ?? element;
}

/** Picks an element of a page, by pointer or by keys. Nothing in the page is changed for it. */
export function usePicking(
	doc: Document | null,
	picked: Element | null,
	onPick: ( element: Element ) => void
): Picking {
	const [ pointed, setPointed ] = useState< Element | null >( null );
	const candidate = pointed?.ownerDocument === doc ? pointed : null;
	const isPicking = !! candidate;

	const pick = useEvent( ( element: Element ) => {
		setPointed( null );
		onPick( element );
	} );

	function moveTo( element: Element ): void {
		setPointed( element );
		element.scrollIntoView( { block: 'nearest' } );
		speak(
			`${ nameOf( element ) } ${ ( element as HTMLElement ).innerText?.slice( 0, 60 ) ?? '' }`
		);
	}

	const onKeyDown = useEvent(
		( event: KeyboardEvent | React.KeyboardEvent ) => {
			if (
				! candidate ||
				! /^(?:Arrow|Enter|Escape)/.test( event.key )
			) {
				return;
			}
			event.preventDefault();
			event.stopPropagation();
			if ( event.key === 'Enter' ) {
				pick( candidate );
			} else if ( event.key === 'Escape' ) {
				setPointed( null );
			} else {
				moveTo( neighbourOf( candidate, event.key ) ?? candidate );
			}
		}
	);

	useEffect( () => {
		const view = doc?.defaultView;
		if ( ! isPicking || ! view ) {
			return;
		}
		const stop = new window.AbortController();
		const options = { capture: true, signal: stop.signal };
		function silence( event: MouseEvent ): void {
			event.preventDefault();
			event.stopImmediatePropagation();
			const isDisabled = ( event.target as Element ).closest( DISABLED );
			if ( event.type === ( isDisabled ? 'pointerup' : 'click' ) ) {
				pick( elementAt( event ) );
			}
		}
		SILENCED.forEach( ( type ) =>
			view.addEventListener( type, silence, options )
		);
		view.addEventListener(
			'pointermove',
			( event ) => setPointed( elementAt( event ) ),
			options
		);
		view.addEventListener( 'keydown', onKeyDown, options );
		return () => stop.abort();
	}, [ doc, isPicking, pick, onKeyDown ] );

	function toggle(): void {
		if ( isPicking || ! doc ) {
			setPointed( null );
			return;
		}
		setPointed( picked?.isConnected ? picked : doc.body );
		speak(
			__(
				'Click an element, or move with the arrow keys and press Enter. Escape cancels.',
				'kntnt-global-styles'
			)
		);
	}

	return { candidate, toggle, onKeyDown };
}
