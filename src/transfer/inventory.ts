/**
 * What a stylesheet says of each class, variable, animation and font, in a form that can be compared.
 */
import { rebaseUrls } from '../css/rebase-urls';
import { parentsOf, type Sheet, type Statement } from '../css/sheet';
import { gistOf } from '../css/gist';
import { hintsIn } from '../css/annotations';
import { subjectOf, type CssName } from '../css/needs';
import {
	childrenOf,
	freeStatementsIn,
	holdsRules,
	selectorsOf,
} from '../css/parts';

export interface Inventory {
	/** What is said of each subject, without layout and comments. */
	gists: Map< CssName, string >;
	/** The classes that the text is about. In `.card .title`, one of the two may only say where. */
	ownClasses: Set< string >;
	/** The statements that belong to no class, each with its gist. */
	free: Map< Statement, string >;
}

/** Relative URLs resolve from `base`. */
export function inventoryOf( sheet: Sheet, base: string ): Inventory {
	const gists = new Map< CssName, string >();
	const gistIn = ( statement: Statement, own: string ): string =>
		gistOf(
			[
				...parentsOf( statement ).map( ( { text } ) => text ),
				rebaseUrls( own, base ),
			].join( '{' )
		);
	const note = ( subject: CssName, gist: string ): unknown =>
		gists.set( subject, `${ gists.get( subject ) ?? '' }${ gist }\n` );
	const lists: string[][] = [];

	/** `around` has the classes for which a rule around it has been noted whole. */
	function readRule( rule: Statement, around: string[] ): void {
		const selectors = selectorsOf( sheet, rule ).filter(
			( { isFree } ) => ! isFree
		);
		const body = sheet.text.slice( rule.block!.brace, rule.to );
		for ( const { from, to, classes } of selectors ) {
			const gist = gistIn( rule, sheet.text.slice( from, to ) + body );
			const fresh = [ ...new Set( classes ) ].filter(
				( name ) => ! around.includes( name )
			);
			fresh.forEach( ( name ) => note( `.${ name }`, gist ) );
			lists.push( [ ...around.slice( 0, 1 ), ...classes ] );
		}
		const inside = [
			...around,
			...selectors.flatMap( ( { classes } ) => classes ),
		];
		childrenOf( sheet, rule )
			.filter( holdsRules )
			.forEach( ( child ) => readRule( child, inside ) );
	}
	childrenOf( sheet )
		.filter( holdsRules )
		.forEach( ( rule ) => readRule( rule, [] ) );

	const free = new Map< Statement, string >();
	for ( const statement of freeStatementsIn( sheet ) ) {
		const gist = gistIn(
			statement,
			sheet.text.slice( statement.from, statement.to )
		);
		const subject = subjectOf( sheet, statement );
		free.set( statement, gist );
		if ( subject ) {
			note( subject, gist );
		}
	}

	const ownClasses = new Set( [
		...hintsIn( sheet ).map( ( { name } ) => name ),
		...lists
			.filter( ( classes ) => new Set( classes ).size === 1 )
			.map( ( [ name ] ) => name! ),
	] );
	for ( const classes of lists ) {
		if ( ! classes.some( ( name ) => ownClasses.has( name ) ) ) {
			ownClasses.add( classes[ 0 ]! );
		}
	}
	return { gists, ownClasses, free };
}
