import { Button, RadioControl } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import type { CssEditor } from '../code-editor/use-css-editor';
import { replacingWords } from '../css/edits/words';
import { outlineOf } from '../css/outline';
import { isolated, sprintf } from '../wordpress/sprintf';
import type { SelectorOption } from './selector-options';

/** An option, with the selector that the rule gets for it. That may have a state, or more weight. */
export interface Choice extends SelectorOption {
	written: string;
}

/** An adopted sheet is no element of the page, and is not among the rules that the tab lists. */
function outline(
	doc: Document,
	selector: string
): ( () => void ) | undefined {
	const sheet = doc.defaultView && new doc.defaultView.CSSStyleSheet();
	if ( ! sheet ) {
		return undefined;
	}
	sheet.replaceSync(
		`@layer{${ selector }{outline:2px dashed #d63638!important;outline-offset:-2px!important}}`
	);
	doc.adoptedStyleSheets.push( sheet );
	return () => {
		doc.adoptedStyleSheets = doc.adoptedStyleSheets.filter(
			( each ) => each !== sheet
		);
	};
}

interface Props {
	editor: CssEditor;
	doc: Document;
	/** The rule was written with the first. */
	choices: Choice[];
	onDone: () => void;
}

/** Lets the rule that was just started be for more elements, and outlines those that it is for. */
export function SelectorChoice( {
	editor,
	doc,
	choices,
	onDone,
}: Props ): JSX.Element {
	const [ chosen, setChosen ] = useState( choices[ 0 ]! );
	const findRule = () =>
		outlineOf( editor.getSheet() ).rules.findLast(
			( { prelude } ) => prelude.trim() === chosen.written
		);
	useEffect( () => outline( doc, chosen.selector ), [ doc, chosen ] );
	// After Undo, or an edit of the selector by hand, there is nothing to choose for.
	const isGone = ! findRule();
	useEffect( () => ( isGone ? onDone() : undefined ), [ isGone, onDone ] );

	function choose( selector: string ): void {
		const next = choices.find( ( each ) => each.selector === selector )!;
		const from = findRule()?.from;
		if (
			from !== undefined &&
			editor.apply(
				replacingWords( editor.getSheet(), [
					{
						from,
						to: from + chosen.written.length,
						insert: next.written,
					},
				] )
			)
		) {
			setChosen( next );
		}
	}

	return (
		<div className="kntnt-global-styles-inspector__note">
			<RadioControl
				label={ __( 'The new rule is for', 'kntnt-global-styles' ) }
				selected={ chosen.selector }
				options={ choices.map( ( { selector, count } ) => ( {
					value: selector,
					label: sprintf(
						/* translators: 1: a CSS selector, 2: a number of elements. */
						_n(
							'%1$s (%2$d on this page)',
							'%1$s (%2$d on this page)',
							count,
							'kntnt-global-styles'
						),
						isolated( selector ),
						count
					),
				} ) ) }
				onChange={ choose }
			/>
			<Button size="small" variant="secondary" onClick={ onDone }>
				{ __( 'Done', 'kntnt-global-styles' ) }
			</Button>
		</div>
	);
}
