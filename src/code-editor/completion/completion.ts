import {
	autocompletion,
	closeCompletion,
	type CompletionSource,
} from '@codemirror/autocomplete';
import { cssCompletionSource } from '@codemirror/lang-css';
import { Prec, type Extension } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import { classesIn } from '../../css/classes';
import { completeNames } from './completion-source';
import { completeValue } from './values';
import type { Workbench } from '../workbench';
import { blocksInBrowser } from '../site-theme';

/** Just after a key, a completion is pending with no list to see. CodeMirror would spend Escape on that. */
function dropUnseenCompletion( view: EditorView ): boolean {
	if ( ! view.dom.querySelector( '.cm-tooltip-autocomplete' ) ) {
		closeCompletion( view );
	}
	return false;
}

/** Completes properties, values, the stylesheet's classes, and its own and the theme's custom properties. */
export function completion( {
	theme,
	variables,
	getSheet,
}: Workbench ): Extension {
	const source: CompletionSource = async ( context ) => {
		const known = await theme;
		const names = completeNames( context, () => {
			variables.read();
			const own = [ ...variables.own.keys() ].map( ( name ) => [
				name,
				variables.lookUp( name ),
			] );
			return {
				classes: [ ...classesIn( getSheet() ).keys() ],
				properties: {
					...variables.ofTheme,
					...Object.fromEntries( own ),
				},
				blocks: [ ...( known?.blocks ?? [] ), ...blocksInBrowser() ],
				escape: window.CSS.escape,
			};
		} );
		if ( names !== undefined ) {
			return names;
		}
		const values = await completeValue( context );
		return values === undefined ? cssCompletionSource( context ) : values;
	};
	return [
		Prec.highest(
			keymap.of( [ { key: 'Escape', run: dropUnseenCompletion } ] )
		),
		autocompletion( { override: [ source ], icons: false } ),
	];
}
