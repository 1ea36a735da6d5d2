/**
 * Names what the review cannot compare. The lists here hold what it can, so anything new counts as not checked.
 */
import { __ } from '@wordpress/i18n';
import { isReadable } from '../cascade/is-readable';
import { longhandsOf } from '../cascade/longhands';
import { membersOf, partsIn } from '../css/selector';
import { isAboutWidth, limitsIn } from '../css/widths';
import { NARROWEST } from '../real-page/scenes';
import { sprintf } from '../wordpress/sprintf';
import { STEP, asMedia } from './container-widths';
import { isCompared, isStilled } from './looks';
import type { Touched } from './what-changed';

/** These hold or not by the page's markup alone. */
const STILL_PSEUDO_CLASS =
	/^(?:is|where|not|has|root|scope|host|empty|(?:first|last|only)-(?:child|of-type)|nth-(?:last-)?(?:child|of-type)|lang|dir|any-link|link|disabled|enabled|required|optional|read-(?:only|write)|default)$/;

const COMPARED_PSEUDO_ELEMENT =
	/^(?:::(?:before|after|marker|placeholder|first-line|first-letter|selection|file-selector-button|details-content))?$/;

/** These act only through the values of properties. */
const COMPARED_AT_RULE = /^@(?:property|function|layer|namespace)$/;

function isComparedCondition( condition: string ): boolean {
	const limits = limitsIn( asMedia( condition ) ).map(
		( [ , pixels ] ) => pixels
	);
	switch ( /^@[\w-]+/.exec( condition )?.[ 0 ].toLowerCase() ) {
		case '@media':
			return (
				isAboutWidth(
					condition,
					/prefers-color-scheme:(?:dark|light)/g
				) && limits.every( ( limit ) => ! limit || limit > NARROWEST )
			);
		case '@container':
			return (
				isAboutWidth( asMedia( condition ), /style\(--[^()]*\)/g ) &&
				limits.every(
					( limit, index ) =>
						! index ||
						Math.abs( limit - limits[ index - 1 ]! ) > STEP
				)
			);
		case '@supports':
			return window.CSS.supports( condition.slice( '@supports'.length ) );
		default:
			return /^@scope\b/i.test( condition );
	}
}

const sentencesAbout = ( label: string ) => ( {
	still: sprintf(
		/* translators: %s: a CSS selector or at-rule. */
		__(
			'%s does not show on a page that stands still.',
			'kntnt-global-styles'
		),
		label
	),
	browser: sprintf(
		/* translators: %s: a CSS selector, at-rule or declaration. */
		__(
			'%s is not known to this browser, and may work in another.',
			'kntnt-global-styles'
		),
		label
	),
	condition: sprintf(
		/* translators: %s: a CSS rule with a condition, such as "@media print .card". */
		__(
			'%s has a condition that the review cannot bring about.',
			'kntnt-global-styles'
		),
		label
	),
	kind: sprintf(
		/* translators: %s: a CSS selector, at-rule or declaration. */
		__(
			'%s is of a kind that the review cannot compare.',
			'kntnt-global-styles'
		),
		label
	),
} );

type Reason = keyof ReturnType< typeof sentencesAbout >;

function reasonAgainstRule( {
	selector,
	conditions,
	atRule,
	how,
}: Touched ): Reason | undefined {
	if ( ! selector ) {
		const reason = atRule.endsWith( 'keyframes' ) ? 'still' : 'kind';
		return COMPARED_AT_RULE.test( atRule ) ? undefined : reason;
	}
	if ( ! isReadable( selector ) || ! membersOf( selector ).length ) {
		return 'browser';
	}
	// `:not(:hover)` shows on a still page. But a rule that has got or lost it differs only under the pointer.
	const keepsPlace = how === 'changed' || how === 'uses';
	const needsAction = partsIn( selector ).some(
		( { kind, name, isNegated } ) =>
			kind === 'pseudo-class' &&
			! STILL_PSEUDO_CLASS.test( name ) &&
			! ( isNegated && keepsPlace )
	);
	if ( needsAction ) {
		return 'still';
	}
	if (
		! membersOf( selector ).every( ( { pseudo } ) =>
			COMPARED_PSEUDO_ELEMENT.test( pseudo )
		)
	) {
		return 'kind';
	}
	// A rule that is for a screen too shows there, as long as its conditions are as they were.
	const forScreens = conditions.map( ( each ) =>
		keepsPlace
			? each.replace( /,\s*print\s*$|(?<=^@media)\s+print\s*,/i, '' )
			: each
	);
	return forScreens.every( isComparedCondition ) ? undefined : 'condition';
}

function reasonAgainstDeclaration( declaration: string ): Reason | undefined {
	const names = longhandsOf( declaration ).map( ( { name } ) => name );
	if ( ! names.length ) {
		return 'browser';
	}
	if ( names.some( isStilled ) ) {
		return 'still';
	}
	return names.every(
		( name ) =>
			name.startsWith( '--' ) || name === 'all' || isCompared( name )
	)
		? undefined
		: 'kind';
}

/** A sentence for each of the rules, or of their declarations, that cannot be compared. */
export function doubtsAbout( touched: Touched[] ): string[] {
	const doubts = touched.flatMap( ( rule ) => {
		const reason = reasonAgainstRule( rule );
		if ( reason ) {
			return sentencesAbout( rule.label )[ reason ];
		}
		return ( rule.selector ? rule.declarations : [] ).flatMap(
			( declaration ) => {
				const own = reasonAgainstDeclaration( declaration );
				const property = declaration.split( ':', 1 )[ 0 ]!.trim();
				return own
					? sentencesAbout( `${ rule.label } { ${ property } }` )[
							own
						]
					: [];
			}
		);
	} );
	return [ ...new Set( doubts ) ];
}
