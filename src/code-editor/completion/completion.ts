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
import { select } from '@wordpress/data';
import { KINDS } from '../../css/design-tokens';
import { store } from '../../store';
import type { Variables } from '../variables/variables';

/** Just after a key, a completion is pending with no list to see. CodeMirror would spend Escape on that. */
function dropUnseenCompletion( view: EditorView ): boolean {
	if ( ! view.dom.querySelector( '.cm-tooltip-autocomplete' ) ) {
		closeCompletion( view );
	}
	return false;
}

/** Variables whose value fits come first, and of those the tokens that are meant for the property. */
function rankOf(
	variables: Variables,
	name: string,
	property: string,
	earlier: string
): number {
	const value = variables.resolve( `var(${ name })` );
	const before = variables.resolve( earlier );

	// The browser accepts anything that has an unknown variable in it.
	const fits =
		! value.includes( 'var(' ) &&
		[ before.includes( 'var(' ) ? '' : before, '' ].some( ( start ) =>
			window.CSS.supports( property, start + value )
		);
	const isMeant = select( store )
		.getTokens()
		.some(
			( { variable, kind } ) =>
				variable === name && KINDS[ kind ]!.test( property )
		);

	return fits ? 50 + 25 * Number( isMeant ) : 0;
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
				rank: ( name, property, earlier ) =>
					rankOf( variables, name, property, earlier ),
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
