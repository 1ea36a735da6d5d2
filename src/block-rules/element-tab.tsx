import { Button } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { CssEditor } from '../code-editor/use-css-editor';
import type { Device } from '../canvas/devices';
import { lastingClasses, nameOf } from '../wordpress/element-name';
import { takeFocus } from '../ui/take-focus';
import type { Subject } from './inspect';
import { RuleInspector } from './rule-inspector';
import { usePolled } from './use-polled';

/** The others are reached by way of these. */
const ANCESTORS_SHOWN = 4;

interface Props {
	editor: CssEditor;
	element: Element | null;
	onPick: ( element: Element ) => void;
	onDevice: ( device: Device ) => void;
	onShowText: () => void;
}

/** From the root down. */
const ancestorsOf = ( { parentElement: parent }: Element ): Element[] =>
	parent ? [ ...ancestorsOf( parent ), parent ] : [];

/** Selects an element by its place, since an attribute on it could change the page. */
function pathTo( element: Element ): string {
	const parent = element.parentElement;
	return parent
		? `${ pathTo( parent ) }>:nth-child(${ [ ...parent.children ].indexOf( element ) + 1 })`
		: ':root';
}

/** The page's scripts may move the element, take it away or change its classes. */
function useSubject( element: Element | null ): Subject | null {
	const selector = usePolled( () =>
		element?.isConnected ? pathTo( element ) : ''
	);
	const classes = usePolled( () =>
		element ? lastingClasses( element ).join( ' ' ) : ''
	);
	return useMemo(
		() =>
			element && selector
				? {
						element,
						selector,
						classes: classes.split( ' ' ).filter( Boolean ),
						parts: ':not(*)',
					}
				: null,
		[ element, selector, classes ]
	);
}

/** The rules of the element that was picked in the site preview. */
export default function ElementTab( {
	editor,
	element,
	onPick,
	onDevice,
	onShowText,
}: Props ): JSX.Element {
	const subject = useSubject( element );
	const focusOnPick = useRefEffect(
		( root: HTMLElement ) => takeFocus( root, () => root.focus() ),
		[ element ]
	);

	if ( ! subject ) {
		return (
			<p>
				{ __(
					'Pick an element in the site preview to see and edit its rules.',
					'kntnt-global-styles'
				) }
			</p>
		);
	}
	const title = nameOf( subject.element );
	return (
		<div
			ref={ focusOnPick }
			role="group"
			aria-label={ title }
			tabIndex={ -1 }
			className="kntnt-global-styles-stack kntnt-global-styles-element"
		>
			<nav
				aria-label={ __( 'Elements around it', 'kntnt-global-styles' ) }
				dir="ltr"
			>
				{ ancestorsOf( subject.element )
					.slice( -ANCESTORS_SHOWN )
					.map( ( ancestor, index ) => (
						<span key={ index }>
							<Button
								variant="link"
								onClick={ () => onPick( ancestor ) }
							>
								{ nameOf( ancestor ) }
							</Button>
						</span>
					) ) }
			</nav>
			<RuleInspector
				editor={ editor }
				subject={ subject }
				title={ title }
				isBlock={ false }
				onDevice={ onDevice }
				onShowText={ onShowText }
			/>
		</div>
	);
}
