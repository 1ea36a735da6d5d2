import { isolateHistory } from '@codemirror/commands';
import { forEachDiagnostic, type Action } from '@codemirror/lint';
import type { EditorView, KeyBinding } from '@codemirror/view';
import { speak } from '@wordpress/a11y';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { Mistake } from '../../mistakes/mistake';
import { inMain } from '../workbench';

function mend( main: EditorView, mistakes: Mistake[] ): void {
	const changes = mistakes.flatMap( ( { fix } ) => fix?.changes ?? [] );
	main.dispatch( { changes, annotations: isolateHistory.of( 'full' ) } );
	speak(
		sprintf(
			/* translators: %d: a number. */
			_n(
				'Mended %d mistake.',
				'Mended %d mistakes.',
				changes.length,
				'kntnt-global-styles'
			),
			changes.length
		)
	);
}

/**
 * The actions of a mistake: its own fix, and one for all of its kind if there are `alike` more than one.
 * The text may have changed since it was found, so `checkNow` finds it anew.
 */
export function quickFixes(
	{ kind, fix }: Mistake,
	alike: number,
	main: EditorView,
	checkNow: () => Mistake[]
): Action[] {
	if ( ! fix ) {
		return [];
	}
	const ofKind = (): Mistake[] =>
		checkNow().filter( ( each ) => each.kind === kind );
	const one: Action = {
		name: fix.label,
		apply: ( view, from ) =>
			mend(
				main,
				ofKind().filter(
					( each ) => each.from === inMain( view, from )
				)
			),
	};
	const all: Action = {
		name: sprintf(
			/* translators: %d: a number of mistakes, above one. */
			__( 'Fix all %d of this kind', 'kntnt-global-styles' ),
			alike
		),
		apply: () => mend( main, ofKind() ),
	};
	return alike > 1 ? [ one, all ] : [ one ];
}

/** Runs an action of the mistake at the cursor, or else of the first on its line. */
const runAction =
	( pick: ( actions: readonly Action[] ) => Action | undefined ) =>
	( view: EditorView ): boolean => {
		const { head } = view.state.selection.main;
		const line = view.state.doc.lineAt( head );
		const near: { action: Action; from: number; to: number }[] = [];
		forEachDiagnostic( view.state, ( { actions = [] }, from, to ) => {
			const action = pick( actions );
			if ( action && from <= line.to && to >= line.from ) {
				near.push( { action, from, to } );
			}
		} );
		const chosen =
			near.find( ( { from, to } ) => from <= head && head <= to ) ??
			near[ 0 ];
		chosen?.action.apply( view, chosen.from, chosen.to );
		return !! chosen;
	};

export const quickFixKeymap: KeyBinding[] = [
	{
		key: 'Mod-.',
		run: runAction( ( actions ) => actions[ 0 ] ),
		shift: runAction( ( actions ) => actions.at( -1 ) ),
	},
];
