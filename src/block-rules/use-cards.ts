import { debounce } from '@wordpress/compose';
import { useLayoutEffect, useRef, useState } from '@wordpress/element';
import { Excerpts, sourceOf } from '../code-editor/excerpts/excerpts';
import { contains } from '../css/changes';
import { withIndent } from '../css/lines';
import { outlineOf, type Outline } from '../css/outline';
import type { CssEditor } from '../code-editor/use-css-editor';
import { describe, judge, outermost, type Card } from './cards';
import type { Force } from '../cascade/force-states';
import { CANVAS } from '../wordpress/canvas-document';
import { inspect, type Subject } from './inspect';

const PAUSE_MS = 150;

/** A page with a slider never pauses. */
const LONGEST_WAIT_MS = 2000;

/** What can change a verdict without a change of the text or the elements. */
const EVENTS = [ 'pointerover', 'pointerout', 'focusin', 'focusout', 'load' ];

/** While a brace is missing, the tree has the rules after it inside this one. */
const spillsOver = ( { excerpt }: Card, { rules }: Outline ): boolean =>
	rules.some(
		( rule ) =>
			rule.from >= excerpt.from &&
			rule.from < excerpt.to &&
			! contains( excerpt, rule )
	);

function watch( doc: Document, listener: () => void ): () => void {
	const stop = new window.AbortController();
	const options = { capture: true, signal: stop.signal };
	const observer = new window.MutationObserver( listener );
	// Without an iframe the document is the editor's own, and holds the cards too.
	const canvas = doc === document ? doc.querySelector( CANVAS ) : doc;
	observer.observe( canvas ?? doc, {
		subtree: true,
		childList: true,
		attributeFilter: [ 'class', 'style' ],
	} );
	EVENTS.forEach( ( type ) =>
		canvas?.addEventListener( type, listener, options )
	);
	doc.defaultView?.addEventListener( 'resize', listener, options );
	return () => {
		stop.abort();
		observer.disconnect();
	};
}

interface Cards {
	cards: Card[];
	/** The selector of the subject that they were made for, which for one render is the last one. */
	madeFor: string;
	/** Puts the cursor at a position of the text, and tells whether a card has it. */
	goTo: ( position: number ) => boolean;
}

/** The cards of a subject, which follow the text and the canvas. While one is typed in, none comes or goes. */
export function useCards(
	editor: CssEditor,
	subject: Subject,
	force: Force
): Cards {
	const [ made, setMade ] = useState( { cards: [] as Card[], madeFor: '' } );
	const [ excerpts ] = useState( () => new Excerpts() );
	const goTo = useRef< Cards[ 'goTo' ] >( () => false );

	useLayoutEffect( () => {
		let shown: Card[] = [];
		const isTyping = (): boolean =>
			!! editor.view.root.activeElement?.closest(
				'.kntnt-global-styles-rule .cm-editor'
			);

		function update( keepsCards: boolean ): void {
			const outline = outlineOf( editor.getSheet() );
			if (
				! subject.element.ownerDocument.defaultView ||
				( keepsCards &&
					shown.some( ( card ) => spillsOver( card, outline ) ) )
			) {
				return;
			}
			const findings = inspect( outline, subject, force );
			if ( keepsCards ) {
				shown = shown.map( ( card ) => ( {
					...card,
					...judge( card.excerpt, outline, findings ),
				} ) );
			} else {
				const tops = outermost( findings, subject.classes );
				shown = excerpts
					.cover(
						tops.map( ( { rule } ) =>
							withIndent( rule, outline.text )
						)
					)
					.map( ( excerpt, index ) => ( {
						excerpt,
						...describe( tops[ index ]! ),
						...judge( excerpt, outline, findings ),
					} ) );
			}
			setMade( { cards: shown, madeFor: subject.selector } );
		}
		const soon = debounce( () => update( isTyping() ), PAUSE_MS, {
			maxWait: LONGEST_WAIT_MS,
		} );

		goTo.current = ( position ) => {
			update( false );
			return excerpts.focus( position );
		};
		const stopListening = editor.listen( ( change ) => {
			if ( ! change.docChanged ) {
				return;
			}
			excerpts.follow( change );
			if ( sourceOf( change ) ) {
				soon();
				return;
			}
			const wasTyping = isTyping();
			update( false );
			// After Undo the cursor is where the change was.
			if ( wasTyping ) {
				excerpts.focus( change.state.selection.main.head );
			}
		} );
		const stopWatching = watch( subject.element.ownerDocument, soon );
		update( false );
		return () => {
			stopListening();
			stopWatching();
			soon.cancel();
		};
	}, [ editor, subject, force, excerpts ] );

	return { ...made, goTo: ( position ) => goTo.current( position ) };
}
