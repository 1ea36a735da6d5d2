/**
 * Finds the ranges in which two texts really differ. It pairs rules first, then lines, and then words,
 * whatever their layout. So a new rule is one insertion, and formatting touches nothing but white space.
 *
 * The cuts are rough, since a bad one can only make a range longer than it had to be.
 */
import { difference, shifted, type Change } from './changes';
import { commonEnds } from './common-ends';

/** Each piece has the white space before it. */
const CUTS = [
	/[^}]*\}|[^}]+/g,
	/\s*(?:\}|[^;{}\n]*[;{]?)/g,
	/[\s;]*(?:[\w#.%\u0080-\uffff-]+|[^\s;])?/g,
];

/** An index in each of two lists. */
type Pair = [ number, number ];

const keyOf = ( piece: string ): string => piece.replace( /[\s;]+/g, '' );

/** The index of each key, or -1 if there are several of it. */
function indexesOf( keys: string[] ): Map< string, number > {
	const indexes = new Map< string, number >();
	keys.forEach( ( key, index ) =>
		indexes.set( key, indexes.has( key ) ? -1 : index )
	);
	return indexes;
}

/** The longest row of pairs that is in order in the second list too. */
function longestInOrder( pairs: Pair[] ): Pair[] {
	const ends: Pair[] = [];
	const previous = new Map< Pair, Pair | undefined >();
	for ( const pair of pairs ) {
		let [ low, high ] = [ 0, ends.length ];
		while ( low < high ) {
			const middle = Math.floor( ( low + high ) / 2 );
			[ low, high ] =
				ends[ middle ]![ 1 ] < pair[ 1 ]
					? [ middle + 1, high ]
					: [ low, middle ];
		}
		previous.set( pair, ends[ low - 1 ] );
		ends[ low ] = pair;
	}
	const row: Pair[] = [];
	for ( let pair = ends.at( -1 ); pair; pair = previous.get( pair ) ) {
		row.push( pair );
	}
	return row.reverse();
}

/** The keys that each list has once. */
function anchorsOf( a: string[], b: string[] ): Pair[] {
	const inB = indexesOf( b );
	const pairs = [ ...indexesOf( a ) ].map( ( [ key, index ] ): Pair => [
		index,
		inB.get( key ) ?? -1,
	] );
	return longestInOrder( pairs.filter( ( pair ) => ! pair.includes( -1 ) ) );
}

/** Adds the pairs of equal keys in order, by the method of "patience diff". `x` and `y` are where the lists start. */
function pairUp(
	a: string[],
	b: string[],
	[ x, y ]: Pair,
	pairs: Pair[]
): void {
	const [ start, end ] = commonEnds( a, b );
	const addRun = ( i: number, j: number, length: number ): void => {
		for ( let step = 0; step < length; step++ ) {
			pairs.push( [ x + i + step, y + j + step ] );
		}
	};
	addRun( 0, 0, start );
	const [ restA, restB ] = [ a, b ].map( ( keys ) =>
		keys.slice( start, keys.length - end )
	) as [ string[], string[] ];
	const anchors = anchorsOf( restA, restB );
	let [ i, j ] = [ 0, 0 ];
	if ( anchors.length ) {
		anchors.push( [ restA.length - 1, restB.length - 1 ] );
	}
	// Each stretch ends with its anchor, which is then a common end.
	for ( const [ lastI, lastJ ] of anchors ) {
		pairUp(
			restA.slice( i, lastI + 1 ),
			restB.slice( j, lastJ + 1 ),
			[ x + start + i, y + start + j ],
			pairs
		);
		[ i, j ] = [ lastI + 1, lastJ + 1 ];
	}
	addRun( a.length - end, b.length - end, end );
}

function addChange( change: Change, changes: Change[] ): void {
	const last = changes.at( -1 );
	if ( last?.to === change.from ) {
		last.to = change.to;
		last.insert += change.insert;
	} else {
		changes.push( change );
	}
}

function compare(
	before: string,
	after: string,
	offset: number,
	level: number,
	changes: Change[]
): void {
	if ( before === after ) {
		return;
	}
	const cut = CUTS[ level ];
	if ( ! cut || ! before || ! after ) {
		addChange( shifted( difference( before, after ), offset ), changes );
		return;
	}
	const [ a, b ] = [ before.match( cut )!, after.match( cut )! ];
	const pairs: Pair[] = [];
	pairUp( a.map( keyOf ), b.map( keyOf ), [ 0, 0 ], pairs );

	let [ i, j, at ] = [ 0, 0, offset ];
	function compareUpTo( nextI: number, nextJ: number ): void {
		const old = a.slice( i, nextI ).join( '' );
		compare( old, b.slice( j, nextJ ).join( '' ), at, level + 1, changes );
		[ i, j, at ] = [ nextI, nextJ, at + old.length ];
	}
	for ( const [ pairedI, pairedJ ] of pairs ) {
		compareUpTo( pairedI, pairedJ );
		compareUpTo( pairedI + 1, pairedJ + 1 );
	}
	compareUpTo( a.length, b.length );
}

/** The changes that make `after` of `before`, in order and apart from each other. */
export function differences( before: string, after: string ): Change[] {
	const changes: Change[] = [];
	compare( before, after, 0, 0, changes );
	return changes;
}
