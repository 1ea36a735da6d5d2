/**
 * All the texts that keep names, from every file, arranged to be asked about any name.
 */
import type { Keep, Kind, Match, Reason } from './findings';
import { WORD } from './read-unknown';

export interface Place {
	file: string;
	/** The position in the file's text. */
	at: number;
}

export interface Verdict {
	reason: Reason;
	place?: Place;
}

interface Entry extends Verdict {
	kind: Keep[ 'kind' ];
	via: Keep[ 'via' ];
}

const PIECE = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

const isLetter = ( character = '' ): boolean => /[a-z]/.test( character );

/** Whether a script's text could be the range of a name. One of a letter or two, or one that is searched for, must not run into the name's other letters. */
function fitsAt(
	name: string,
	from: number,
	to: number,
	match: Match
): boolean {
	const isShort = ! /[a-z\d]{3}/i.test( name.slice( from, to ) );
	const runsBack = isLetter( name[ from - 1 ] ) && isLetter( name[ from ] );
	const runsOn = isLetter( name[ to - 1 ] ) && isLetter( name[ to ] );

	return (
		! ( runsBack && ( isShort || match === 'within' ) ) &&
		! ( runsOn && isShort )
	);
}

/** Case is ignored, since scripts change it and a page without a doctype ignores it. */
export class Keeps {
	readonly readAttributes = new Set< string >();
	private readonly entries: Record< Match, Map< string, Entry[] > > = {
		whole: new Map(),
		start: new Map(),
		end: new Map(),
		within: new Map(),
	};
	private readonly lengthsWithin = new Set< number >();
	private readonly alone = new Map< string, Place >();

	add(
		{ text, match, reason, kind, via, isAlone, from }: Keep,
		file: string
	): void {
		const key = text.toLowerCase();
		const known = this.entries[ match ].get( key );

		// A slice would keep its whole file in memory.
		if (
			! known?.some(
				( each ) =>
					each.kind === kind &&
					each.reason === reason &&
					each.via === via
			)
		) {
			this.entries[ match ].set( structuredClone( key ), [
				...( known ?? [] ),
				{ kind, via, reason, place: { file, at: from } },
			] );
		}
		if ( isAlone && ! this.alone.has( key ) ) {
			this.alone.set( structuredClone( key ), { file, at: from } );
		}
		if ( match === 'within' ) {
			this.lengthsWithin.add( key.length );
		}
	}

	/** `isInline` tells whether a `style` attribute has the name. */
	verdictOn(
		kind: Kind,
		name: string,
		isInline: boolean
	): Verdict | undefined {
		const applies = ( each: Entry ): boolean =>
			( ! each.via || this.readAttributes.has( each.via ) ) &&
			( ! each.kind ||
				each.kind === kind ||
				( each.kind === 'inline' && isInline ) );
		const mention = ( text: string ): Entry | undefined =>
			this.entries.whole.get( text.toLowerCase() )?.find( applies );

		// `md:flex` is mentioned where each of its words is, and `is-open` where `isOpen` is.
		const ofWords = ( name.match( WORD ) ?? [] ).map( mention );
		const direct =
			mention( name ) ??
			mention( name.replace( /(?<=\w)-(?=[a-z])/g, '' ) ) ??
			( ofWords.every( Boolean ) ? ofWords[ 0 ] : undefined );

		return (
			direct ??
			this.partsOf( name ).find( ( [ each ] ) =>
				applies( each )
			)?.[ 0 ] ??
			this.joined( name )
		);
	}

	/** What is left of a name without a start or an end that a script adds. The script may get that from another name. */
	stemsOf( name: string ): [ string, Place ][] {
		return this.partsOf( name ).flatMap(
			( [ { reason, place }, from, to ] ) =>
				reason === 'built' &&
				to > from &&
				( from === 0 || to === name.length )
					? [
							[
								name.slice( 0, from ) + name.slice( to ),
								place!,
							] as [ string, Place ],
						]
					: []
		);
	}

	/** The entries that match a part of a name, each with the part's range. */
	private partsOf( name: string ): [ Entry, number, number ][] {
		const lower = name.toLowerCase();
		const found: [ Entry, number, number ][] = [];
		const look = ( match: Match, from: number, to: number ): void =>
			this.entries[ match ]
				.get( lower.slice( from, to ) )
				?.forEach( ( each ) => {
					if (
						each.reason === 'selector' ||
						fitsAt( name, from, to, match )
					) {
						found.push( [ each, from, to ] );
					}
				} );

		for ( let at = 0; at <= name.length; at++ ) {
			look( 'start', 0, at );
			look( 'end', at, name.length );
			this.lengthsWithin.forEach(
				( length ) =>
					at + length <= name.length &&
					look( 'within', at, at + length )
			);
		}
		return found;
	}

	/** Whether whole strings and numbers make up the name, as in `[ 'is', state ].join( '-' )`. */
	private joined( name: string ): Verdict | undefined {
		const pieces = [ ...name.matchAll( PIECE ) ];

		// For each count of pieces that can be made, the place of the last string in them.
		const made = new Map< number, Place | undefined >( [
			[ 0, undefined ],
		] );
		for ( const [ count, last ] of made ) {
			pieces.slice( count ).forEach( ( { 0: piece, index }, more ) => {
				const text = name
					.slice( pieces[ count ]!.index, index + piece.length )
					.toLowerCase();
				const isNumber = /^\d+$/.test( text );
				if ( isNumber || this.alone.has( text ) ) {
					made.set(
						count + more + 1,
						isNumber ? last : this.alone.get( text )
					);
				}
			} );
		}

		const place = made.get( pieces.length );
		return place && { reason: 'built', place };
	}
}
