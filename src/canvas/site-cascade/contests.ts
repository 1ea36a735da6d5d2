/**
 * Compares how a property of ours fares on the site with how it fares in the canvas.
 */
import {
	ANY_BLOCK,
	clientIdAround,
	blockSelector,
} from '../../wordpress/canvas-document';
import {
	BLOCK_LIST,
	isToolSheet,
	unscoped,
} from '../../wordpress/editor-styles';
import type { RuleClaim as Claim } from '../../cascade/cascade';
import { declarationOf } from '../../cascade/written-values';
import { isState } from '../../css/selector';

/** A claim on the site, and what selects its element in the canvas when it applies. */
export interface Contender extends Claim {
	selector: string;
}

/** A property of an element that the canvas must be given the site's claims for. */
export interface Contest {
	/** Those that win in some state or at some width, the strongest first. */
	contenders: Contender[];
	/** Whether the copies need `!important` to beat the editor's rules. */
	needsImportance: boolean;
}

const SIDE_MARGIN = /^margin-(?:left|right)$/;

const hasState = ( { member }: Claim ): boolean =>
	member.element !== member.anyState;

const isAlways = ( claim: Claim ): boolean =>
	! claim.rule.conditions.length && ! hasState( claim );

/** What is weaker than all of ours, or than a claim that always applies, decides nothing. */
function decisive( claims: Claim[] ): Claim[] {
	const down = claims.slice(
		0,
		claims.findLastIndex( ( { isOurs } ) => isOurs ) + 1
	);
	const always = down.findIndex( isAlways );
	return always < 0 ? down : down.slice( 0, always + 1 );
}

/** The longhands of a shorthand with a var() have no values of their own. */
const effectOf = ( claims: Claim[] ): string =>
	JSON.stringify(
		claims.map( ( claim ) => [
			claim.value ||
				( declarationOf( claim.rule.css, claim.name ) ??
					claim.rule.css.style.cssText ),
			claim.rule.conditions,
			hasState( claim ) && unscoped( claim.member.element ),
		] )
	);

/** Selects one element by its block, since an attribute of ours could end up in the content. */
function selectorFor( element: Element ): string | undefined {
	const clientId = element.matches( ANY_BLOCK ) && clientIdAround( element );
	const parent = element.parentElement;
	if ( clientId || ! parent ) {
		return clientId ? blockSelector( clientId ) : undefined;
	}
	const outer = selectorFor( parent );
	const place = [ ...parent.children ].indexOf( element ) + 1;
	return outer && `${ outer }>:nth-child(${ place })`;
}

/** What the element must match for a claim to apply. Nothing, if that is a state of an element which only the site has. */
function stateFor( claim: Claim, element: Element ): string | undefined {
	const { anyState, element: selector } = claim.member;
	if ( ! hasState( claim ) ) {
		return '';
	}
	if ( element.matches( anyState ) ) {
		return `:where(${ selector })`;
	}
	const states = claim.member.parts.filter( isState );
	return states.every( ( { isOfSubject } ) => isOfSubject )
		? `:where(${ states.map( ( { name } ) => `:${ name }` ).join( '' ) })`
		: undefined;
}

/**
 * The editor needs some rules to work. And it limits and centres each outermost
 * block by itself, where the site does that with an element around them all.
 */
function mustDiffer(
	element: Element,
	property: string,
	inCanvas: Claim[]
): boolean {
	const rivals = inCanvas.filter( ( { isOurs } ) => ! isOurs );
	const isOutermost = !! element.parentElement?.matches( BLOCK_LIST );
	const isOfTools = ( claim: Claim ): boolean =>
		isAlways( claim ) && isToolSheet( claim.rule.css.parentStyleSheet! );
	const keepsTheColumn = ( { value }: Claim ): boolean =>
		isOutermost &&
		( property === 'max-width' ||
			( SIDE_MARGIN.test( property ) && value === 'auto' ) );
	return rivals.some(
		( claim ) => isOfTools( claim ) || keepsTheColumn( claim )
	);
}

/** Gives nothing where the canvas does as the site by itself, or must not. */
export function judge(
	element: Element,
	property: string,
	onSite: Claim[],
	inCanvas: Claim[]
): Contest | undefined {
	const [ site, canvas ] = [ decisive( onSite ), decisive( inCanvas ) ];
	if (
		effectOf( site ) === effectOf( canvas ) ||
		mustDiffer( element, property, canvas )
	) {
		return undefined;
	}
	const own = selectorFor( element );
	const contenders = site.flatMap( ( claim ) => {
		const state = own ? stateFor( claim, element ) : undefined;
		return state === undefined
			? []
			: { ...claim, selector: own + state + claim.member.pseudo };
	} );
	const isInline = !! ( element as HTMLElement ).style?.getPropertyValue(
		property
	);
	return {
		contenders,

		needsImportance:
			! isInline && canvas.some( ( { isImportant } ) => isImportant ),
	};
}
