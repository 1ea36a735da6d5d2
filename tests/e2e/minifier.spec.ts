/**
 * Chromium reads source and output, and their rules are compared as text. That ignores only empty rules
 * without effect, the kind of line end, and comments and spacing in `@supports` conditions.
 */
import { expect, test } from '@playwright/test';
import { FRAMEWORKS, blockStylesheets } from '../../tools/lib/corpus';
import { cases, engine, readRules } from './support/engine';
import { ROUNDS, SEED, stylesheets } from './support/generate';

const minify = ( sources: string[], settings?: string[] ) =>
	engine( 'Minifier::minify( $input )', sources, settings );

async function expectSameRules( page, sources: string[] ) {
	const minified = minify( sources );
	const [ before, after ] = [
		await readRules( page, sources ),
		await readRules( page, minified ),
	];
	const again = minify( minified );
	const faults = sources.flatMap( ( source, index ) => {
		const differing = [
			[ before, after ],
			[ after, before ],
		].map( ( [ one, other ] ) =>
			one[ index ].find( ( rule, at ) => rule !== other[ index ][ at ] )
		);
		return differing.some( Boolean ) || again[ index ] !== minified[ index ]
			? [
					{
						source,
						minified: minified[ index ],
						again: again[ index ],
						differing,
					},
				]
			: [];
	} );
	expect(
		faults
			.sort( ( a, b ) => a.source.length - b.source.length )
			.slice( 0, 8 ),
		`${ faults.length } of ${ sources.length } differ`
	).toEqual( [] );
	expect( before.flat().length ).toBeGreaterThan( sources.length );
	expect( minified.join( '' ).length ).toBeLessThan(
		sources.join( '' ).length
	);
	expect( minify( sources, [ 'pcre.jit=0' ] ) ).toEqual( minified );
}

test( 'the comparison sees a change of meaning', async ( { page } ) => {
	const [ source, ...changed ] = await readRules( page, [
		'@layer x{}a b{margin:var(--m)}',
		'a b{margin:var(--m)}',
		'@layer x{}ab{margin:var(--m)}',
		'@layer x{}a b{margin:var(--n)}',
	] );
	changed.forEach( ( rules ) => expect( rules ).not.toEqual( source ) );
} );

test( 'the cases keep their rules', ( { page } ) =>
	expectSameRules(
		page,
		cases( 'minify' ).map( ( { css } ) => css )
	) );

test( 'WordPress’s block stylesheets keep their rules', ( { page } ) =>
	expectSameRules( page, blockStylesheets() ) );

test( 'frameworks keep their rules', ( { page } ) =>
	expectSameRules(
		page,
		Object.values( FRAMEWORKS ).map( ( read ) => read() )
	) );

for ( let seed = SEED; seed < SEED + ROUNDS; seed++ ) {
	test( `generated stylesheets, broken ones too, keep their rules (seed ${ seed })`, ( {
		page,
	} ) => expectSameRules( page, stylesheets( seed, 4000 ) ) );
}

test( 'stylesheets keep their rules when PCRE gives up', async ( { page } ) => {
	const sources = [
		...cases( 'minify' ).map( ( { css } ) => css ),
		...stylesheets( SEED, 500 ),
	];
	for ( const limit of [ 1, 12 ] ) {
		expect(
			await readRules(
				page,
				minify( sources, [
					'pcre.jit=0',
					`pcre.backtrack_limit=${ limit }`,
				] )
			)
		).toEqual( await readRules( page, sources ) );
	}
} );

test( 'valid CSS has no problems, and formatting keeps its rules and comments', async ( {
	page,
} ) => {
	const sources = [
		...cases( 'minify' ).map( ( { css } ) => css ),
		...Object.values( FRAMEWORKS ).map( ( read ) => read() ),
	];
	expect(
		engine(
			'count( Linter::check( $input, Selectors::count_classes( $input ) ) )',
			sources
		)
	).toEqual( sources.map( () => 0 ) );

	const formatted = engine( 'Formatter::format( $input )', sources );
	expect(
		sources
			.filter( ( _, index ) => formatted[ index ] === null )
			.map( ( css ) => css.slice( 0, 200 ) )
	).toEqual( [] );
	const comments = ( all ) =>
		engine( 'iterator_to_array( Comments::in( $input ), false )', all );
	expect( comments( formatted ) ).toEqual( comments( sources ) );
	expect( await readRules( page, formatted ) ).toEqual(
		await readRules( page, sources )
	);
	expect( engine( 'Formatter::format( $input )', formatted ) ).toEqual(
		formatted
	);
} );
