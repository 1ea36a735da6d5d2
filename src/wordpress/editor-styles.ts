/**
 * Tells the styles that only the editor has from those that the site has too.
 */

import { APPENDER, CANVAS_SCOPE, RICH_TEXT } from './canvas-document';

/** The element in the canvas that holds the outermost blocks. */
export const BLOCK_LIST = '.is-root-container';

/** What the editor draws among the blocks. */
export const EDITOR_TOOLS = `style, ${ APPENDER }, .block-editor-block-list__insertion-point, [data-rich-text-placeholder]`;

const EDITOR_FILE =
	/\/wp-admin\/|\/css\/dist\/(?!block-library\/(?:style|theme|classic|common|elements))|\/blocks\/[^/]+\/editor[.-]/;

/** Of those, the ones that only give a classic theme's canvas a look. */
const LOOK_FILE = /\/wp-admin\/css\/|\/(?:reset|classic)(?:-rtl)?\./;

const EDITOR_CLASS =
	/^(?:(?:block-)?editor-|edit-(?:post|site|widgets)|components-|is-root-container$|rich-text$|wp-admin$|wp-block$)/;

/** What the editor puts on a block while it is worked on. */
const PASSING_CLASS =
	/^(?:is-(?:(?:multi-|partially-)?selected|hovered|highlighted|typing|editing|dragging)|has-(?:child-selected|editable-outline))/;

/** Whether a sheet is one of core's for the editor. */
export const isEditorSheet = ( { href }: CSSStyleSheet ): boolean =>
	EDITOR_FILE.test( href ?? '' );

/** Whether the editor needs a sheet to work: for its outlines, handles and placeholders. */
export const isToolSheet = ( sheet: CSSStyleSheet ): boolean =>
	isEditorSheet( sheet ) && ! LOOK_FILE.test( sheet.href! );

export const isEditorClass = ( name: string ): boolean =>
	EDITOR_CLASS.test( name ) || PASSING_CLASS.test( name );

/** A selector as it was before core scoped it to a canvas that has no iframe. */
export const unscoped = ( selector: string ): string =>
	selector.replaceAll( CANVAS_SCOPE, ':where(body)' );

/** Whether a selector that asks for these classes and attributes can match only the editor's markup. */
export const needsEditor = (
	classes: string[],
	attributes: string[]
): boolean =>
	classes.some( isEditorClass ) ||
	attributes.some( ( name ) => /^data-(?:block|type|align)\b/.test( name ) );

/** Whether a property in a `style` attribute is one that core sets on text that can be typed in. */
export const isSetForTyping = ( element: Element, property: string ): boolean =>
	element.matches( RICH_TEXT ) &&
	/^(?:white-space|text-wrap|min-width)/.test( property );
