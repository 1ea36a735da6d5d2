/**
 * Why a setting stays on its block.
 */
import { __ } from '@wordpress/i18n';
import type { Comparison, Difference } from '../real-page/comparison';
import { longhandsOf } from '../cascade/longhands';
import { styleOf } from '../cascade/style-of';
import { STATES } from '../cascade/force-states';
import { DESKTOP, PHONE, TABLET } from '../real-page/scenes';
import { variablesUsedIn } from '../css/variables';
import { sprintf } from '../wordpress/sprintf';
import { staysInItsRule, type Movable } from './movables';
import { carries } from './placing';
import { SUBJECT } from './renderer';

export const wouldChange = ( property: string ): string =>
	sprintf(
		/* translators: %s: a CSS property. */
		__(
			'From a class it would give another %s, since the theme, the layout or the block itself has the last word.',
			'kntnt-global-styles'
		),
		property
	);

export const wouldChangeOthers = (): string =>
	__(
		'Something else on the page would look different without it.',
		'kntnt-global-styles'
	);

/** What can be told from the setting alone. */
export function objectionTo( movable: Movable ): string | undefined {
	const { css, pieces } = movable;
	if ( ! staysInItsRule( movable ) ) {
		return __(
			'It is malformed, and would affect other rules.',
			'kntnt-global-styles'
		);
	}
	if ( /!\s*important/i.test( css ?? JSON.stringify( pieces ) ) ) {
		return __( 'It uses !important.', 'kntnt-global-styles' );
	}
	const dropped = pieces
		.flatMap( ( { declarations } ) => declarations )
		.map( ( each ) => each.join( ': ' ) )
		.find( ( each ) => ! longhandsOf( each ).length );
	if ( dropped ) {
		return sprintf(
			/* translators: %s: a CSS declaration, such as "font-size: 61". */
			__( 'Browsers would ignore “%s”.', 'kntnt-global-styles' ),
			dropped
		);
	}
	return css || pieces.length
		? undefined
		: __(
				'WordPress makes more of it than a class can hold.',
				'kntnt-global-styles'
			);
}

/** A preset's class does nothing where the site lacks the preset, while its variable would void the declaration. */
export function missingPreset(
	{ preset }: Movable,
	element: Element
): string | undefined {
	const [ variable ] = variablesUsedIn( preset ?? '' );
	return variable && ! styleOf( element ).getPropertyValue( variable.name )
		? sprintf(
				/* translators: %s: a CSS variable, such as "--wp--preset--color--base". */
				__(
					'It has no effect on this site, which does not define %s.',
					'kntnt-global-styles'
				),
				variable.name
			)
		: undefined;
}

export const hasNoEffect = (): string =>
	__( 'It has no effect on this site.', 'kntnt-global-styles' );

export const cannotBeChecked = (): string =>
	__(
		'The page looks the same without it, so the move cannot be checked.',
		'kntnt-global-styles'
	);

/**
 * Whether the page shows that a setting is taken off, in its markup or its looks.
 * The class's rules must not be in the page.
 */
export function isMissed( movable: Movable, comparison: Comparison ): boolean {
	const { sets, path, pieces } = movable;
	const isItsOwn = ( { property, before }: Difference ): boolean =>
		sets.test( property ) ||
		( path[ 1 ] === 'blockGap' &&
			property === 'margin-top' &&
			! before?.matches( SUBJECT ) );
	const scenes = [ DESKTOP, TABLET, PHONE ].flatMap( ( width ) =>
		[ undefined, ...STATES ].map( ( state ) => ( { width, state } ) )
	);
	const isPlain = pieces.every(
		( { device, state } ) => ! device && ! state
	);
	return (
		comparison.pairs.some( ( pair ) => carries( movable, pair ) ) ||
		scenes
			.slice( 0, isPlain ? 1 : undefined )
			.some( ( scene ) =>
				comparison.inSubject( [ scene ] ).some( isItsOwn )
			)
	);
}
