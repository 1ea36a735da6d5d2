/**
 * What can be told of a script's expressions without running it.
 */
import type { AnyNode } from 'acorn';
import { kindIn, type Kind } from './findings';
import { HOLE } from './read-unknown';

/** The names that an expression ends in, such as `.classList.add`. */
export function pathOf( node: AnyNode ): string {
	if ( node.type === 'ChainExpression' ) {
		return pathOf( node.expression );
	}
	if ( node.type === 'MemberExpression' ) {
		return `${ pathOf( node.object ) }.${ node.computed ? ( textOf( node.property ) ?? '?' ) : pathOf( node.property ) }`;
	}
	return node.type === 'Identifier' ? node.name : '';
}

export function textOf( node?: AnyNode ): string | undefined {
	if ( node?.type === 'TemplateLiteral' && ! node.expressions.length ) {
		return node.quasis[ 0 ]!.value.cooked ?? undefined;
	}
	return node?.type === 'Literal' && typeof node.value === 'string'
		? node.value
		: undefined;
}

const PROPERTIES: [ RegExp, string ][] = [
	[ /\.className$|\.classList\.(?:\?|value)$/, 'class' ],
	[ /\.htmlFor$/, 'for' ],
];

/** The attribute that an expression may read from an element, as `link.id` does. */
export function attributeReadBy( node: AnyNode ): string | undefined {
	if (
		node.type === 'CallExpression' &&
		/\.(?:getAttribute|attr|prop)$/.test( pathOf( node.callee ) )
	) {
		return node.arguments.length === 1
			? textOf( node.arguments[ 0 ] )?.toLowerCase()
			: undefined;
	}
	const path = pathOf( node );

	return (
		PROPERTIES.find( ( [ ending ] ) => ending.test( path ) )?.[ 1 ] ??
		/\.(id|rel|title|alt|lang|type)$/.exec( path )?.[ 1 ]
	);
}

export const kindReadBy = ( node: AnyNode ): Kind | undefined =>
	kindIn( attributeReadBy( node ) ?? '' );

/** The expressions that a text is joined from, or nothing if the node joins none. */
export function joinedBy( node: AnyNode ): ( AnyNode | string )[] | undefined {
	if ( node.type === 'TemplateLiteral' && node.expressions.length ) {
		return node.quasis.flatMap( ( { value }, index ) => [
			value.cooked ?? value.raw,
			node.expressions[ index ] ?? '',
		] );
	}
	if (
		( node.type === 'BinaryExpression' && node.operator === '+' ) ||
		( node.type === 'AssignmentExpression' && node.operator === '+=' )
	) {
		return [ node.left, node.right ];
	}
	if (
		node.type === 'CallExpression' &&
		node.callee.type === 'MemberExpression' &&
		pathOf( node.callee ).endsWith( '.concat' )
	) {
		return [ node.callee.object, ...node.arguments ];
	}
}

/** The texts that an expression may give, with a hole for all that is not known. */
export function textsOf( part: AnyNode | string ): string[] {
	if ( typeof part === 'string' ) {
		return [ part ];
	}
	if ( part.type === 'ConditionalExpression' ) {
		return [ part.consequent, part.alternate ].flatMap( textsOf );
	}
	if ( part.type === 'LogicalExpression' ) {
		return [ HOLE, ...textsOf( part.right ) ];
	}

	const parts = joinedBy( part )?.map( textsOf );

	if ( ! parts ) {
		return [ textOf( part ) ?? HOLE ];
	}

	const count = Math.max( ...parts.map( ( { length } ) => length ) );
	// Each alternative comes once. Where several meet, they are holes to each other.
	const isCrowded = parts.filter( ( { length } ) => length > 1 ).length > 1;
	const gap = isCrowded ? HOLE : '';
	return Array.from( { length: count }, ( _, index ) =>
		parts
			.map( ( texts ) =>
				texts.length > 1
					? gap + ( texts[ index ] ?? '' ) + gap
					: texts[ 0 ]
			)
			.join( '' )
	);
}
