/**
 * The CSSOM gives no value for the longhands of a shorthand with `var()`. If a longhand follows,
 * as in `border: 1px solid var(--a); border-top: 0`, it does not give the shorthand either.
 * So that is read from the stylesheet's text.
 */
import { applyChanges, inserting } from '../css/changes';
import { readSheet } from '../css/sheet';
import { longhandsOf } from './longhands';
import { rulesIn, type SheetRule } from './sheet-rules';

export type Declaration = [ property: string, value: string ];

const NOTE = '--kntnt-global-styles-';

const fetched = new WeakMap< CSSStyleSheet, string >();
const notedCopies = new WeakMap< CSSStyleSheet, SheetRule[] >();

const setsLonghand = ( [ property ]: Declaration, longhand: string ): boolean =>
	longhandsOf( `${ property }:initial` ).some(
		( { name } ) => name === longhand
	);

function declarationsIn( css: string ): Declaration[] {
	return readSheet( `a{${ css }}` )
		.statements.slice( 1 )
		.map( ( { text } ) => {
			const [ property = '' ] = text.split( ':', 1 );
			return [
				property,
				text
					.slice( property.length + 1 )
					.replace( /!important$/, '' )
					.trim(),
			];
		} );
}

/** A sheet's rules as read anew, with a custom property that repeats each declaration with `var()`. Those keep their text. */
function notedCopyOf( sheet: CSSStyleSheet ): SheetRule[] {
	const text = sheet.href
		? fetched.get( sheet )
		: sheet.ownerNode?.textContent;
	if ( text && ! notedCopies.has( sheet ) ) {
		const notes = readSheet( text ).statements.flatMap(
			( { kind, from, text: own }, index ) =>
				kind === 'declaration' && /^[a-z][^]*var\(/i.test( own )
					? inserting( from, `${ NOTE }${ index }-${ own };` )
					: []
		);
		const copy = new window.CSSStyleSheet();
		copy.replaceSync( applyChanges( text, notes ) );
		notedCopies.set( sheet, rulesIn( copy ).rules );
	}
	return notedCopies.get( sheet ) ?? [];
}

function writtenIn( rule: CSSStyleRule ): Declaration[] {
	const sheet = rule.parentStyleSheet!;
	const { rules } = rulesIn( sheet );
	const own = rules.find( ( { css } ) => css === rule );
	const isAlike = ( { written, isImported }: SheetRule ): boolean =>
		written === own?.written && ! isImported;
	const place = rules.filter( isAlike ).indexOf( own! );
	const twin = notedCopyOf( sheet ).filter( isAlike )[ place ];
	return declarationsIn( twin?.css.style.cssText ?? '' )
		.filter( ( [ property ] ) => property.startsWith( NOTE ) )
		.map( ( [ property, value ] ) => [
			property.slice( NOTE.length ).replace( /^\d+-/, '' ).toLowerCase(),
			value,
		] );
}

/** A longhand of a rule with its value, or else the shorthand that sets it. Gives nothing if neither can be read. */
export function declarationOf(
	rule: CSSStyleRule,
	longhand: string
): Declaration | undefined {
	const { style } = rule;
	const value = style.getPropertyValue( longhand );
	if ( value ) {
		return [ longhand, value ];
	}
	const isIt = ( declaration: Declaration ): boolean =>
		!! declaration[ 1 ] && setsLonghand( declaration, longhand );
	return (
		declarationsIn( style.cssText ).find( isIt ) ??
		writtenIn( rule ).findLast( isIt )
	);
}

/** A rule's declarations as text. Longhands without a value give way to their shorthand. */
export function declarationsOf( rule: CSSStyleRule ): string[] {
	const texts = declarationsIn( rule.style.cssText ).flatMap( ( own ) => {
		const [ property, value ] =
			( own[ 1 ] ? own : declarationOf( rule, own[ 0 ] ) ) ?? [];
		const importance =
			rule.style.getPropertyPriority( own[ 0 ] ) && ' !important';
		return value ? `${ property }: ${ value }${ importance }` : [];
	} );
	return [ ...new Set( texts ) ];
}

/** Fetches the linked stylesheets of a page whose text `declarationOf` may need. */
export async function fetchWrittenValues( doc: Document ): Promise< void > {
	const hasLostValues = ( sheet: CSSStyleSheet ): boolean =>
		rulesIn( sheet ).rules.some( ( { css } ) =>
			/(?:^|; )[a-z-]+: (?: !important)?;/.test( css.style.cssText )
		);
	await Promise.all(
		[ ...doc.styleSheets ]
			.filter(
				( sheet ) =>
					sheet.href &&
					! fetched.has( sheet ) &&
					hasLostValues( sheet )
			)
			.map( async ( sheet ) => {
				// Without it, those values are left out.
				const response = await window
					.fetch( sheet.href! )
					.catch( () => undefined );
				fetched.set( sheet, response?.ok ? await response.text() : '' );
			} )
	);
}
