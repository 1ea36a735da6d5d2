/**
 * Parts a stylesheet into texts that mean the same when they follow one another as sheets of their own.
 * A browser reads a sheet whole, so a key should change a short one.
 */
import { commonEnds } from './common-ends';
import { statementsIn, type Sheet, type Statement } from './sheet';
import { GROUP } from './statements';

const SEGMENT_LENGTH = 16_000;

/** A layer without a name would become several. */
const canBeParted = ( {
	name,
	text,
	block,
	isEnded,
	isBroken,
	from,
	to,
}: Statement ): boolean =>
	!! block &&
	isEnded &&
	! isBroken &&
	GROUP.test( name ) &&
	text.toLowerCase() !== '@layer' &&
	to - from > SEGMENT_LENGTH;

/** The rules of a sheet. Those of a long `@layer` or `@media` come one by one, each inside a copy of it. */
export function piecesOf( sheet: Sheet ): { head: string; pieces: string[] } {
	const { text, statements } = sheet;
	// These count only at the start of a sheet, so what is before them stays with them.
	const headEnd =
		statements.findLast(
			( { name, parent } ) => ! parent && name === '@import'
		)?.to ?? 0;
	const hasNamespace = statements.some(
		( { name } ) => name === '@namespace'
	);
	if ( hasNamespace ) {
		return { head: text, pieces: [] };
	}
	const wrappers = new Map< Statement | undefined, [ string, string ] >( [
		[ undefined, [ '', '' ] ],
	] );
	const pieces: string[] = [];
	for ( const statement of statementsIn( sheet, {
		from: headEnd,
		to: Infinity,
	} ) ) {
		const [ opening, closing ] = wrappers.get( statement.parent ) ?? [];
		if ( opening === undefined || statement.kind === 'comment' ) {
			continue;
		}
		if ( canBeParted( statement ) ) {
			const own =
				opening +
				text.slice( statement.from, statement.block!.brace + 1 );
			wrappers.set( statement, [ own, `${ closing }}` ] );
			pieces.push( `${ own }${ closing }}` );
		} else {
			pieces.push(
				opening + text.slice( statement.from, statement.to ) + closing
			);
		}
	}
	return { head: text.slice( 0, headEnd ), pieces };
}

/** Pieces that are one sheet. */
export interface Segment {
	pieces: string[];
	text: string;
}

function pack( pieces: string[] ): Segment[] {
	const groups: string[][] = [];
	let room = 0;
	for ( const piece of pieces ) {
		if ( piece.length > room ) {
			groups.push( [] );
			room = SEGMENT_LENGTH;
		}
		groups.at( -1 )!.push( piece );
		room -= piece.length;
	}
	return groups.map( ( each ) => ( {
		pieces: each,
		text: each.join( '' ),
	} ) );
}

/** The segments for new pieces. Those that are not touched stay, and what has changed gets one of its own. */
export function resegment( old: Segment[], pieces: string[] ): Segment[] {
	const oldPieces = old.flatMap( ( each ) => each.pieces );
	const [ start, end ] = commonEnds( oldPieces, pieces );
	const [ earlier, later ]: [ Segment[], Segment[] ] = [ [], [] ];
	let from = 0;
	for ( const segment of old ) {
		const { length } = segment.pieces;
		const part = ( some: string[] ): Segment[] =>
			some.length === length ? [ segment ] : pack( some );
		earlier.push(
			...part( segment.pieces.slice( 0, Math.max( 0, start - from ) ) )
		);
		later.push(
			...part(
				segment.pieces.slice(
					Math.max( 0, oldPieces.length - end - from )
				)
			)
		);
		from += length;
	}
	return [
		...earlier,
		...pack( pieces.slice( start, pieces.length - end ) ),
		...later,
	];
}
