/**
 * The one reader in the browser of comment lines such as `@hint card | A card`. `classes/Css/Annotation.php` is
 * its twin, and both are tested on the same cases. What the lines mean for the class field is the server's to say.
 */
import { ident } from 'css-tree/utils';
import type { Range } from './changes';
import { finished, scan } from './scan';
import { countBefore, type Sheet, type Statement } from './sheet';
import { T } from './tokens';

const TAGS = /@(?:hint|group|choose|blocks|when|token)/g;

/** The tag must lead its line, after any decoration. */
const LINE =
	/(?<=(?:^\/\*|[\n\r\f])[ \t\v\u00a0*!]*)@(hint|group|choose|blocks|when|token)(?![\w-])([^\n\r\f]*)/g;

/** The range runs from the `@` to the last word. */
export interface Annotation extends Range {
	tag: string;
	/** The rest of the line, without the spaces around it. */
	value: string;
	comment: Range & { text: string };
	/** The comment as a statement, or the statement that it stands in. */
	holder: Statement;
}

export interface Hint extends Annotation {
	name: string;
	description: string;
	nameEnd: number;
}

const trim = ( text: string ): string =>
	text
		.replace( /^[ \t\u00a0]+/, '' )
		.replace( /(?<![ \t\u00a0])[ \t\u00a0]+$/, '' );

/** The comments from the start of a statement up to that of the next. */
function commentsAt(
	{ text, statements }: Sheet,
	index: number
): Annotation[ 'comment' ][] {
	const holder = statements[ index ]!;
	if ( holder.kind === 'comment' ) {
		return [ holder ];
	}
	const comments: Annotation[ 'comment' ][] = [];
	const range = {
		from: holder.from,
		to: statements[ index + 1 ]?.from ?? text.length,
	};
	finished(
		scan( text, range, ( type, from, to ) => {
			if ( type === T.Comment ) {
				comments.push( { from, to, text: text.slice( from, to ) } );
			}
		} )
	);
	return comments;
}

export function annotationsIn( sheet: Sheet ): Annotation[] {
	const holders = new Set(
		[ ...sheet.text.matchAll( TAGS ) ].map(
			( { index } ) => countBefore( sheet, index + 1 ) - 1
		)
	);
	return [ ...holders ].flatMap( ( at ) =>
		commentsAt( sheet, at ).flatMap( ( comment ) => {
			const body = comment.text.replace( /(?<!\*)\*+\/$/, '' );
			return [ ...body.matchAll( LINE ) ].map(
				( { index, 1: tag = '', 2: rest = '' } ) => ( {
					tag,
					value: trim( rest ),
					from: comment.from + index,
					to:
						comment.from +
						index +
						`@${ tag }${ rest }`.trimEnd().length,
					comment,
					holder: sheet.statements[ at ]!,
				} )
			);
		} )
	);
}

/** A malformed hint gives nothing. */
function hintOf( annotation: Annotation, css: string ): Hint | [] {
	const { value, from, to } = annotation;
	const [ written = '', ...rest ] = value.replace( /^\./, '' ).split( '|' );
	// Without a description, a star at the end is the edge of a drawn box.
	const spelling = trim(
		rest.length ? written : written.replace( /(?<![ \t*])[ \t*]+$/, '' )
	);
	const name = ident.decode( spelling );
	const tagEnd = from + '@hint'.length;
	const isSound =
		name &&
		/[ \t\u00a0]/.test( css[ tagEnd ]! ) &&
		written.startsWith( spelling ) &&
		! /[ \t\n\r\f]/.test( name );
	if ( ! isSound ) {
		return [];
	}
	const nameEnd = css.indexOf( spelling, tagEnd + 1 ) + spelling.length;
	return {
		...annotation,
		name,
		nameEnd,
		description: trim( rest.join( '|' ) ),
		to: rest.length ? to : nameEnd,
	};
}

export const hintsIn = ( sheet: Sheet ): Hint[] =>
	annotationsIn( sheet )
		.filter( ( { tag } ) => tag === 'hint' )
		.flatMap( ( each ) => hintOf( each, sheet.text ) );

/** The `@group`, `@choose`, `@blocks` and `@when` lines. */
export const groupLinesIn = ( sheet: Sheet ): Annotation[] =>
	annotationsIn( sheet ).filter(
		( { tag } ) => tag !== 'hint' && tag !== 'token'
	);
