/**
 * Lines such as `@token color --brand | Brand`, for the tools that check and edit them. Which tokens the pickers get is the server's to say.
 * `classes/Css/Design_Token.php` is the twin of this file, and both are tested on the same cases.
 */

import { annotationsIn, type Annotation } from './annotations';
import type { Range } from './changes';
import type { Sheet } from './sheet';

export interface TokenLine extends Annotation {
	kind: string;
	variable: string;
	/** The variable's first name, which its slug comes from. */
	firstName: string;
	/** From the variable to the end of any `was --name` after it. */
	names: Range;
}

const NAME = '--[\\w\\u0080-\\u009f\\u00a1-\\uffff-]+';
const LINE = new RegExp(
	`^(@token\\s+([\\w-]+)\\s+)((${ NAME })(?:\\s+was\\s+(${ NAME }))?)(?:\\s*\\||[\\s*]*$)`
);

/** Each kind, and the properties in whose values its tokens belong. */
export const KINDS: Record< string, RegExp > = {
	color: /color$|shadow$|^(?:background(?:-image)?|border(?:-(?:top|right|bottom|left|block|inline|start|end))*|outline|fill|stroke|text-decoration|column-rule)$/,
	gradient: /^background(?:-image)?$/,
	spacing: /^(?:margin|padding)|gap$/,
	'font-size': /^font-size$/,
	'font-family': /^font-family$/,
	shadow: /^box-shadow$/,
};

/** Finds the slugs in content. */
export const SLUG = /kgs-[a-z\d-]+-token/g;

/** A malformed line gives nothing. */
export const tokenLinesIn = ( sheet: Sheet ): TokenLine[] =>
	( sheet.text.includes( '@token' ) ? annotationsIn( sheet ) : [] ).flatMap(
		( line ) => {
			const [
				,
				lead = '',
				written = '',
				names = '',
				variable = '',
				firstName = variable,
			] = LINE.exec( sheet.text.slice( line.from, line.to ) ) ?? [];
			const kind = written.toLowerCase();
			const from = line.from + lead.length;

			return Object.hasOwn( KINDS, kind )
				? {
						...line,
						kind,
						variable,
						firstName,
						names: { from, to: from + names.length },
					}
				: [];
		}
	);

/** What a line's `names` become when its variable is renamed, so that content keeps its slug. */
export const namesAfterRename = (
	firstName: string,
	variable: string
): string =>
	variable === firstName ? variable : `${ variable } was ${ firstName }`;

function checksum( text: string ): string {
	const sum = new TextEncoder()
		.encode( text )
		.reduce( ( total, byte ) => ( total * 131 + byte ) % 26 ** 4, 0 );

	return [ 0, 1, 2, 3 ]
		.map( ( power ) =>
			( 10 + ( Math.floor( sum / 26 ** power ) % 26 ) ).toString( 36 )
		)
		.join( '' );
}

/** The slug under which content stores a token. */
export function slugOf( firstName: string ): string {
	const words = ( firstName.match( /[a-z]+|\d+/gi ) ?? [] ).map( ( word ) =>
		word.toLowerCase()
	);
	const isPlain = firstName === `--${ words.join( '-' ) }`;

	return [
		'kgs',
		...words,
		...( isPlain ? [] : [ checksum( firstName ) ] ),
		'token',
	].join( '-' );
}
