import type {
	CompletionContext,
	CompletionResult,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { completeTag } from './tags';

/** The names that the stylesheet and the theme have. */
export interface Vocabulary {
	classes: string[];
	properties: Record< string, string >;
	/** The site's block types. */
	blocks: string[];
	/** How well a variable suits a property, after what its value has so far. */
	rank?: ( variable: string, property: string, earlier: string ) => number;
	/** Spells a class as a selector does. */
	escape: ( name: string ) => string;
}

function completeClass(
	context: CompletionContext,
	from: number,
	{ classes, escape }: Vocabulary,
	isHint: boolean
): CompletionResult {
	// The vocabulary may hold the half-typed name itself.
	const typed = context.state.sliceDoc( from, context.pos );
	const names = classes.filter( ( name ) => name !== typed );
	return {
		from,
		validFor: /^[\w-]*$/,
		options: names.map( ( label ) => ( {
			label,
			type: 'class',
			apply: isHint ? label : escape( label ),
		} ) ),
	};
}

/** These take a name with two hyphens as it is. */
const TAKES_DASHED_NAME =
	/^(?:anchor-|position-|transition|will-change|timeline|(?:animation|scroll|view)-timeline|font-palette)/i;

/** The property whose value a position is in. While that is half-typed the tree cannot tell. */
export const propertyAt = (
	{ state }: CompletionContext,
	position: number
): string | undefined =>
	/(?:^|[;{}]|\*\/)\s*([\w-]+)\s*:[^;{}]*$/.exec(
		state.sliceDoc( Math.max( 0, position - 500 ), position )
	)?.[ 1 ];

/** What a declaration's value has before a position. */
export const valueBefore = (
	{ state }: CompletionContext,
	position: number
): string =>
	state
		.sliceDoc( Math.max( 0, position - 200 ), position )
		.split( ':' )
		.at( -1 )!;

/** Whether a variable that starts here is a value, and has no `var(` yet. */
function needsVar( context: CompletionContext, from: number ): boolean {
	const before = context.state.sliceDoc( Math.max( 0, from - 20 ), from );
	const property = propertyAt( context, from );
	return (
		!! property &&
		! TAKES_DASHED_NAME.test( property ) &&
		! /(?:var|style|anchor(?:-size)?)\(\s*$/i.test( before )
	);
}

function completeProperty(
	context: CompletionContext,
	from: number,
	{ properties, rank }: Vocabulary
): CompletionResult {
	const isValue = needsVar( context, from );
	const property = propertyAt( context, from );
	const earlier = valueBefore( context, from ).replace( /var\(\s*$/i, '' );
	return {
		from,
		validFor: /^[\w-]*$/,
		options: Object.entries( properties ).map( ( [ label, detail ] ) => ( {
			label,
			detail: detail.slice( 0, 80 ),
			apply: isValue ? `var(${ label })` : label,
			type: 'variable',
			boost: property ? rank?.( label, property, earlier ) : 0,
		} ) ),
	};
}

/**
 * Completes classes, custom properties, and the lines of hints and groups.
 *
 * @return Null where nothing should be offered, and undefined where the language's own completion should decide.
 */
export function completeNames(
	context: CompletionContext,
	vocabulary: () => Vocabulary
): CompletionResult | null | undefined {
	const { state, pos } = context;
	const node = syntaxTree( state ).resolveInner( pos, -1 );
	if ( node.name === 'Comment' ) {
		const lineStart = Math.max( state.doc.lineAt( pos ).from, node.from );
		const line = state.sliceDoc( lineStart, pos );
		const name =
			/^[\s/*!]*@(?:hint\s+|when(?:\s.*?)?[\s,](?=\S|(?<=when\s)))\.?([^\s|,]*)$/.exec(
				line
			)?.[ 1 ];
		return name === undefined
			? completeTag(
					context,
					line,
					() => vocabulary().blocks,
					() => Object.keys( vocabulary().properties )
				)
			: completeClass( context, pos - name.length, vocabulary(), true );
	}
	if (
		[
			'StringLiteral',
			'ParenthesizedContent',
			'NumberLiteral',
			'Unit',
		].includes( node.name )
	) {
		return null;
	}
	const word = context.matchBefore( /[\w\u0080-\uffff-]*/ )!;
	if (
		word.text.startsWith( '--' ) ||
		state.sliceDoc( Math.max( 0, word.from - 4 ), word.from ) === 'var('
	) {
		return completeProperty( context, word.from, vocabulary() );
	}
	if ( state.sliceDoc( Math.max( 0, word.from - 1 ), word.from ) !== '.' ) {
		return undefined;
	}
	// In a value a dot starts a number. Alone it is a syntax error, so the tree may not tell.
	const isValue =
		node.parent?.name === 'Declaration' ||
		/:\s[^{};]*$/.test(
			state.sliceDoc(
				Math.max( state.doc.lineAt( pos ).from, pos - 200 ),
				pos
			)
		);
	return ! isValue
		? completeClass( context, word.from, vocabulary(), false )
		: null;
}
