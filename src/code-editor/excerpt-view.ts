import { isolateHistory, redo, undo } from '@codemirror/commands';
import {
	forEachDiagnostic,
	setDiagnostics,
	setDiagnosticsEffect,
	type Diagnostic,
} from '@codemirror/lint';
import {
	Transaction,
	type ChangeSpec,
	type Extension,
} from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { difference } from '../text/difference';
import { madeIn, type Excerpt } from './excerpts';
import { ruleEditor } from './setup';
import type { CssEditor } from './use-css-editor';

function passOn( made: Transaction, excerpt: Excerpt, main: EditorView ): void {
	const offset = excerpt.from;
	const changes: ChangeSpec[] = [];
	made.changes.iterChanges( ( from, to, _from, _to, insert ) =>
		changes.push( { from: from + offset, to: to + offset, insert } )
	);
	const { anchor, head } = made.newSelection.main;
	const isolation = made.annotation( isolateHistory );
	main.dispatch( {
		changes,
		selection: { anchor: anchor + offset, head: head + offset },
		userEvent: made.annotation( Transaction.userEvent ),
		annotations: [
			madeIn.of( excerpt ),
			...( isolation ? [ isolateHistory.of( isolation ) ] : [] ),
		],
	} );
}

function problemsIn(
	{ from: start, to: end }: Excerpt,
	main: EditorView
): Diagnostic[] {
	const problems: Diagnostic[] = [];
	forEachDiagnostic( main.state, ( problem, from, to ) => {
		if ( from >= start && to <= end ) {
			problems.push( { ...problem, from: from - start, to: to - start } );
		}
	} );
	return problems;
}

function historyKeys( main: EditorView ): Extension {
	const inMain = ( command: typeof undo ) => (): boolean => command( main );
	return keymap.of( [
		{ key: 'Mod-z', run: inMain( undo ), preventDefault: true },
		{ key: 'Mod-y', run: inMain( redo ), preventDefault: true },
		{ key: 'Mod-Shift-z', run: inMain( redo ), preventDefault: true },
	] );
}

/**
 * Shows an excerpt in an editor of its own.
 *
 * @return The view, and a way to take it down.
 */
export function showExcerpt(
	{ view: main, aids, listen }: CssEditor,
	excerpt: Excerpt,
	{
		parent,
		label,
		extensions,
	}: { parent: HTMLElement; label: string; extensions: Extension }
): [ EditorView, () => void ] {
	const getText = (): string =>
		main.state.sliceDoc( excerpt.from, excerpt.to );
	const view = new EditorView( {
		parent,
		doc: getText(),
		extensions: [
			ruleEditor( aids, label ),
			historyKeys( main ),
			extensions,
		],
		dispatchTransactions( transactions ) {
			view.update( transactions );
			transactions
				.filter( ( each ) => each.docChanged || each.selection )
				.filter( ( each ) => ! each.annotation( Transaction.remote ) )
				.forEach( ( each ) => passOn( each, excerpt, main ) );
		},
	} );

	function markProblems( isNew: boolean ): void {
		const problems = problemsIn( excerpt, main );
		if ( problems.length || ! isNew ) {
			view.dispatch( setDiagnostics( view.state, problems ) );
		}
	}

	excerpt.sync = () => {
		const shown = view.state.doc.toString();
		if ( shown !== getText() ) {
			view.dispatch( {
				changes: difference( shown, getText() ),
				annotations: Transaction.remote.of( true ),
			} );
		}
		if ( excerpt.cursor !== undefined ) {
			const anchor = excerpt.cursor - excerpt.from;
			excerpt.cursor = undefined;
			view.focus();
			view.dispatch( { selection: { anchor }, scrollIntoView: true } );
		}
	};
	excerpt.sync();
	markProblems( true );
	const stop = listen( ( { transactions } ) => {
		const effects = transactions.flatMap( ( each ) => each.effects );
		if ( effects.some( ( effect ) => effect.is( setDiagnosticsEffect ) ) ) {
			markProblems( false );
		}
	} );

	function remove(): void {
		stop();
		excerpt.sync = undefined;
		// Or the focus would fall to the page, and the next Undo would act on the post.
		if ( view.hasFocus ) {
			parent.closest< HTMLElement >( '[data-shows-text]' )?.focus();
		}
		view.destroy();
	}
	return [ view, remove ];
}
