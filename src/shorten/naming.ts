/**
 * Gives names their short ones, and keeps those in a map between runs.
 */
import { existsSync, readFileSync } from 'node:fs';
import { KINDS, type Kind } from './findings';
import type { Options } from './options';
import type { Name, Survey } from './survey';

export type NameMap = Record< Kind, Map< string, string > >;

const HEADINGS = { class: 'classes', id: 'ids', variable: 'variables' };

/** It needs no escape in CSS, HTML or a script. Ad blockers hide what is called "ad", and `#top` leads to the top of a page. */
const isUsable = ( kind: Kind, name: string ): boolean =>
	kind === 'variable'
		? /^--[\w-]+$/.test( name )
		: /^-?[a-z_][\w-]*$/i.test( name ) &&
			! /(?:^|[_-])ad[sv]?\d*(?:[_-]|$)|^top$/i.test( name );

/** Refusals in a row after which the options are taken to allow no name. */
const MOST_TRIES = 100_000;

/** Counts a, b, … z, aa, ab and so on. */
const spelt = ( index: number, alphabet: string ): string =>
	( index < alphabet.length
		? ''
		: spelt( Math.floor( index / alphabet.length ) - 1, alphabet ) ) +
	alphabet[ index % alphabet.length ];

export function readMap( path?: string ): NameMap {
	let stored: Record< string, unknown > = {};
	const refusal = ( why: string ): Error =>
		new Error( `The map ${ path } cannot be used. ${ why }` );
	const isTable = ( value: unknown ): boolean =>
		!! value && typeof value === 'object' && ! Array.isArray( value );

	try {
		stored =
			path && existsSync( path )
				? JSON.parse( new TextDecoder().decode( readFileSync( path ) ) )
				: {};
	} catch ( error ) {
		throw refusal( ( error as Error ).message );
	}
	if (
		! isTable( stored ) ||
		Object.entries( stored ).some(
			( [ key, table ] ) =>
				! Object.values( HEADINGS ).includes( key ) ||
				! isTable( table )
		)
	) {
		throw refusal(
			'It must be an object with the objects "classes", "ids" and "variables".'
		);
	}

	const tableOf = ( kind: Kind ): Map< string, string > => {
		const pairs = Object.entries( stored[ HEADINGS[ kind ] ] ?? {} );
		const seen = new Set< unknown >();
		for ( const [ name, short ] of pairs ) {
			if (
				typeof short !== 'string' ||
				! isUsable( kind, short ) ||
				seen.has( short )
			) {
				throw refusal(
					`The short name of "${ name }" is not allowed, or is given twice.`
				);
			}
			seen.add( short );
		}
		return new Map( pairs as [ string, string ][] );
	};
	return {
		class: tableOf( 'class' ),
		id: tableOf( 'id' ),
		variable: tableOf( 'variable' ),
	};
}

/** Whether the files have most of the map's short names, as they do after a run. */
export function hasShortNames( { names }: Survey, map: NameMap ): boolean {
	const found = KINDS.flatMap( ( kind ) =>
		[ ...map[ kind ].values() ].map( ( short ) =>
			names[ kind ].has( short )
		)
	);

	return found.filter( Boolean ).length > found.length / 2;
}

export const printMap = ( map: NameMap ): string =>
	JSON.stringify(
		Object.fromEntries(
			KINDS.map( ( kind ) => [
				HEADINGS[ kind ],
				Object.fromEntries( map[ kind ] ),
			] )
		),
		null,
		'\t'
	) + '\n';

/**
 * Adds the names that may be shortened to the map. The commonest get the shortest.
 *
 * @return Those that do not get the map's short name, since it has come to mean something else, or since they must now stay.
 */
export function giveNames(
	survey: Survey,
	map: NameMap,
	{ alphabet, startIndex, prefix, suffix }: Options
): string[] {
	const replaced: string[] = [];

	for ( const kind of KINDS ) {
		const names = [ ...survey.names[ kind ].values() ];
		replaced.push(
			...names
				.filter(
					( { name, verdict } ) => verdict && map[ kind ].has( name )
				)
				.map( ( { name } ) => name )
		);
		const present = new Set(
			names.map( ( { name } ) => name.toLowerCase() )
		);
		const isFree = ( short: string ): boolean =>
			isUsable( kind, short ) &&
			! present.has( short.toLowerCase() ) &&
			! survey.keeps.verdictOn( kind, short, true );

		// A name is never given out again, since cached pages may have it. Case does not tell classes and ids apart on a page without a doctype.
		const keyOf = ( short: string ): string =>
			survey.hasQuirks ? short.toLowerCase() : short;
		const given = new Set( [ ...map[ kind ].values() ].map( keyOf ) );
		let index = startIndex;

		function nextFree(): string {
			for ( let tries = 0; tries < MOST_TRIES; tries++, index++ ) {
				const short =
					( kind === 'variable' ? '--' : '' ) +
					prefix +
					spelt( index, alphabet ) +
					suffix;
				if ( ! given.has( keyOf( short ) ) && isFree( short ) ) {
					return short;
				}
			}
			throw new Error(
				`No short name is free for a ${ kind }. Choose another --alphabet, --prefix or --suffix.`
			);
		}

		function give( each: Name ): void {
			const earlier = map[ kind ].get( each.name );
			const short = earlier && isFree( earlier ) ? earlier : nextFree();
			if (
				! earlier &&
				! prefix &&
				! suffix &&
				short.length >= each.name.length
			) {
				each.verdict = { reason: 'short', place: each.first };
				return;
			}
			if ( earlier && earlier !== short ) {
				replaced.push( each.name );
			}
			map[ kind ].set( each.name, short );
			given.add( keyOf( short ) );
		}

		names
			.filter( ( { verdict } ) => ! verdict )
			.sort( ( a, b ) => b.count - a.count )
			.forEach( give );
	}

	return replaced;
}
