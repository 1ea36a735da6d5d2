/**
 * How much of a page must be compared. That is all of it, unless the change is proven plain.
 *
 * A plain change alters nothing but style rules that the browser can read, outside any condition other than
 * `@media` and `@supports`. Such a rule reaches only what it selects and what is inside that. There it sets only
 * its own properties, and through its variables those that use them.
 */
import { isReadable } from '../cascade/is-readable';
import { longhandsIn, longhandsOf, type Longhand } from '../cascade/longhands';
import type { SheetRule } from '../cascade/sheet-rules';
import { membersOf } from '../css/selector';
import { T, tokensOf } from '../css/tokens';
import type { PageFrame } from '../real-page/page-frame';
import type { Touched, WhatChanged } from './what-changed';

export const isPlainCondition = ( condition: string ): boolean =>
	/^@(?:media|supports)\b/i.test( condition );

const isPlainRule = ( { selector, conditions }: Touched ): boolean =>
	!! selector &&
	membersOf( selector ).length > 0 &&
	isReadable( selector ) &&
	conditions.every( isPlainCondition );

export const isChanged = ( { how }: Touched ): boolean => how !== 'uses';

/** The longhands that some rules set. */
export const declaredBy = ( touched: Touched[] ): string[] => [
	...new Set(
		touched
			.flatMap( ( { declarations } ) =>
				declarations.flatMap( longhandsOf )
			)
			.map( ( { name } ) => name )
	),
];

export const isPlain = ( { touched, isExplained }: WhatChanged ): boolean =>
	isExplained && touched.filter( isChanged ).every( isPlainRule );

/** A value is free of some variables if each name in it is plainly that of another. Where the browser hides the value, it may not be. */
function mayUse( { value }: Longhand, variables: Set< string > ): boolean {
	return (
		! value ||
		( /--|\\/.test( value ) &&
			tokensOf( value ).some(
				( { type, text, inside } ) =>
					( type === T.Ident || type === T.Function ) &&
					/^--|\\/.test( text ) &&
					( inside?.text !== 'var(' ||
						type === T.Function ||
						text.includes( '\\' ) ||
						variables.has( text ) )
			) )
	);
}

function hasUnreadSheet( { styleSheets }: Document ): boolean {
	const isUnread = ( sheet: CSSStyleSheet | null ): boolean => {
		try {
			return [ ...( sheet?.cssRules ?? [] ) ].some(
				( rule ) =>
					'styleSheet' in rule &&
					isUnread( rule.styleSheet as CSSStyleSheet )
			);
		} catch {
			return true;
		}
	};
	return [ ...styleSheets ].some( isUnread );
}

/** An attribute in an SVG can use a variable without any declaration. */
const hidesDeclarations = ( doc: Document ): boolean =>
	hasUnreadSheet( doc ) ||
	[ ...doc.querySelectorAll( 'svg' ) ].some( ( { outerHTML } ) =>
		outerHTML.includes( 'var(' )
	);

/**
 * The properties that anything on a page declares, under any of some texts. No other can be the first to change,
 * since it gets its value from the browser or from one of these. Nothing is returned if that cannot be read.
 */
export async function declaredOn(
	frame: PageFrame,
	texts: string[]
): Promise< string[] | undefined > {
	const names = new Set< string >();
	const add = ( style?: CSSStyleDeclaration ): void => {
		for ( const name of style ?? [] ) {
			names.add( name );
		}
	};
	for ( const text of texts ) {
		await frame.show( text );
		if ( hidesDeclarations( frame.doc ) ) {
			return undefined;
		}
		frame
			.rulesOf(
				( sheet ) => sheet === frame.ourSheet || text === texts[ 0 ]
			)
			.forEach( ( { css } ) => add( css.style ) );
	}
	frame.doc
		.querySelectorAll< HTMLElement >( '[style]' )
		.forEach( ( { style } ) => add( style ) );
	return [ ...names ];
}

export interface VariableUsers {
	/** The properties that may follow the variables, or nothing if any may. */
	properties?: string[];
	/** The theme's and plugins' rules that name one. */
	theirs: SheetRule[];
}

/** What on a page uses some variables, however indirectly. The theme, a plugin or a block's own style may. */
export function usersOf( frame: PageFrame, changed: string[] ): VariableUsers {
	if ( ! changed.length ) {
		return { properties: [], theirs: [] };
	}
	const { doc, rules, ourSheet } = frame;
	const styles = [
		...rules.map( ( rule ) => ( { rule, style: rule.css.style } ) ),
		...[ ...doc.querySelectorAll< HTMLElement >( '[style]' ) ].map(
			( { style } ) => ( { rule: undefined, style } )
		),
	]
		.map( ( { rule, style } ) => ( {
			rule,
			style,
			text: style?.cssText ?? '',
		} ) )
		.filter( ( { text } ) => /--|\\|: [;!]/.test( text ) );
	const variables = new Set( changed );
	const properties = new Set< string >();
	const theirs = new Set< SheetRule >();
	for ( let known = 0; known < variables.size; ) {
		known = variables.size;
		for ( const { rule, style, text } of styles ) {
			const isNamed = [ ...variables ].some( ( name ) =>
				text.includes( name )
			);
			// The text leaves out a shorthand that a longhand follows, and does not say what a function reads.
			const mayHide = /\\|: [;!]|--[\w-]+\(/.test( text );
			const users =
				isNamed || mayHide
					? longhandsIn( style ).filter( ( each ) =>
							mayUse( each, variables )
						)
					: [];
			users.forEach( ( { name, value } ) =>
				name.startsWith( '--' )
					? value && variables.add( name )
					: properties.add( name )
			);
			if (
				rule &&
				isNamed &&
				users.length &&
				rule.css.parentStyleSheet !== ourSheet
			) {
				theirs.add( rule );
			}
		}
	}
	const isKnown =
		! hidesDeclarations( doc ) &&
		! rules.some( ( { conditions } ) =>
			conditions.some(
				( each ) => each.includes( '--' ) && ! isPlainCondition( each )
			)
		);
	return {
		properties: isKnown ? [ ...properties ] : undefined,
		theirs: [ ...theirs ],
	};
}
