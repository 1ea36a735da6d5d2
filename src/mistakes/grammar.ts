/**
 * What CSS there is, according to css-tree and the specifications.
 */
import patches from '@csstools/css-syntax-patches-for-csstree/dist/index.json';
import specs from '@webref/css/css.json';
import { definitionSyntax, fork, type DSNode, type Lexer } from 'css-tree';
import htmlTags from 'html-tags';
import { mathmlTagNames } from 'mathml-tag-names';
import svgTags from 'svg-tags/lib/svg-tags.json';

interface Definition {
	syntax: DSNode | null;
}

/** The lexer's tables, which its types leave out. */
interface Tables {
	properties: Record< string, Definition >;
	types: Record< string, Definition >;
	atrules: Record< string, { descriptors: object | null } >;
	units: Record< string, string[] >;
}

/** Values that some browser takes, although no specification has them any more. */
const DEPRECATED = {
	'grid-template-rows': '| masonry',
	'grid-template-columns': '| masonry',
	'image-rendering': '| optimizeQuality | optimizeSpeed',
	speak: '| none',
};

export const lexer = fork( patches.next as object ).fork( {
	properties: DEPRECATED,
} ).lexer as Lexer & Tables;

const namesOf = ( list: { name: string }[] ): string[] =>
	list.map( ( { name } ) => name );

export const PROPERTIES = new Set( Object.keys( lexer.properties ) );
export const UNITS = new Set( Object.values( lexer.units ).flat() );
export const AT_RULES = new Set( namesOf( specs.atrules ) );
export const FUNCTIONS = new Set(
	namesOf( specs.functions ).map( ( name ) =>
		name.slice( 0, -1 ).toLowerCase()
	)
);

/** With their colons, and with `()` if they take an argument. */
export const PSEUDOS = new Set( namesOf( specs.selectors ) );

/** Browsers know only MathML's layout elements, and the others have names such as `card`. */
const mathTags = mathmlTagNames.filter( ( tag ) =>
	/^(?:m|semantics|annotation)/.test( tag )
);

export const TAGS = new Set(
	[ ...htmlTags, ...svgTags, ...mathTags ].map( ( tag ) => tag.toLowerCase() )
);

export interface Descriptor {
	name: string;
	syntax?: string;
	type?: string;
}

/** The descriptors of an at-rule, which for `@media` and `@container` are its features. */
export const descriptorsOf = ( atRule: string ): Descriptor[] =>
	specs.atrules.find( ( { name } ) => name === atRule )?.descriptors ?? [];

/** Whether a value fits a grammar, which may name types that the library lacks. */
export function fitsSyntax( syntax: string, value: string ): boolean {
	try {
		return ! lexer.match( syntax, value ).error;
	} catch {
		return true;
	}
}

const vocabularies = new Map< string, Set< string > >();

/** The keywords that a property's value can hold, and its functions with their opening parenthesis. */
export function vocabularyOf( property: string ): Set< string > {
	const known = vocabularies.get( property );
	if ( known ) {
		return known;
	}
	const vocabulary = new Set( [
		'inherit',
		'initial',
		'unset',
		'revert',
		'calc(',
		'clamp(',
		'var(',
	] );
	const seen = new Set< Definition >();
	function visit( definition?: Definition ): void {
		if ( ! definition?.syntax || seen.has( definition ) ) {
			return;
		}
		seen.add( definition );
		definitionSyntax.walk( definition.syntax, ( node ) => {
			const { type, name } = node as { type: string; name: string };
			if ( type === 'Keyword' || type === 'Function' ) {
				vocabulary.add(
					name.toLowerCase() + ( type === 'Function' ? '(' : '' )
				);
			} else if ( type === 'Type' || type === 'Property' ) {
				visit(
					( type === 'Type' ? lexer.types : lexer.properties )[ name ]
				);
			}
		} );
	}
	visit( lexer.properties[ property ] );
	vocabularies.set( property, vocabulary );
	return vocabulary;
}

/** With the older names that only the library has, such as `font-stretch`. */
export const descriptorNames = ( atRule: string ): string[] =>
	atRule.startsWith( '@' )
		? [
				...namesOf( descriptorsOf( atRule ) ),
				...Object.keys(
					lexer.atrules[ atRule.slice( 1 ) ]?.descriptors ?? {}
				),
			]
		: [];
