import type { Action, Diagnostic } from '@codemirror/lint';
import { Button } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useEffect, useReducer } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import { useShowMore } from '../../ui/use-show-more';
import { sprintf } from '../../wordpress/sprintf';
import { isProblem, marksIn, type Problems } from './problems';
import { reveal } from '../reveal';
import type { CssEditor } from '../use-css-editor';
import { useSelect } from '@wordpress/data';
import { store } from '../../store';

/** The problems as they were last marked. */
export function useMarks( editor: CssEditor ): Diagnostic[] {
	const read = (): Diagnostic[] =>
		marksIn( editor.view.state ).filter( isProblem );
	const [ marks, update ] = useReducer( read, undefined, read );
	useEffect( () => editor.onMarks( update ), [ editor ] );
	return marks;
}

/** What is to be said where nothing is marked. */
function verdictOf(
	{ isChecked, hasFailed }: Problems,
	isOffline: boolean
): string {
	if ( hasFailed ) {
		return __(
			'Not checked: the checker did not load',
			'kntnt-global-styles'
		);
	}
	if ( isChecked ) {
		return __( 'No problems', 'kntnt-global-styles' );
	}
	return isOffline
		? __( 'Not checked', 'kntnt-global-styles' )
		: __( 'Checking…', 'kntnt-global-styles' );
}

export function ProblemCount( {
	editor,
	isOpen,
	onToggle,
}: {
	editor: CssEditor;
	isOpen: boolean;
	/** Without it, the list cannot be shown now. */
	onToggle?: () => void;
} ): JSX.Element {
	const count = useMarks( editor ).length + editor.problems.unmarked;
	const isOffline = useSelect(
		( select ) => !! select( store ).getPreviewError(),
		[]
	);
	return (
		<span role="status" className="kntnt-global-styles-problems">
			{ count === 0 && verdictOf( editor.problems, isOffline ) }
			{ count > 0 && (
				<Button
					size="small"
					variant="tertiary"
					isDestructive
					disabled={ ! onToggle }
					accessibleWhenDisabled
					aria-expanded={ isOpen }
					onClick={ onToggle }
				>
					{ sprintf(
						/* translators: %d: a number of problems. */
						_n(
							'%d problem',
							'%d problems',
							count,
							'kntnt-global-styles'
						),
						count
					) }
				</Button>
			) }
		</span>
	);
}

/** The problems with their quick fixes. CodeMirror's own panel has those inside options, where Tab does not reach them. */
export function ProblemList( {
	editor: { view },
	marks,
	onClose,
}: {
	editor: CssEditor;
	marks: Diagnostic[];
	onClose: () => void;
} ): JSX.Element {
	const [ shown, showMore ] = useShowMore( marks );
	const focusFirst = useRefEffect(
		( list: HTMLElement ) => list.querySelector( 'button' )?.focus(),
		[]
	);

	/** A mark moves with the text, and is gone if its words are. */
	const placeOf = (
		{ message }: Diagnostic,
		index: number
	): Diagnostic | undefined => {
		const now = marksIn( view.state ).filter( isProblem );
		return now[ index ]?.message === message
			? now[ index ]
			: now.find( ( mark ) => mark.message === message );
	};

	function go( mark: Diagnostic, index: number, action?: Action ): void {
		const place = placeOf( mark, index );
		if ( place ) {
			reveal( view, place.from, action ? place.from : place.to );
			action?.apply( view, place.from, place.to );
		}
	}

	function onKeyDown( event: React.KeyboardEvent ): void {
		if ( event.key === 'Escape' ) {
			event.preventDefault();
			view.focus();
			onClose();
		}
	}

	return (
		<section
			ref={ focusFirst }
			aria-label={ __( 'Problems', 'kntnt-global-styles' ) }
			className="kntnt-global-styles-problem-list"
			onKeyDownCapture={ onKeyDown }
		>
			<ul>
				{ shown.map( ( mark, index ) => (
					<li key={ index }>
						<Button
							variant="link"
							onClick={ () => go( mark, index ) }
						>
							{ sprintf(
								/* translators: %d: a line's number. */
								__( 'Line %d', 'kntnt-global-styles' ),
								view.state.doc.lineAt(
									Math.min( mark.from, view.state.doc.length )
								).number
							) }
						</Button>
						<span>{ mark.message }</span>
						{ mark.actions?.map( ( action ) => (
							<Button
								key={ action.name }
								size="small"
								variant="secondary"
								onClick={ () => go( mark, index, action ) }
							>
								{ action.name }
							</Button>
						) ) }
					</li>
				) ) }
			</ul>
			{ showMore }
		</section>
	);
}
