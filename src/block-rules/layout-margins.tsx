import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { matches } from '../cascade/matcher';
import { styleOf } from '../cascade/style-of';
import type { Outline } from '../css/outline';
import { membersOf } from '../css/selector';
import { APPENDER } from '../wordpress/canvas-document';
import type { Override } from './foreign/overriding';

const LAYS_OUT = /^display\s*:\s*(?:inline-)?(?:grid|flex)/i;

interface Props {
	element: Element;
	outline: Outline;
	onReset: ( override: Override, declaration: string ) => void;
}

/** A Group's layout gives each child but the first a margin above. In a grid or a row, the first then stands higher. */
export function LayoutMargins( {
	element,
	outline,
	onReset,
}: Props ): JSX.Element | null {
	const [ first, second ] = element.matches(
		'.is-layout-flow, .is-layout-constrained'
	)
		? element.querySelectorAll( `:scope > :not(${ APPENDER })` )
		: [];
	if (
		! second ||
		! /grid|flex/.test( styleOf( element ).display ) ||
		styleOf( first! ).marginTop === styleOf( second ).marginTop
	) {
		return null;
	}
	const ownSelector = ( list: string ): string | undefined =>
		membersOf( list ).find( ( member ) =>
			matches( element, member.element )
		)?.element;
	const rule = outline.rules.findLast(
		( { declarations, selector } ) =>
			declarations.some( ( { from, to } ) =>
				LAYS_OUT.test( outline.text.slice( from, to ) )
			) && ownSelector( selector )
	);
	if ( ! rule ) {
		return null;
	}
	// The rule for the children has been tried, so it needs more weight.
	const plain = `${ ownSelector( rule.selector ) } > *`;
	const selector = outline.rules.some( ( each ) => each.prelude === plain )
		? `:root ${ plain }`
		: plain;
	// A constrained layout also centres its children, which keeps them from filling their cells.
	const reset = element.matches( '.is-layout-constrained' )
		? 'margin: 0 !important'
		: 'margin-block: 0';
	return (
		<div className="kntnt-global-styles-inspector__note">
			<p>
				{ __(
					'WordPress’s layout gives each child but the first a margin above, so the first stands higher in this grid or row.',
					'kntnt-global-styles'
				) }
			</p>
			<Button
				size="small"
				variant="secondary"
				onClick={ () =>
					onReset(
						{
							conditions: rule.conditions,
							selector,
							isImportant: false,
						},
						reset
					)
				}
			>
				{ __( 'Reset the margins', 'kntnt-global-styles' ) }
			</Button>
		</div>
	);
}
