import { useRefEffect } from '@wordpress/compose';
import { nameOf } from '../wordpress/element-name';

/** A box over an element of the framed page. It lies outside the frame, so that no selector there can notice it. */
export function Highlight( {
	element,
	kind,
}: {
	element: Element;
	kind: 'picked' | 'candidate' | 'changed';
} ): JSX.Element {
	// Scrolling, typing and the page's scripts all move the element, so it is measured before each paint.
	const follow = useRefEffect(
		( box: HTMLElement ) => {
			let request = 0;
			function measure(): void {
				const { left, top, width, height } =
					element.getBoundingClientRect();
				box.style.cssText = `left:${ left }px;top:${ top }px;width:${ width }px;height:${ height }px;--top:${ top }px`;
				request = window.requestAnimationFrame( measure );
			}
			measure();
			return () => window.cancelAnimationFrame( request );
		},
		[ element ]
	);

	return (
		<div
			ref={ follow }
			aria-hidden
			className={ `kntnt-global-styles-highlight is-${ kind }` }
		>
			{ kind === 'candidate' && (
				<code dir="ltr">{ nameOf( element ) }</code>
			) }
		</div>
	);
}
