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
import type { Claim } from './claims';

/** A claim on the site, and what selects its element in the canvas when it applies. */
export interface Contender extends Claim {
	selector: string;
}

/** The site's claims on one property of one element. */
export interface Contest {
	/** Those that win in some state or at some width, the strongest first. */
	contenders: Contender[];
	/** What the canvas does about it: the same by itself, the same through rules of ours, or something else. */
	outcome: 'same' | 'copied' | 'differs';
	/** Whether the copies need `!important` to beat the editor's rules. */
	needsImportance: boolean;
}

const SIDE_MARGIN = /^margin-(?:left|right)$/;

const STATE = /:(?:hover|active|focus(?:-visible|-within)?)(?![\w-])/g;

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
			claim.value || claim.rule.css.style.cssText,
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
	const last = /[^\s>+~()]*$/.exec( selector )![ 0 ];
	const own = last.match( STATE ) ?? [];
	const isAllOwn =
		own.length && own.length === selector.match( STATE )?.length;
	return isAllOwn ? `:where(${ own.join( '' ) })` : undefined;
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

export function judge(
	element: Element,
	property: string,
	onSite: Claim[],
	inCanvas: Claim[]
): Contest {
	const [ site, canvas ] = [ decisive( onSite ), decisive( inCanvas ) ];
	const own =
		site.some( ( { isOurs } ) => ! isOurs ) ||
		effectOf( site ) !== effectOf( canvas )
			? selectorFor( element )
			: '';
	const contenders = site.flatMap( ( claim ) => {
		const state = own ? stateFor( claim, element ) : undefined;
		return state === undefined
			? []
			: { ...claim, selector: own + state + claim.member.pseudo };
	} );
	if ( effectOf( site ) === effectOf( canvas ) ) {
		return { contenders, outcome: 'same', needsImportance: false };
	}
	const isInline = !! ( element as HTMLElement ).style?.getPropertyValue(
		property
	);
	return {
		contenders,
		outcome: mustDiffer( element, property, canvas ) ? 'differs' : 'copied',
		needsImportance:
			! isInline && canvas.some( ( { isImportant } ) => isImportant ),
	};
}
