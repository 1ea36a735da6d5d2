/**
 * Finds the names in a script. A string is understood only where it is handed straight to an API that takes names.
 */
import { parse, type AnyNode, type CallExpression, type Options } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { BACKSLASHES, readThrough } from './escapes';
import {
	keep,
	keepAll,
	kindIn,
	listed,
	moved,
	type Finding,
	type Kind,
	type Reader,
} from './findings';
import { readDeclarations, readSelector, readValue } from './read-css';
import { WORD, readUnknown } from './read-unknown';
import {
	attributeReadBy,
	joinedBy,
	kindReadBy,
	pathOf,
	textOf,
	textsOf,
} from './expressions';

const asClasses: Reader = ( text ) => listed( text, 'class', 'script' );
const asSelector: Reader = ( text ) => readSelector( text, 'script' );
const asValue: Reader = ( text ) => readValue( text, 'script' );
const asStyle: Reader = ( text ) => readDeclarations( text, 'script' );

/** By how a call ends, the readers of its arguments. */
const CALLS: [ RegExp, Reader[] ][] = [
	[
		/\.(?:querySelector(?:All)?|closest|matches|\w+MatchesSelector)$/,
		[ asSelector ],
	],
	[ /\.getElementById$/, [ ( text ) => listed( text, 'id', 'script' ) ] ],
	[
		/\.(?:getElementsByClassName|classList\.(?:toggle|contains)|(?:add|remove|toggle|has)Class)$/,
		[ asClasses ],
	],
	[
		/\.classList\.(?:add|remove|replace)$/,
		Array< Reader >( 20 ).fill( asClasses ),
	],
	[
		/\.(?:setProperty|removeProperty|getPropertyValue|getPropertyPriority)$/,
		[ asValue, asValue ],
	],
];

/** A snippet, such as a tag manager's, loads its script by such a string. */
const SCRIPT_ADDRESS = /^(?:https?:)?\/\/[^/\s]+\/\S*\.m?js(?:\?\S*)?$/;

const SEARCHES =
	/^(?:indexOf|lastIndexOf|includes|startsWith|endsWith|split|replace|replaceAll|match|matchAll|search|RegExp)$/;
const CUTS = /^(?:slice|substr|substring|charAt|at)$/;

function argumentReader(
	call: CallExpression,
	index: number,
	text: string
): Reader | undefined {
	const path = pathOf( call.callee );
	if ( path.endsWith( '.setAttribute' ) && index === 1 ) {
		const attribute = textOf( call.arguments[ 0 ] ) ?? '';
		const kind = kindIn( attribute );
		const asNames: Reader | undefined =
			kind &&
			( ( list ) => listed( list, kind, 'script', attribute === 'id' ) );
		return attribute === 'style' ? asStyle : asNames;
	}
	if ( /^(?:\$|jQuery)$/.test( path ) ) {
		return index === 0 && /^[a-z]*[.#][^<]*$/.test( text )
			? asSelector
			: undefined;
	}
	return CALLS.find( ( [ ending ] ) => ending.test( path ) )?.[ 1 ][ index ];
}

/** How a string is used, if that is plain. `path` leads from the program to the string. */
function plainReader( path: AnyNode[], text: string ): Reader | undefined {
	const [ parent, node ] = path.slice( -2 ) as [ AnyNode, AnyNode ];

	switch ( parent.type ) {
		case 'ConditionalExpression':
			return parent.test === node
				? undefined
				: plainReader( path.slice( 0, -1 ), text );
		case 'LogicalExpression':
			return plainReader( path.slice( 0, -1 ), text );
		case 'CallExpression':
			return argumentReader(
				parent,
				( parent.arguments as AnyNode[] ).indexOf( node ),
				text
			);
		case 'BinaryExpression':
			return /^[!=]=/.test( parent.operator ) &&
				[ parent.left, parent.right ].some(
					( side ) => kindReadBy( side ) === 'class'
				)
				? asClasses
				: undefined;
		case 'AssignmentExpression': {
			const target =
				parent.operator === '=' || /^\s/.test( text )
					? pathOf( parent.left )
					: '';
			if ( /\.style\.\w+$/.test( target ) ) {
				return target.endsWith( '.cssText' ) ? asStyle : asValue;
			}
			return target.endsWith( '.className' ) ? asClasses : undefined;
		}
	}
}

function readJoined( node: AnyNode, isOutermost: boolean ): Finding[] {
	const hasText = node.type === 'TemplateLiteral';
	const isAddedToClasses =
		node.type === 'AssignmentExpression' &&
		kindReadBy( node.left ) === 'class' &&
		/^\s/.test( textOf( node.right ) ?? '' );
	const texts =
		( isOutermost || hasText ) && ! isAddedToClasses ? textsOf( node ) : [];

	return texts.flatMap( ( text ) => readUnknown( text, 'string' ) );
}

/** What a search for a text, or for a regular expression, could find. Of a text that is not known to be a name, short pieces tell nothing. */
function searchedFor( text: string, kind?: Kind ): Finding[] {
	const words =
		text
			.replace( /\\[a-z]|\[[^\]]*\]/gi, ' ' )
			.replaceAll( '\\-', '-' )
			.match( WORD ) ?? [];

	const match = /^\^\((?:\?:)?[\w|-]*\)\$$|^\^[\w-]*\$$/.test( text )
		? 'whole'
		: 'within';

	return words
		.filter( ( word ) => kind || /[a-z]{3}|[a-z][-_]/i.test( word ) )
		.map( ( word ) => keep( word, 'built', 0, { match, kind } ) );
}

function readCall( {
	callee,
	arguments: [ first, second ],
}: CallExpression ): Finding[] {
	const method = pathOf( callee ).split( '.' ).at( -1 )!;
	const kind =
		callee.type === 'MemberExpression'
			? kindReadBy( callee.object )
			: undefined;
	const text = textOf( first );

	if (
		kind &&
		( CUTS.test( method ) ||
			( kind === 'id' && SEARCHES.test( method ) && text === undefined ) )
	) {
		return [ keepAll( kind, 'built', 0 ) ];
	}
	// A replacement becomes a part of the result.
	const pieces = [
		text,
		method.startsWith( 'replace' ) ? textOf( second ) : undefined,
	];
	return SEARCHES.test( method ) &&
		! pathOf( callee ).endsWith( '.classList.replace' )
		? pieces.flatMap( ( piece = '' ) => searchedFor( piece, kind ) )
		: [];
}

/** Whether an id becomes more than a way back to its element, as in `${ tab.id }-panel` or `answers[ field.id ]`. */
function isUsedAsData( node: AnyNode, parent: AnyNode ): boolean {
	const parts = joinedBy( parent );
	if ( parts ) {
		const index = parts.indexOf( node );
		const [ before, after ] = [
			parts[ index - 1 ] ?? '',
			parts[ index + 1 ] ?? '',
		].map( textsOf );
		return (
			! before!.every( ( text ) =>
				/(?:#|(?:id|for|aria-\w+)~?=["']?)$/.test( text )
			) || after!.some( ( text ) => /^[\w\uE001-]/.test( text ) )
		);
	}

	switch ( parent.type ) {
		case 'MemberExpression':
			return parent.property === node;
		case 'AssignmentExpression':
			return (
				parent.right === node &&
				/\.(?:hash|href|src|value|className|textContent|inner\w+)$/.test(
					pathOf( parent.left )
				)
			);
		case 'CallExpression':
			return /\.(?:classList\.\w+|\w+Class|getElementsByClassName|append|setItem)$/.test(
				pathOf( parent.callee )
			);
		default:
			return false;
	}
}

/** What follows from reading an element's attribute. */
function readReading( node: AnyNode, parent: AnyNode ): Finding[] {
	const attribute = attributeReadBy( node );
	if ( ! attribute || kindIn( attribute ) === 'class' ) {
		return [];
	}
	if ( kindIn( attribute ) ) {
		return isUsedAsData( node, parent )
			? [ keepAll( 'id', 'built', 0 ) ]
			: [];
	}

	// Many objects have a `type` or a `title`. It counts where it is handed on as a text.
	const isHandedOn =
		node.type === 'CallExpression' ||
		joinedBy( parent ) ||
		( parent.type === 'CallExpression' &&
			argumentReader( parent, 0, '#' ) ) ||
		isUsedAsData( node, parent );
	return isHandedOn ? [ { type: 'read', attribute, from: 0, to: 0 } ] : [];
}

/** The findings count from the node's start. */
function readNode( node: AnyNode, path: AnyNode[], code: string ): Finding[] {
	const text = textOf( node );
	if ( text !== undefined ) {
		if ( SCRIPT_ADDRESS.test( text ) ) {
			return [
				{ type: 'load', url: text, from: 0, to: 0 },
				...readUnknown( text, 'string' ),
			];
		}
		const read = plainReader( path, text );
		return read
			? moved(
					readThrough(
						code.slice( node.start + 1, node.end - 1 ),
						BACKSLASHES,
						read
					),
					1
				)
			: readUnknown( text, 'string' );
	}
	if ( joinedBy( node ) ) {
		return readJoined(
			node,
			! joinedBy( path.at( -2 )! )?.includes( node )
		);
	}

	switch ( node.type ) {
		case 'Literal':
			return node.regex ? searchedFor( node.regex.pattern ) : [];
		case 'CallExpression':
		case 'NewExpression':
			return readCall( node as CallExpression );
		// An element's id is a global variable too, and the keys of an object may become classes.
		case 'Identifier':
			return [ keep( node.name, 'string', 0, { kind: 'id' } ) ];
		case 'MemberExpression':
			return node.computed
				? []
				: [ keep( pathOf( node.property ), 'string', 0 ) ];
		case 'Property':
		case 'PropertyDefinition':
		case 'MethodDefinition':
			return node.computed
				? []
				: readUnknown(
						textOf( node.key ) ?? pathOf( node.key ),
						'string'
					).map( ( each ) => ( { ...each, isAlone: false } ) );
		case 'ObjectPattern':
			return node.properties.flatMap( ( each ) =>
				readNode( each as AnyNode, [ node, each as AnyNode ], code )
			);
		case 'ImportDeclaration':
			return [
				{ type: 'load', url: `${ node.source.value }`, from: 0, to: 0 },
			];
		default:
			return [];
	}
}

function parsed( code: string ): AnyNode {
	const options: Options = {
		ecmaVersion: 'latest',
		allowReturnOutsideFunction: true,
		allowHashBang: true,
	};
	try {
		return parse( code, options );
	} catch {
		return parse( code, { ...options, sourceType: 'module' } );
	}
}

export function readScript( code: string ): Finding[] {
	const findings: Finding[] = [];
	try {
		fullAncestor( parsed( code ), ( node, _, path ) => {
			const [ parent ] = path.slice( -2 ) as AnyNode[];
			for ( const each of [
				...readNode( node as AnyNode, path as AnyNode[], code ),
				...readReading( node as AnyNode, parent! ),
			] ) {
				findings.push( {
					...each,
					from: each.from + node.start,
					to: each.to + node.start,
				} );
			}
		} );
	} catch ( error ) {
		// A range error is code that is nested deeper than the stack.
		if ( error instanceof SyntaxError || error instanceof RangeError ) {
			return readUnknown( code, 'broken' );
		}
		throw error;
	}
	return findings;
}
