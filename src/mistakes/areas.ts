import { __ } from '@wordpress/i18n';
import { T, type Token } from '../css/tokens';
import { replacing, type Mistake } from './mistake';

/** An area is a rectangle if it fills the box around its cells. */
function isRectangle( name: string, rows: string[][] ): boolean {
	const cells = rows.flatMap( ( row, y ) =>
		row.flatMap( ( cell, x ) => ( cell === name ? { x, y } : [] ) )
	);
	const span = ( places: number[] ): number =>
		Math.max( ...places ) - Math.min( ...places ) + 1;
	return (
		span( cells.map( ( { x } ) => x ) ) *
			span( cells.map( ( { y } ) => y ) ) ===
		cells.length
	);
}

/** The rows of a grid can fit the grammar and still void the declaration. */
export function checkAreas( tokens: Token[] ): Mistake | undefined {
	const strings = tokens.filter(
		( { type, inside } ) => type === T.String && ! inside
	);
	const rows = strings.map(
		( { text } ): string[] =>
			text.slice( 1, -1 ).match( /\.+|[^\s.]+/g ) ?? []
	);
	const names = [ ...new Set( rows.flat() ) ].filter(
		( name ) => name[ 0 ] !== '.'
	);
	const isSound =
		rows.every( ( row ) => row.length === rows[ 0 ]!.length ) &&
		names.every( ( name ) => isRectangle( name, rows ) );
	return isSound
		? undefined
		: replacing(
				'misfit',
				__(
					'Each row of a grid must have as many cells as the others, and each area must be one rectangle.',
					'kntnt-global-styles'
				),
				{ from: strings[ 0 ]!.from, to: strings.at( -1 )!.to }
			);
}
