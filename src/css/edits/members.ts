/**
 * The selectors of a rule's list, as deleting and duplicating a class need to know them.
 */
import type { CssNode, Selector } from 'css-tree';
import { ident } from 'css-tree/utils';
import type { Change, Range } from '../changes';
import { scopeRootOf } from '../nesting';
import {
	argumentsOf,
	endOf,
	parseList,
	specificityOf,
	startOf,
} from '../selector';
import type { Statement } from '../sheet';
import { literalsIn } from '../tokens';

export interface ListMember extends Range {
	/** Whether it matches nothing without one of the classes. `:not(.a)` and `:is(.a, .b)` do not need `a`. */
	isNeeded: boolean;
	/** One that is invalid in some browser voids the whole rule there, so it cannot just leave. */
	isSurelyValid: boolean;
	weight: number;
}

/** What every browser has long accepted. PHP's Selector_Judge has the same list. */
const SAFE_PSEUDO =
	/^(?:hover|focus(?:-within|-visible)?|active|visited|link|target|checked|disabled|enabled|required|optional|valid|invalid|indeterminate|placeholder-shown|empty|root|(?:first|last|only)-(?:child|of-type)|nth-(?:last-)?(?:child|of-type)|not|is|where)$/i;
const SAFE_ENDING =
	/^::?(?:before|after|first-line|first-letter)$|^::(?:placeholder|selection|marker)$/i;

/** `isInNeeded` tells whether `&` stands for what needs one of the classes. */
function needs(
	selector: Selector,
	names: string[],
	isInNeeded: boolean
): boolean {
	return selector.children.some( ( node: CssNode ) => {
		if ( node.type === 'ClassSelector' ) {
			return names.includes( ident.decode( node.name ) );
		}
		if ( node.type === 'IdSelector' ) {
			return names.includes( `#${ ident.decode( node.name ) }` );
		}
		const takesOne =
			node.type === 'PseudoClassSelector' &&
			/^(?:is|where|has|nth-(?:last-)?child)$/i.test( node.name );
		const choices = takesOne ? argumentsOf( node ) : [];
		return (
			( node.type === 'NestingSelector' && isInNeeded ) ||
			( choices.length > 0 &&
				choices.every( ( each ) => needs( each, names, isInNeeded ) ) )
		);
	} );
}

/** A specificity as one number. */
export const weightOf = ( selector: Selector ): number =>
	specificityOf( selector ).reduce( ( sum, count ) => sum * 1000 + count );

/** Whether a list matches nothing without one of some classes. An id is named with its `#`. */
export function needsOneOf( list: string, names: string[] ): boolean {
	const selectors = names.length ? parseList( list ) : [];
	return (
		selectors.length > 0 &&
		selectors.every( ( each ) => needs( each, names, false ) )
	);
}

function isSurelyValid(
	selector: Selector,
	list: string,
	isOutermost = true
): boolean {
	const parts = selector.children.toArray();
	return parts.every( ( node, index ) => {
		const text = node.loc
			? list.slice( startOf( node ), endOf( node ) )
			: '';
		const [ previous, isLast ] = [
			parts[ index - 1 ],
			index === parts.length - 1,
		];
		switch ( node.type ) {
			case 'Combinator':
				return (
					!! previous &&
					previous.type !== 'Combinator' &&
					! isLast &&
					node.name.length === 1
				);
			case 'TypeSelector':
				return (
					! text.includes( '|' ) &&
					( ! previous || previous.type === 'Combinator' )
				);
			case 'IdSelector':
				return ! /^#-?\d/.test( text );
			case 'AttributeSelector':
				return ! node.flags && ! node.name.name.includes( '|' );
			case 'PseudoClassSelector':
			case 'PseudoElementSelector':
				return SAFE_ENDING.test( text )
					? isLast && isOutermost
					: node.type === 'PseudoClassSelector' &&
							SAFE_PSEUDO.test( node.name ) &&
							/^(?:nth|not|is|where)/i.test( node.name ) ===
								!! node.children?.size &&
							argumentsOf( node ).every( ( each ) =>
								isSurelyValid( each, list, false )
							);
			default:
				return (
					node.type === 'ClassSelector' ||
					node.type === 'NestingSelector'
				);
		}
	} );
}

/** A rule's selectors, or the roots of a scope. None, if they are malformed or it is another statement. */
export function membersIn(
	statement: Statement,
	names: string[],
	isInNeeded: boolean
): ListMember[] {
	const { from, text, kind, block } = statement;
	const list = kind === 'rule' ? text : scopeRootOf( text );
	const start = from + ( kind === 'rule' ? 0 : text.indexOf( '(' ) + 1 );
	const isWhole = block && list && ! list.trimEnd().endsWith( ',' );
	return ( isWhole ? parseList( list ) : [] ).map( ( each ) => {
		// A nested selector without & starts with one.
		const isRelative =
			each.children.first?.type === 'Combinator' ||
			! list!.slice( startOf( each ), endOf( each ) ).includes( '&' );
		return {
			from: start + startOf( each ),
			to:
				start +
				startOf( each ) +
				list!.slice( startOf( each ), endOf( each ) ).trimEnd().length,
			isNeeded:
				( isInNeeded && isRelative ) ||
				needs( each, names, isInNeeded ),
			isSurelyValid: isSurelyValid( each, list! ),
			weight: weightOf( each ),
		};
	} );
}

/** Removes some members of a list, each with a comma. The comments between them stay. */
export function thinning(
	css: string,
	members: ListMember[],
	goes: ( member: ListMember ) => boolean
): Change[] {
	const lastKept = members.findLastIndex( ( member ) => ! goes( member ) );
	return members.flatMap( ( member, index ) => {
		if ( ! goes( member ) ) {
			return [];
		}
		const [ from, to ] =
			index < lastKept
				? [ member.from, members[ index + 1 ]!.from ]
				: [ members[ index - 1 ]!.to, member.to ];
		const text = css.slice( from, to );
		const comments = literalsIn( text )
			.filter(
				( range ) =>
					from + range.from >= member.to ||
					from + range.to <= member.from
			)
			.map( ( range ) => text.slice( range.from, range.to ) );
		const gap = text.includes( '\n' ) ? '\n' : ' ';
		const insert = comments
			.map( ( each ) => ( index < lastKept ? each + gap : ` ${ each }` ) )
			.join( '' );
		return { from, to, insert };
	} );
}
