import { expect, test } from '@playwright/test';
import { engine, readRules } from './support/engine';
import { ROUNDS, SEED, randomSource, stylesheets } from './support/generate';

const USED = [ 'a', 'b', 'c' ];
const DOM =
	'<div class="a"><p class="b"><i class="c a"></i><i></i></p><p class="c"><b class="b"></b></p></div><div><p class="a b c"></p></div>';

/** Stylesheets in which each declaration has a value of its own, so that any change in the cascade shows. */
function cascades( seed: number, count: number ) {
	const { below, pick, some } = randomSource( seed );
	let value = 0;
	const simple = ( depth ) =>
		depth > 1 || below( 3 )
			? pick( [
					'.a',
					'.b',
					'.c',
					'.x',
					'.y',
					'.x',
					'&',
					':first-child',
					'[class]',
					'[x]',
					'#x',
					':-moz-focusring',
				] )
			: `${ pick( [ ':is(', ':not(', ':where(', ':has(', ':nth-child(1 of ' ] ) }${ list( depth + 1 ) })`;
	const complex = ( depth ) =>
		some(
			1,
			2,
			() =>
				pick( [ '', '', '', '', 'p', 'p', 'u' ] ) +
				some( 1, 2, () => simple( depth ) ).join( '' )
		).join( pick( [ ' ', '>', '+' ] ) );
	const list = ( depth ) => some( 1, 3, () => complex( depth ) ).join();
	const block = ( depth ) =>
		some( 1, 4, () => {
			if ( depth > 2 || ( depth && below( 2 ) ) ) {
				return `${ pick( [ 'order', 'z-index' ] ) }:${ ++value };`;
			}
			return `${ below( 4 ) ? list( 0 ) : pick( [ '@media all', '@layer one', '@layer two', `@scope (${ list( 1 ) })`, `@scope (${ list( 1 ) }) to (.x)` ] ) }{${ block( depth + 1 ) }}`;
		} ).join( '' );
	return Array.from( { length: count }, () => block( 0 ) + block( 0 ) );
}

for ( let seed = SEED; seed < SEED + ROUNDS; seed++ ) {
	test( `pruning generated stylesheets changes no computed style (seed ${ seed })`, async ( {
		page,
	} ) => {
		const sources = [
			...cascades( seed, 2500 ),
			...stylesheets( seed, 1000 ),
		];
		const pruned = engine(
			`Pruner::prune( $input, array_flip( ${ JSON.stringify( USED ) } ), array_flip( [ 'u', '#x', '[x]' ] ) )['css']`,
			sources
		);
		await page.setContent( `<!doctype html><style></style>${ DOM }` );
		const styles = ( all ) =>
			page.evaluate(
				( sheets ) =>
					sheets.map( ( css ) => {
						document.querySelector( 'style' ).textContent =
							css.replace( /^\uFEFF/, '' );
						return [ ...document.querySelectorAll( 'body *' ) ]
							.map( ( element ) =>
								[
									'order',
									'z-index',
									'color',
									'font-weight',
									'flex',
									'--a',
								].map( ( name ) =>
									window
										.getComputedStyle( element )
										.getPropertyValue( name )
										.replace( /\s+/g, ' ' )
								)
							)
							.join();
					} ),
				all
			);
		const [ before, after ] = [
			await styles( sources ),
			await styles( pruned ),
		];
		const faults = sources
			.map( ( source, index ) => ( { source, pruned: pruned[ index ] } ) )
			.filter( ( _, index ) => before[ index ] !== after[ index ] );
		expect(
			faults
				.sort( ( a, b ) => a.source.length - b.source.length )
				.slice( 0, 4 ),
			`${ faults.length } differ`
		).toEqual( [] );
		expect( new Set( before ).size ).toBeGreaterThan( 500 );
		expect( pruned.join( '' ).length ).toBeLessThan(
			sources.join( '' ).length * 0.9
		);
	} );

	test( `shortening and reversing gives back the same rules (seed ${ seed })`, async ( {
		page,
	} ) => {
		const sources = stylesheets( seed, 2000 );
		const shortened = engine(
			`( function ( $css ) {
			$names = array_keys( Selectors::count_classes( $css ) );
			$map = array_combine( $names, array_map( fn ( $index ) => "short$index", array_keys( $names ) ) );
			$short = Renamer::in_selectors( $css, $map );
			return [ Renamer::in_selectors( $short, array_map( 'strval', array_flip( $map ) ) ), count( array_intersect_key( Selectors::count_classes( $short ), $map ) ), $short !== $css ];
		} )( $input )`,
			sources
		);
		expect(
			await readRules(
				page,
				shortened.map( ( [ reversed ] ) => reversed )
			)
		).toEqual( await readRules( page, sources ) );
		expect( shortened.filter( ( [ , left ] ) => left ) ).toEqual( [] );
		expect(
			shortened.filter( ( [ , , isChanged ] ) => isChanged ).length
		).toBeGreaterThan( 1000 );
	} );
}
