import { debounce } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';
import { isBlockStyle } from '../wordpress/class-list';
import { canvasDocument } from '../wordpress/canvas-document';

/** A class in a selector as the browser prints it, which is as CSS.escape() spells it. */
const CLASS = /"(?:[^"\\]|\\.)*"|\.((?:\\[\da-f]+ |\\.|[\w\u0080-\uffff-])+)/g;

const scanned = new WeakMap< CSSStyleSheet, Set< string > >();

function collect( rules: CSSRuleList, names: Set< string > ): void {
	for ( const rule of rules as Iterable<
		Partial< CSSStyleRule & CSSImportRule & { start: string; end: string } >
	> ) {
		for ( const [
			,
			name,
		] of `${ rule.selectorText } ${ rule.start } ${ rule.end }`.matchAll(
			CLASS
		) ) {
			names.add( name ?? '' );
		}
		const inner = rule.styleSheet
			? readable( rule.styleSheet )
			: rule.cssRules;
		if ( inner ) {
			collect( inner, names );
		}
	}
}

function readable( sheet: CSSStyleSheet ): CSSRuleList | undefined {
	try {
		return sheet.cssRules;
	} catch {
		// The browser hides the rules of a stylesheet from another origin.
		return undefined;
	}
}

function classesOf( sheet: CSSStyleSheet ): Set< string > {
	let names = scanned.get( sheet );
	if ( ! names ) {
		names = new Set();
		const rules = readable( sheet );
		if ( rules ) {
			collect( rules, names );
			scanned.set( sheet, names );
		}
	}
	return names;
}

const isSheet = ( node: Node | null ): boolean =>
	node?.nodeName === 'STYLE' || node?.nodeName === 'LINK';

/** The classes that no stylesheet in the canvas names. Block styles are WordPress's own business. */
export function useUnknownClasses( classes: string[] ): string[] {
	const [ unknown, setUnknown ] = useState( '' );
	useEffect( () => {
		const candidates = classes.filter( ( name ) => ! isBlockStyle( name ) );
		if ( ! candidates.length ) {
			return;
		}
		const canvas = canvasDocument();
		const check = (): void =>
			setUnknown(
				candidates
					.filter(
						( name ) =>
							! [ ...canvas.styleSheets ].some( ( sheet ) =>
								classesOf( sheet ).has(
									window.CSS.escape( name )
								)
							)
					)
					.join( ' ' )
			);
		// Reading a whole framework at each key would hold the canvas back.
		const checkSoon = debounce( check, 300 );
		// A <style> fires load after each change, as a <link> does once.
		const onLoad = ( { target }: Event ): void => {
			if ( isSheet( target as Node ) ) {
				scanned.delete( ( target as HTMLStyleElement ).sheet! );
				checkSoon();
			}
		};
		check();
		canvas.addEventListener( 'load', onLoad, true );
		return () => {
			checkSoon.cancel();
			canvas.removeEventListener( 'load', onLoad, true );
		};
	}, [ classes ] );
	return unknown.split( ' ' ).filter( ( name ) => classes.includes( name ) );
}
