import { expect, test, type Page } from '@playwright/test';
import { applyChanges } from '../../src/css/changes';
import { ensuringRule } from '../../src/css/edits/add-rule';
import { deleting } from '../../src/css/edits/delete-class';
import { duplicating } from '../../src/css/edits/duplicate-class';
import { refusalOf } from '../../src/css/edits/gate';
import { piecesOf } from '../../src/css/segments';
import { parentsOf, readSheet } from '../../src/css/sheet';
import { FRAMEWORKS } from '../../tools/lib/corpus';
import { readRules } from './support/engine';
import { ROUNDS, SEED, randomSource, stylesheets } from './support/generate';

const SHEETS = [
	...stylesheets( SEED, 2000 * ROUNDS ),
	...Object.values( FRAMEWORKS ).map( ( read ) => read() ),
];

/** Puts a marker rule after each statement that the reader finds in a block that takes rules. */
function marked( css: string ) {
	const places = readSheet( css ).statements.filter(
		( { kind, parent, isEnded } ) =>
			isEnded &&
			kind !== 'comment' &&
			parent?.block.content !== 'declarations' &&
			! parent?.name.endsWith( 'keyframes' )
	);
	const changes = places.map( ( { to }, index ) => ( {
		from: to,
		to,
		insert: `#m${ index }{order:${ index }}`,
	} ) );
	return { text: applyChanges( css, changes ), places };
}

/** For each text, how deep each marker is that Chromium reads as a rule. */
const markerDepths = ( page: Page, texts: string[] ) =>
	page.evaluate( ( all ) => {
		const style = document.head.appendChild(
			document.createElement( 'style' )
		);
		return all.map( ( css ) => {
			const depths = {};
			const visit = ( rules, depth ) => {
				for ( const rule of rules ?? [] ) {
					if ( /^(& )?#m\d+$/.test( rule.selectorText ?? '' ) ) {
						depths[ rule.style.order ] = depth;
					}
					visit( rule.cssRules, depth + 1 );
				}
			};
			style.textContent = css.replace( /^\uFEFF/, '' );
			visit( style.sheet.cssRules, 0 );
			return depths;
		} );
	}, texts );

test( 'Chromium cuts generated, damaged and real stylesheets where the reader does', async ( {
	page,
} ) => {
	const all = SHEETS.map( marked );
	const depths = await markerDepths(
		page,
		all.map( ( { text } ) => text )
	);
	const faults = all.filter( ( { places }, sheet ) => {
		const kept = new Set(
			places
				.filter( ( _, index ) => index in depths[ sheet ] )
				.map( ( { parent } ) => parent )
		);
		// Chromium may drop a rule, but then with every marker in it.
		return places.some(
			( place, index ) =>
				( ! place.parent || kept.has( place.parent ) ) &&
				depths[ sheet ][ index ] !== parentsOf( place ).length
		);
	} );
	expect(
		faults
			.toSorted( ( a, b ) => a.text.length - b.text.length )
			.slice( 0, 3 )
			.map( ( { text } ) => text )
	).toEqual( [] );
} );

test( 'the pieces that the canvas gets are the rules of the whole text, and no rule is missed', async ( {
	page,
} ) => {
	const parted = SHEETS.map( ( css ) => {
		const { head, pieces } = piecesOf( readSheet( css ) );
		return [ head, ...pieces ];
	} );
	const whole = await readRules( page, SHEETS );
	const ofPieces = await readRules( page, parted.flat() );
	const faults = SHEETS.filter(
		( _, index ) =>
			ofPieces.splice( 0, parted[ index ].length ).flat().join() !==
			whole[ index ].join()
	);
	expect(
		faults.slice( 0, 3 ).map( ( css ) => css.slice( 0, 900 ) )
	).toEqual( [] );
} );

/** Small stylesheets about the classes `a`, `b` and `k`, in which weight and order decide, and pages for them. */
function trials( count: number ) {
	const { below, pick, some } = randomSource( SEED );
	const simple = ( isNested: boolean ) =>
		pick( [
			...'.a .a .a .b .k .k p .a.k .b.a #x.a #x .k:first-child'.split(
				' '
			),
			...[
				':not(.a)',
				':is(.a, .k)',
				':where(.a, .b)',
				':is(#x, .a) ',
				':has(> .a)',
				':not(.a *)',
				':nth-child(1 of .a)',
				'.a:-moz-focusring',
			],
			...( isNested
				? [ '&', '&.b', '&.a', ':not(&)', ':is(&, .b)' ]
				: [] ),
		] );
	const list = ( isNested: boolean ) =>
		some( 1, 3, () =>
			some( 1, 2, () => simple( isNested ) ).join(
				pick( [ ' ', ' > ', ' + ' ] )
			)
		).join( pick( [ ', ', ',\n/* c */\n' ] ) );
	const declaration = () =>
		`${ pick( [ 'order', 'z-index' ] ) }: ${ below( 1000 ) };`;
	const rule = ( depth: number, isNested: boolean ): string => {
		const group =
			depth < 2 &&
			pick( [
				'',
				'',
				'',
				'',
				'@media all',
				'@layer x',
				'@layer y',
				'@scope (.a)',
				'@scope (.k, .a) to (.b)',
			] );
		const inner = some( 1, 3, () =>
			( depth < 2 && below( 3 ) === 0 ) || group
				? rule( depth + 1, isNested || ! group )
				: declaration()
		);
		return `${ group || list( isNested ) } { ${ inner.join( ' ' ) } }`;
	};
	const element = ( depth: number ): string => {
		const tag = pick( [ 'p', 'div', 'div' ] );
		const inside =
			tag === 'div' && depth < 3
				? some( 0, 3, () => element( depth + 1 ) ).join( '' )
				: '';
		return `<${ tag } ${ below( 5 ) ? '' : 'id="x"' } class="${ pick( [ '', 'a', 'a', 'b', 'k', 'a k', 'a b', 'b k' ] ) }">${ inside }</${ tag }>`;
	};
	return Array.from( { length: count }, () => ( {
		css: some( 2, 5, () => rule( 0, false ) ).join( '\n' ),
		html: some( 4, 6, () => element( 0 ) ).join( '' ),
	} ) );
}

/** What each element computes, for each stylesheet and page. */
const looksOf = ( page: Page, views: { css: string; html: string }[] ) =>
	page.evaluate(
		( all ) =>
			all.map( ( { css, html } ) => {
				document.body.innerHTML = `${ html }<style>${ css }</style>`;
				return [ ...document.body.querySelectorAll( 'p, div' ) ]
					.map( ( each ) => window.getComputedStyle( each ) )
					.map( ( { order, zIndex } ) => `${ order } ${ zIndex }` )
					.join();
			} ),
		views
	);

function after( css: string, tool, ...values ) {
	const sheet = readSheet( css );
	const edit = tool( sheet, ...values );
	expect( refusalOf( sheet, edit ), css ).toBeUndefined();
	return applyChanges( css, edit.changes );
}

async function expectAlike( page: Page, pairs ) {
	const [ first, second ] = [
		await looksOf(
			page,
			pairs.map( ( [ one ] ) => one )
		),
		await looksOf(
			page,
			pairs.map( ( [ , other ] ) => other )
		),
	];
	const unlike = pairs.filter(
		( _, index ) => first[ index ] !== second[ index ]
	);
	expect(
		unlike
			.toSorted( ( a, b ) => a[ 0 ].css.length - b[ 0 ].css.length )
			.slice( 0, 2 )
			.map( ( pair ) => pair.map( ( { css } ) => css ) )
	).toEqual( [] );
}

const renamed = ( html: string, name: string ) =>
	html.replace( /(?<=class=")a/g, name );

test( 'deleting a class changes no page that lacks it', ( { page } ) =>
	expectAlike(
		page,
		trials( 400 * ROUNDS ).map( ( { css, html } ) =>
			[ css, after( css, deleting, [ 'a' ] ) ].map( ( each ) => ( {
				css: each,
				html: renamed( html, '' ),
			} ) )
		)
	) );

test( 'a duplicate looks like its original, which looks as it did', ( {
	page,
} ) =>
	expectAlike(
		page,
		trials( 400 * ROUNDS ).flatMap( ( before ) =>
			[ 'a', 'c' ].map( ( name ) => [
				before,
				{
					css: after( before.css, duplicating, 'a', 'c' ),
					html: renamed( before.html, name ),
				},
			] )
		)
	) );

test( 'breakpoints win from the narrowest up, in whatever order they are added', async ( {
	page,
} ) => {
	let css = '@layer x { .a.a { order: 2000 } }';
	for ( const width of [ 600, 1000, 400, 800 ] ) {
		const edit = ensuringRule(
			readSheet( css ),
			'a',
			{ breakpoint: `@media (max-width: ${ width }px)` },
			''
		);
		css = applyChanges( applyChanges( css, edit.changes ), [
			{ from: edit.cursor, to: edit.cursor, insert: `order: ${ width }` },
		] );
	}
	await page.setContent( `<style>${ css }</style><p class="a">A</p>` );
	for ( const width of [ 400, 600, 800, 1000, 2000 ] ) {
		await page.setViewportSize( { width, height: 100 } );
		await expect( page.locator( 'p' ) ).toHaveCSS( 'order', `${ width }` );
	}
} );
