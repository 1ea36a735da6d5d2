/**
 * Tokens, and hints with their groups, read from one stylesheet to be written into another.
 */
import { annotationsIn, groupLinesIn, hintsIn } from '../css/annotations';
import type { Sheet, Statement } from '../css/sheet';
import { tokenLinesIn } from '../css/design-tokens';

export interface ListedHint {
	name: string;
	/** Its line, from `@hint` on. */
	line: string;
	heading: string;
}

export interface ListedToken {
	variable: string;
	/** Its kind and its first name, by which content knows it. */
	key: string;
	line: string;
}

export interface HintList {
	tokens: ListedToken[];
	hints: ListedHint[];
	/** Each heading, with its `@choose`, `@blocks` and `@when` lines. */
	groups: Map< string, string[] >;
}

export function hintListOf( sheet: Sheet ): HintList {
	const groups = new Map< string, string[] >();
	const starts: { at: number; heading: string }[] = [];
	for ( const { tag, value, from: at } of groupLinesIn( sheet ) ) {
		if ( tag === 'group' ) {
			starts.push( { at, heading: value } );
			groups.set( value, groups.get( value ) ?? [] );
		} else {
			groups
				.get( starts.at( -1 )?.heading ?? '' )
				?.push( `@${ tag } ${ value }` );
		}
	}
	groups.delete( '' );
	const hints = hintsIn( sheet ).map( ( { name, from, to } ) => ( {
		name,
		line: sheet.text.slice( from, to ),
		heading: starts.findLast( ( { at } ) => at < from )?.heading ?? '',
	} ) );
	const tokens = tokenLinesIn( sheet ).map(
		( { kind, variable, firstName, from, to } ) => ( {
			variable,
			key: `${ kind } ${ firstName }`,
			line: sheet.text.slice( from, to ),
		} )
	);

	return { tokens, hints, groups };
}

/** One comment with some tokens and hints. It leaves no group open. */
export function commentFor( { tokens, hints, groups }: HintList ): string {
	const linesUnder = ( heading: string ): string[] =>
		hints
			.filter( ( hint ) => hint.heading === heading )
			.map( ( { line } ) => line );
	const headings = new Set(
		hints.map( ( { heading } ) => heading ).filter( Boolean )
	);
	const lines = [
		...tokens.map( ( { line } ) => line ),
		...linesUnder( '' ),
		...[ ...headings ].flatMap( ( heading ) => [
			`@group ${ heading }`,
			...( groups.get( heading ) ?? [] ),
			...linesUnder( heading ),
		] ),
		...( headings.size ? [ '@group' ] : [] ),
	];
	return lines.length
		? `/*\n${ lines.map( ( line ) => ` * ${ line }\n` ).join( '' ) } */`
		: '';
}

/**
 * The site's own tokens, hints and groups stay as they are. If any come again, the new hints get a comment of their own.
 * So they do if the CSS `isScattered` through the site's text, where a group would take in the site's hints.
 */
export function hintsToAdd(
	site: Sheet,
	incoming: Sheet,
	isScattered: boolean
): { comment: string; rewritten: Set< Statement > } {
	const [ ours, theirs ] = [ hintListOf( site ), hintListOf( incoming ) ];
	const hinted = new Set( ours.hints.map( ( { name } ) => name ) );
	const hints = theirs.hints.filter( ( { name } ) => ! hinted.has( name ) );
	const groups = new Map(
		[ ...theirs.groups ].filter(
			( [ heading ] ) => ! ours.groups.has( heading )
		)
	);
	const tokens = theirs.tokens.filter(
		( { key } ) => ! ours.tokens.some( ( each ) => each.key === key )
	);

	if (
		! isScattered &&
		tokens.length === theirs.tokens.length &&
		hints.length === theirs.hints.length &&
		groups.size === theirs.groups.size
	) {
		return { comment: '', rewritten: new Set() };
	}
	return {
		comment: commentFor( { tokens, hints, groups } ),
		rewritten: new Set(
			annotationsIn( incoming )
				.map( ( { holder } ) => holder )
				.filter( ( { kind } ) => kind === 'comment' )
		),
	};
}
