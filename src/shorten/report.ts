/**
 * What the command prints after a run.
 */
import { KINDS, REASONS, type Kind, type Reason } from './findings';
import type { Place } from './keeps';
import { readName } from './options';
import type { Shortening } from './shorten';

const SIGNS = { class: '.', id: '#', variable: '' };

const number = ( value: number ): string => value.toLocaleString( 'en' );

export function summaryOf( { before, after, survey }: Shortening ): string[] {
	const sizes = ( [ 'raw', 'gzipped' ] as const ).map(
		( way ) =>
			`Bytes, ${ way }: ${ number( before[ way ] ) } before, ${ number( after[ way ] ) } after (${ ( after[ way ] / before[ way ] ).toFixed( 3 ) })`
	);
	const shortened = ( kind: Kind ): string => {
		const names = [ ...survey.names[ kind ].values() ];
		return `${ number( names.filter( ( { verdict } ) => ! verdict ).length ) } of ${ number( names.length ) }`;
	};
	const stayed = ( Object.keys( REASONS ) as Reason[] ).flatMap(
		( reason ) => {
			const { length } = survey.all.filter(
				( { verdict } ) => verdict?.reason === reason
			);
			return length
				? `${ number( length ).padStart( 8 ) }  ${ REASONS[ reason ] }`
				: [];
		}
	);

	return [
		...sizes,
		`Shortened: ${ shortened( 'class' ) } classes, ${ shortened( 'id' ) } ids, ${ shortened( 'variable' ) } custom properties`,
		...( stayed.length
			? [ 'Names that stayed, each because:', ...stayed ]
			: [] ),
	];
}

export function warningsOf( {
	unread,
	folder,
	replaced,
	leftovers,
}: Shortening ): string[] {
	const lists: [ string[], string ][] = [
		[
			[ ...unread ],
			'Scripts and stylesheets on other domains, or otherwise outside the folder, cannot be read. The pages load these, so --exclude the names that they use:',
		],
		[
			folder.linksOut,
			'These links lead out of the folder, and were not followed:',
		],
		[
			replaced,
			'These names could not get the short ones in the map, so files from earlier runs do not fit the new ones:',
		],
		[
			leftovers,
			'The output has these files from before, and their names may no longer fit:',
		],
	];

	const reminder =
		'Warning: Scripts on other domains cannot be read. No page was seen to load one.';

	return ( unread.size ? [] : [ reminder ] ).concat(
		lists.flatMap( ( [ items, heading ] ) =>
			items.length
				? [
						`Warning: ${ heading }`,
						...items.map(
							( item ) => `  ${ item.replace( /\p{Cc}/gu, '?' ) }`
						),
					]
				: []
		)
	);
}

/** Call it before the files are changed, since the places are those in the input. */
export function explanationOf( run: Shortening, written: string ): string[] {
	const { kind: wanted, name } = readName( written );
	const lineAt = ( { file, at }: Place ): string =>
		`${ file }:${
			run
				.open( file )!
				.text.slice( 0, at )
				.split( /\r\n?|\n/ ).length
		}`;

	const lines = KINDS.filter(
		( kind ) => kind === ( wanted ?? kind )
	).flatMap( ( kind ) => {
		const known = run.survey.names[ kind ].get( name );
		if ( ! known ) {
			return [];
		}
		return known.verdict
			? `${ SIGNS[ kind ] }${ name } stays because ${ REASONS[ known.verdict.reason ] }: ${ lineAt( known.verdict.place ?? known.first ) }`
			: `${ SIGNS[ kind ] }${ name } becomes ${ SIGNS[ kind ] }${ run.map[ kind ].get( name ) }. It is first seen at ${ lineAt( known.first ) }`;
	} );
	if ( lines.length ) {
		return lines;
	}

	const mention = run.survey.keeps.verdictOn(
		wanted ?? 'class',
		name,
		false
	);
	return [
		mention?.place
			? `${ written } has no mention that is understood, and would stay because ${ REASONS[ mention.reason ] }: ${ lineAt( mention.place ) }`
			: `No file has a class, id or custom property named ${ written }.`,
	];
}
