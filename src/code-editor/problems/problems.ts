import {
	forEachDiagnostic,
	setDiagnostics,
	setDiagnosticsEffect,
	type Diagnostic,
} from '@codemirror/lint';
import type { EditorState, Text } from '@codemirror/state';
import type { EditorView, ViewUpdate } from '@codemirror/view';
import { select, subscribe } from '@wordpress/data';
import { finished, type Steps } from '../../css/scan';
import { store } from '../../store';
import type { Analysis } from '../../store/types';
import type { Checker, Findings } from '../../mistakes/checker';
import type { Mistake } from '../../mistakes/mistake';
import { ForeignVariables } from './foreign-variables';
import { quickFixes } from './quick-fixes';
import type { Workbench } from '../workbench';
import { isInBrowser } from '../site-theme';
import { inSlices } from '../../ui/slices';
import type { Sheet } from '../../css/sheet';
import { mayHaveTokens } from '../../store/may-have-tokens';

const MOST_MARKS = 500;

const PAUSE_MS = 400;

/** How long the verdict on an earlier text may stand, so that it does not flicker at each key. */
const STALE_MS = 2000;

type TokenCheck = (
	sheet: Sheet,
	foreign: string[] | null
) => Steps< Mistake[] >;

type Source = 'server' | 'checker';
type Mark = Diagnostic & { isFromServer: boolean };

/** The marks where they are now. */
export function marksIn( state: EditorState ): Mark[] {
	const marks: Mark[] = [];
	forEachDiagnostic( state, ( mark, from, to ) =>
		marks.push( { ...( mark as Mark ), from, to } )
	);
	return marks;
}

/** The same for marks that look the same. To set marks closes an open tooltip, so that is done only for news. */
export const signatureOf = ( marks: Diagnostic[] ): string =>
	marks
		.map( ( { from, to, message, actions = [] } ) =>
			[ from, to, message, ...actions.map( ( { name } ) => name ) ].join()
		)
		.sort()
		.join( '\n' );

/** An offer is marked too, and is no problem. */
export const isProblem = ( { severity }: Diagnostic ): boolean =>
	severity !== 'hint';

export const setsMarks = ( { transactions }: ViewUpdate ): boolean =>
	transactions.some( ( { effects } ) =>
		effects.some( ( effect ) => effect.is( setDiagnosticsEffect ) )
	);

/** Marks the problems in the working text. The server finds those of structure and hints, and the checker all others. */
export class Problems {
	/** Whether the checker could not be downloaded. */
	hasFailed = false;
	/** How many mistakes have no mark, since there are too many. */
	unmarked = 0;
	private readonly heard = new Set< Source >();
	/** Those that have not had their say on the text as it is now. */
	private awaited = new Set< Source >();
	private staleTimer?: number;
	private checker?: Checker;
	private checkTokens?: TokenCheck;
	private foreign?: ForeignVariables;
	private isAskingSite = false;
	private analysis?: Analysis;
	private timer?: number;
	/** Ends the check of a text that has changed since. */
	private checking = new window.AbortController();
	private shown?: { doc: Text; signature: string };

	constructor(
		private readonly view: EditorView,
		private readonly workbench: Workbench
	) {}

	/** Whether both have had their say, so that no marks means no problems. */
	get isChecked(): boolean {
		return this.heard.size === 2 && ! this.isAskingSite;
	}

	/** @return Stops marking. */
	start(): () => void {
		const stop = subscribe( () => this.hearServer(), store );
		this.hearServer();
		this.checkAfter( 0 );
		return () => {
			stop();
			this.foreign?.stop();
			clearTimeout( this.timer );
			this.checking.abort();
			this.timer = undefined;
		};
	}

	onChange(): void {
		// After Undo the text may be the analysed one again, without the marks that it had.
		this.analysis = undefined;
		this.awaited = new Set( [ 'server', 'checker' ] );
		clearTimeout( this.staleTimer );
		this.staleTimer = window.setTimeout( () => {
			if ( this.awaited.size && this.timer !== undefined ) {
				this.awaited.forEach( ( source ) =>
					this.heard.delete( source )
				);
				this.setMarks( marksIn( this.view.state ) );
			}
		}, STALE_MS );
		this.hearServer();
		this.checkAfter( PAUSE_MS );
	}

	/** Learns the variables of a new page in the site preview. */
	onNewPage(): void {
		if ( this.foreign?.readCanvas() ) {
			this.checkAfter( 0 );
		}
	}

	private checkAfter( pause: number ): void {
		clearTimeout( this.timer );
		this.checking.abort();
		this.checking = new window.AbortController();
		this.timer = window.setTimeout( () => this.check(), pause );
	}

	private hearServer(): void {
		const analysis = select( store ).getAnalysis();
		// Positions hold for the analysed text only. The marks that are there move along with edits.
		if (
			analysis === this.analysis ||
			analysis?.source !== select( store ).getText()
		) {
			return;
		}
		this.analysis = analysis;
		// By then the view has caught up with the store.
		queueMicrotask( () => {
			if ( analysis.source === select( store ).getText() ) {
				this.show(
					'server',
					analysis.problems
						.filter( ( { block } ) => ! isInBrowser( block ) )
						.map( ( problem ) => ( {
							...problem,
							severity: 'warning',
							isFromServer: true,
						} ) )
				);
			}
		} );
	}

	private async load(): Promise< Checker > {
		const [ { Checker: Loaded, thisBrowser }, theme ] = await Promise.all( [
			import(
				/* webpackChunkName: "lazy-mistakes" */ '../../mistakes/checker'
			),
			this.workbench.theme,
		] );
		this.foreign = theme
			? new ForeignVariables( theme.variable_names )
			: undefined;
		return new Loaded( thisBrowser );
	}

	private async loadTokenCheck(): Promise< TokenCheck > {
		const { checkTokens, thisBrowser } = await import(
			/* webpackChunkName: "lazy-token-tools" */ '../../mistakes/design-tokens'
		);

		return ( sheet, foreign ) =>
			checkTokens(
				sheet,
				select( store ).getTokens(),
				foreign,
				thisBrowser
			);
	}

	private *findMistakes(): Steps< Findings > {
		const sheet = yield* this.workbench.readSheet();
		yield;
		this.workbench.variables.read();
		yield;
		if ( ! this.checker ) {
			return { mistakes: [], meant: sheet };
		}

		const foreign = this.foreign?.names ?? null;
		const { mistakes, meant } = yield* this.checker.check( sheet, foreign );
		const ofTokens = this.checkTokens
			? yield* this.checkTokens( meant, foreign )
			: [];

		return { mistakes: mistakes.concat( ofTokens ), meant };
	}

	private async check(): Promise< void > {
		const { signal } = this.checking;
		this.checker ??= await this.load().catch( () => undefined );
		if ( mayHaveTokens( select ) ) {
			this.checkTokens ??= await this.loadTokenCheck().catch(
				() => undefined
			);
		}
		this.hasFailed =
			! this.checker || ( mayHaveTokens( select ) && ! this.checkTokens );
		const { mistakes } =
			( await inSlices( this.findMistakes(), signal ).catch( ( error ) =>
				signal.aborted ? undefined : Promise.reject( error )
			) ) ?? {};
		if ( ! mistakes ) {
			return;
		}
		const isUndefined = ( { kind }: Mistake ): boolean =>
			kind === 'undefined-variable';
		// A variable is not called unknown until the site has been asked.
		this.isAskingSite =
			mistakes.some( isUndefined ) &&
			( this.foreign!.readCanvas() || this.foreign!.hasMorePages );
		this.markMistakes(
			mistakes.filter(
				( each ) => ! this.isAskingSite || ! isUndefined( each )
			)
		);
		if ( this.isAskingSite ) {
			await this.foreign!.readNextPage();
			if ( ! signal.aborted ) {
				this.checkAfter( 0 );
			}
		}
	}

	private markMistakes( mistakes: Mistake[] ): void {
		const fixable = new Map< string, number >();
		for ( const { kind } of mistakes.filter( ( { fix } ) => fix ) ) {
			fixable.set( kind, ( fixable.get( kind ) ?? 0 ) + 1 );
		}
		this.unmarked = Math.max(
			0,
			mistakes.filter( ( { offer } ) => ! offer ).length - MOST_MARKS
		);
		this.show(
			'checker',
			mistakes
				.toSorted(
					( a, b ) => Number( !! a.offer ) - Number( !! b.offer )
				)
				.slice( 0, MOST_MARKS )
				.map( ( mistake ) => ( {
					from: mistake.from,
					to: mistake.to,
					message: mistake.message,
					severity: mistake.offer ? 'hint' : 'warning',
					actions: quickFixes(
						mistake,
						fixable.get( mistake.kind ) ?? 0,
						this.workbench,
						() => finished( this.findMistakes() )
					),
					isFromServer: false,
				} ) )
		);
	}

	private show( source: Source, marks: Mark[] ): void {
		if ( this.timer === undefined ) {
			return;
		}
		this.heard.add( source );
		this.awaited.delete( source );
		const kept = marksIn( this.view.state ).filter(
			( { isFromServer } ) => isFromServer !== ( source === 'server' )
		);
		const [ ofServer, ofChecker ] =
			source === 'server' ? [ marks, kept ] : [ kept, marks ];
		// Where both object, the checker knows more.
		const isNews = ( { from, to }: Mark ): boolean =>
			! ofChecker.some(
				( mark ) =>
					isProblem( mark ) && mark.from <= to && from <= mark.to
			);
		this.setMarks( [ ...ofChecker, ...ofServer.filter( isNews ) ] );
	}

	private setMarks( all: Mark[] ): void {
		const { doc } = this.view.state;
		// The count of problems is read anew with the marks.
		const signature = [
			signatureOf( all ),
			this.unmarked,
			this.isChecked,
			this.hasFailed,
		].join();
		if ( doc !== this.shown?.doc || signature !== this.shown.signature ) {
			this.shown = { doc, signature };
			this.view.dispatch( setDiagnostics( this.view.state, all ) );
		}
	}
}
