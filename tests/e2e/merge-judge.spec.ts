/**
 * Random edits on two sides, merged by PHP. Chromium's computed values and the groups as read here are the judges.
 */
import { execFileSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
import { ROUNDS, SEED, randomSource } from './support/generate';
import { ELEMENTS, LONGHANDS, makeCase } from './support/two-edits';

const MERGE = `require 'autoload.php';
echo json_encode( array_map( fn ( $texts ) => Kntnt\\Global_Styles\\Css\\Merge\\Merge::of( ...$texts ), json_decode( stream_get_contents( STDIN ) ) ) );`;

/** Each hinted class's group, with that group's way to choose. */
function groupsIn( css ) {
	const [ groups, ways ] = [ {}, {} ];
	let open = '';
	for ( const [ , tag, value = '' ] of css.matchAll(
		/@(group|choose|hint)(?: (\w+))?/g
	) ) {
		if ( tag === 'group' ) {
			open = value;
		} else if ( tag === 'choose' ) {
			ways[ open ] = value;
		} else {
			groups[ value ] = open;
		}
	}
	return Object.fromEntries(
		Object.entries( groups ).map( ( [ name, group ] ) => [
			name,
			`${ group } ${ group && ways[ group ] }`,
		] )
	);
}

test( 'what one side alone has changed is in the merged text, or there is a clash', async ( {
	page,
} ) => {
	test.setTimeout( 120_000 * ROUNDS );
	const random = randomSource( SEED );
	const cases = Array.from( { length: 2000 * ROUNDS }, () =>
		makeCase( random )
	);
	const merges = JSON.parse(
		execFileSync( 'php', [ '-d', 'memory_limit=1G', '-r', MERGE ], {
			input: JSON.stringify( cases ),
			maxBuffer: 1e9,
		} )
	);
	const merged = cases.flatMap( ( texts, index ) =>
		merges[ index ].clashes.length
			? []
			: [ [ ...texts, merges[ index ].css ] ]
	);

	await page.setContent(
		`<style></style><style>* { margin: 0 }</style><div hidden>${ ELEMENTS }</div>`
	);
	const losses = [];
	for ( const width of [ 400, 700, 1200 ] ) {
		await page.setViewportSize( { width, height: 600 } );
		losses.push(
			...( await page.evaluate(
				( [ all, names ] ) => {
					const elements = [
						...document.querySelectorAll( 'div > *' ),
					];
					const labels = elements.flatMap( ( element ) =>
						names.map(
							( name ) => `${ element.outerHTML } ${ name }`
						)
					);
					const read = ( css ) => {
						document.querySelector( 'style' ).textContent = css;
						return elements.flatMap( ( element ) => {
							const style = window.getComputedStyle( element );
							return names.map( ( name ) =>
								style.getPropertyValue( name )
							);
						} );
					};
					return all.flatMap( ( texts ) => {
						const [ base, mine, theirs, result ] =
							texts.map( read );
						const lost = labels.find(
							( _, at ) =>
								( mine[ at ] === base[ at ] ) !==
									( theirs[ at ] === base[ at ] ) &&
								result[ at ] !==
									( mine[ at ] === base[ at ]
										? theirs[ at ]
										: mine[ at ] )
						);
						return lost ? [ [ lost, ...texts ] ] : [];
					} );
				},
				[ merged, LONGHANDS ]
			) )
		);
	}
	for ( const texts of merged ) {
		const [ base, mine, theirs, result ] = texts.map( groupsIn );
		for ( const name of Object.keys( { ...base, ...mine, ...theirs } ) ) {
			const changed = [ mine[ name ], theirs[ name ] ].filter(
				( group ) => group !== base[ name ]
			);
			if ( changed.length === 1 && result[ name ] !== changed[ 0 ] ) {
				losses.push( [ name, ...texts ] );
			}
		}
	}
	test.info().annotations.push( {
		type: 'counts',
		description: `${ merged.length } of ${ cases.length } merged`,
	} );
	expect( losses.slice( 0, 3 ) ).toEqual( [] );
	// A merge that only ever asks would pass too. These edits are crowded on a few selectors, so many do clash.
	expect( merged.length ).toBeGreaterThan( cases.length / 2 );
} );
