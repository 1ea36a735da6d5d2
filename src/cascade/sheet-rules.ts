/**
 * The style rules of a page or the canvas, as the browser has read them.
 */
import { TOP_LEVEL, enter, layersNamed, type Nesting } from '../css/nesting';
import { walkRules, type AnyRule } from './walk-rules';

export interface SheetRule extends Nesting {
	css: CSSStyleRule;
	/** Its own selector, before any state was forced. */
	written: string;
	/** Whether an `@import` brought it. */
	isImported: boolean;
}

export interface SheetRules {
	rules: SheetRule[];
	layers: string[][];
	/** The variables that `@property` defines. */
	registered: string[];
}

/** The at-rules that a rule puts around what it holds. Its cssText would print all that is inside too. */
function preludesOf( rule: AnyRule ): string[] | undefined {
	const { conditionText, name, layerName, media } = rule;
	const kind = rule.constructor.name.slice( 'CSS'.length, -'Rule'.length );
	if ( kind === 'Import' ) {
		return [
			layerName === null ? '' : `@layer ${ layerName }`,
			media!.mediaText && `@media ${ media!.mediaText }`,
		].filter( Boolean );
	}
	if ( kind === 'LayerBlock' || kind === 'Scope' ) {
		return [
			kind === 'Scope'
				? rule.cssText.split( '{', 1 )[ 0 ]!.trim()
				: `@layer ${ name }`,
		];
	}
	return conditionText === undefined
		? undefined
		: [ `@${ kind.toLowerCase() } ${ conditionText }` ];
}

function read( sheet: CSSStyleSheet ): SheetRules {
	const found: SheetRules = { rules: [], layers: [], registered: [] };
	const media = sheet.media.mediaText.replace( /^all$/, '' );

	function inside( outer: Nesting, prelude: string ): Nesting {
		const nesting = enter( outer, prelude );
		found.layers.push(
			...( nesting.layer === outer.layer ? [] : [ nesting.layer ] )
		);
		return nesting;
	}

	walkRules(
		sheet,
		media ? enter( TOP_LEVEL, `@media ${ media }` ) : TOP_LEVEL,
		( rule, around ) => {
			const kind = rule.constructor.name;
			if ( kind === 'CSSStyleRule' || kind === 'CSSNestedDeclarations' ) {
				const written = rule.selectorText ?? '';
				const nesting = written ? enter( around, written ) : around;
				const isImported = rule.parentStyleSheet !== sheet;
				found.rules.push( {
					...nesting,
					css: rule as CSSStyleRule,
					written,
					isImported,
				} );
				return nesting;
			}
			if ( rule.nameList ) {
				found.layers.push(
					...layersNamed( `@layer ${ rule.nameList.join() }`, around )
				);
			} else if ( kind === 'CSSPropertyRule' ) {
				found.registered.push( rule.name! );
			}
			return preludesOf( rule )?.reduce( inside, around );
		}
	);
	return found;
}

const known = new WeakMap< CSSStyleSheet, SheetRules >();

/** A style element gets a new sheet when its text changes, so each sheet is read once. */
export function rulesIn( sheet: CSSStyleSheet ): SheetRules {
	const found = known.get( sheet ) ?? read( sheet );
	known.set( sheet, found );
	return found;
}
