import { forEachDiagnostic, type Action } from '@codemirror/lint';
import type { EditorView, KeyBinding } from '@codemirror/view';
import { speak } from '@wordpress/a11y';
import { __, _n } from '@wordpress/i18n';
import { replacingWords } from '../../css/edits/words';
import type { Findings } from '../../mistakes/checker';
import type { Mistake } from '../../mistakes/mistake';
import { sprintf } from '../../wordpress/sprintf';
import { inMain, type Workbench } from '../workbench';

function mend(
	{ apply }: Workbench,
	{ meant }: Findings,
	mistakes: Mistake[]
): void {
	const changes = mistakes.flatMap( ( { fix } ) => fix?.changes ?? [] );
	if ( ! apply( replacingWords( meant, changes ), { sheet: meant } ) ) {
		return;
	}
	if ( mistakes[ 0 ]?.offer ) {
		speak( __( 'The variable is used now.', 'kntnt-global-styles' ) );
		return;
	}

	speak(
		sprintf(
			/* translators: %d: a number. */
			_n(
				'Mended %d mistake.',
				'Mended %d mistakes.',
				mistakes.length,
				'kntnt-global-styles'
			),
			mistakes.length
		)
	);
}

/**
 * The actions of a mistake: its own fix, and one for all of its kind if there are `alike` more than one.
 * The text may have changed since it was found, so `checkNow` finds it anew.
 */
export function quickFixes(
	{ kind, fix, offer }: Mistake,
	alike: number,
	workbench: Workbench,
	checkNow: () => Findings
): Action[] {
	if ( ! fix ) {
		return [];
	}
	function mendThose( isChosen: ( mistake: Mistake ) => boolean ): void {
		const findings = checkNow();
		mend(
			workbench,
			findings,
			findings.mistakes.filter(
				( each ) => each.kind === kind && each.fix && isChosen( each )
			)
		);
	}
	const one: Action = {
		name: fix.label,
		apply: ( view, from ) =>
			mendThose( ( each ) => each.from === inMain( view, from ) ),
	};
	const all: Action = {
		name:
			offer ??
			sprintf(
				/* translators: %d: a number of mistakes, above one. */
				__( 'Fix all %d of this kind', 'kntnt-global-styles' ),
				alike
			),
		apply: () => mendThose( () => true ),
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
