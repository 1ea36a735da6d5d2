/**
 * A card is a small CodeMirror view of a range. It passes each change to the main view.
 */
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { useRefEffect } from '@wordpress/compose';
import { useLayoutEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ShowExcerpt } from '../code-editor/excerpts/excerpt-view';
import { spoken } from '../wordpress/sprintf';
import type { Card } from './cards';
import { VerdictList, type VerdictProps } from './verdict-list';

const STRUCK = Decoration.mark( { tagName: 'del' } );
const DIMMED = Decoration.mark( { class: 'kntnt-global-styles-rule__idle' } );

const setMarks = StateEffect.define< DecorationSet >();

/** Strikes and dims parts of a card's text. */
export const marks = StateField.define< DecorationSet >( {
	create: () => Decoration.none,
	update: ( old, { effects, changes } ) =>
		effects.find( ( effect ) => effect.is( setMarks ) )?.value ??
		old.map( changes ),
	provide: ( field ) => EditorView.outerDecorations.from( field ),
} );

interface Props extends VerdictProps {
	show: ShowExcerpt;
	card: Card;
}

export function RuleCard( {
	show,
	card,
	...verdictProps
}: Props ): JSX.Element {
	const { excerpt, text, struck, dimmed, selector, context } = card;
	const view = useRef< EditorView >();
	const label = spoken(
		/* translators: %s: a CSS selector. */
		__( 'Rule %s', 'kntnt-global-styles' ),
		[ ...context, selector ].join( ' ' )
	);
	const host = useRefEffect(
		( parent: HTMLElement ) => {
			const [ made, remove ] = show( excerpt, parent, label );
			view.current = made;
			return remove;
		},
		[ show, excerpt, label ]
	);

	useLayoutEffect( () => {
		const state = view.current?.state;
		const ranges = [
			...struck.map( ( { from, to } ) => STRUCK.range( from, to ) ),
			...dimmed.map( ( { from, to } ) => DIMMED.range( from, to ) ),
		];
		if (
			state?.doc.toString() === text &&
			( ranges.length || state.field( marks ).size )
		) {
			view.current?.dispatch( {
				effects: setMarks.of( Decoration.set( ranges, true ) ),
			} );
		}
	}, [ text, struck, dimmed, label ] );

	return (
		<li
			tabIndex={ -1 }
			className={ `kntnt-global-styles-rule${ card.isActive ? '' : ' is-dimmed' }` }
		>
			{ context.map( ( prelude, depth ) => (
				<code
					key={ depth }
					dir="ltr"
					className="kntnt-global-styles-rule__context"
				>
					{ prelude }
				</code>
			) ) }
			<div ref={ host } dir="ltr" className="kntnt-global-styles-code" />
			<VerdictList verdicts={ card.verdicts } { ...verdictProps } />
			{ ! card.isActive && (
				<p className="kntnt-global-styles-help">
					{ __( 'Does not apply now.', 'kntnt-global-styles' ) }
				</p>
			) }
		</li>
	);
}
