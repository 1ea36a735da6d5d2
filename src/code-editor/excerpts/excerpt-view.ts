import {
	forEachDiagnostic,
	setDiagnostics,
	type Diagnostic,
} from '@codemirror/lint';
import {
	Transaction,
	type ChangeSpec,
	type Extension,
} from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useCallback, useEffect, useState } from '@wordpress/element';
import { difference } from '../../css/changes';
import { madeIn, type Excerpt } from './excerpts';
import { marksIn, signatureOf } from '../problems/problems';
import { ruleEditor } from '../setup';
import type { CssEditor } from '../use-css-editor';
import { excerptStart } from '../workbench';
import { GuardedView } from '../own-input';

const FROM_MAIN = Transaction.remote.of( true );

function passOn( made: Transaction, excerpt: Excerpt, main: EditorView ): void {
	const offset = excerpt.from;
	const changes: ChangeSpec[] = [];
	made.changes.iterChanges( ( from, to, _from, _to, insert ) =>
		changes.push( { from: from + offset, to: to + offset, insert } )
	);
	const { anchor, head } = made.newSelection.main;

	main.dispatch( {
		changes,
		selection: { anchor: anchor + offset, head: head + offset },
		userEvent: made.annotation( Transaction.userEvent ),
		annotations: madeIn.of( excerpt ),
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

/** An editor of one excerpt at a time. */
class ExcerptView {
	readonly view: EditorView;
	private excerpt?: Excerpt;
	private label = '';

	constructor(
		private readonly editor: CssEditor,
		extensions: Extension
	) {
		this.view = new GuardedView( {
			extensions: [
				ruleEditor( editor.aids ),

				excerptStart.of( () => this.excerpt?.from ?? 0 ),
				EditorView.contentAttributes.of( () => ( {
					'aria-label': this.label,
				} ) ),
				extensions,
			],
			dispatchTransactions: ( transactions ) =>
				this.update( transactions ),
		} );
	}

	/** @return Stops showing it. */
	show( excerpt: Excerpt, parent: HTMLElement, label: string ): () => void {
		const { view, editor } = this;
		this.excerpt = excerpt;
		this.label = label;
		view.dispatch( {
			changes: {
				from: 0,
				to: view.state.doc.length,
				insert: this.getText( excerpt ),
			},
			selection: { anchor: 0 },
			annotations: FROM_MAIN,
		} );
		this.markProblems( excerpt );
		parent.append( view.dom );
		excerpt.sync = () => this.sync( excerpt );
		excerpt.sync();
		const stopListening = editor.onMarks( () =>
			this.markProblems( excerpt )
		);
		return () => {
			stopListening();
			// Or the focus would fall to the page, and the next Undo would act on the post.
			if ( view.hasFocus ) {
				parent.closest< HTMLElement >( '[data-shows-text]' )?.focus();
			}
			excerpt.sync = undefined;
			this.excerpt = undefined;
			view.dom.remove();
		};
	}

	private getText( { from, to }: Excerpt ): string {
		return this.editor.view.state.sliceDoc( from, to );
	}

	private update( transactions: readonly Transaction[] ): void {
		this.view.update( transactions );
		for ( const made of transactions ) {
			const isOwn = ! made.annotation( Transaction.remote );
			if (
				this.excerpt &&
				isOwn &&
				( made.docChanged || made.selection )
			) {
				passOn( made, this.excerpt, this.editor.view );
			}
		}
	}

	private sync( excerpt: Excerpt ): void {
		const { view } = this;
		const [ shown, text ] = [
			view.state.doc.toString(),
			this.getText( excerpt ),
		];
		if ( shown !== text ) {
			view.dispatch( {
				changes: difference( shown, text ),
				annotations: FROM_MAIN,
			} );
		}
		if ( excerpt.cursor !== undefined ) {
			const anchor = excerpt.cursor - excerpt.from;
			excerpt.cursor = undefined;
			view.focus();
			// First as much of the whole rule as fits, and then the cursor.
			view.dom.closest( 'li' )?.scrollIntoView( { block: 'nearest' } );
			view.dispatch( { selection: { anchor }, scrollIntoView: true } );
		}
	}

	private markProblems( excerpt: Excerpt ): void {
		const { view } = this;
		const problems = problemsIn( excerpt, this.editor.view );
		if (
			signatureOf( problems ) !== signatureOf( marksIn( view.state ) )
		) {
			view.dispatch( setDiagnostics( view.state, problems ) );
		}
	}
}

/** Shows an excerpt in an element. Gives its view, and a way to take it out again. */
export type ShowExcerpt = (
	excerpt: Excerpt,
	parent: HTMLElement,
	label: string
) => [ EditorView, () => void ];

/** Lends out editors. They are used again, since each new one makes the browser lay out the whole page. */
export function useExcerptViews(
	editor: CssEditor,
	extensions: Extension
): ShowExcerpt {
	const [ spare ] = useState< ExcerptView[] >( [] );
	useEffect(
		() => () => spare.splice( 0 ).forEach( ( { view } ) => view.destroy() ),
		[ spare ]
	);
	return useCallback(
		( excerpt, parent, label ) => {
			const lent = spare.pop() ?? new ExcerptView( editor, extensions );
			const hide = lent.show( excerpt, parent, label );
			const giveBack = (): void => {
				hide();
				spare.push( lent );
			};
			return [ lent.view, giveBack ];
		},
		[ editor, extensions, spare ]
	);
}
