/**
 * Classes are taken from one stylesheet to another, with no WordPress. Chromium's computed values judge both halves of
 * the promise: the blocks look as they did, and the site's own page does not change unless that was chosen.
 */
import { expect, test } from '@playwright/test';
import postcss from 'postcss';
import { Arrival } from '../../src/transfer/arrival';
import { pack } from '../../src/transfer/pack';
import { FRAMEWORKS } from '../../tools/lib/corpus';
import { ROUNDS, SEED, randomSource } from './support/generate';

const BASE = 'https://a.test/site.css';

const htmlOf = ( [ outer, ...inner ] ) =>
	`<div class="${ outer.join( ' ' ) }">${ inner.map( ( names ) => `<p class="${ names.join( ' ' ) }">Text</p>` ).join( '' ) }</div>`;

/** Every computed value of a page's elements, in a narrow and a wide frame. */
const looksOf = ( page, css, html ) =>
	page.evaluate(
		( [ text, body ] ) =>
			[ ...document.querySelectorAll( 'iframe' ) ]
				.flatMap( ( { contentDocument: doc, contentWindow: view } ) => {
					doc.head.innerHTML =
						'<style></style><style>* { animation-play-state: paused !important; transition: none !important }</style>';
					doc.head.firstChild.textContent = text;
					doc.body.innerHTML = body;
					return [ ...doc.body.querySelectorAll( '*' ) ].flatMap(
						( element, index ) =>
							[ '', '::before' ].flatMap( ( pseudo ) => {
								const style = view.getComputedStyle(
									element,
									pseudo
								);
								const names =
									pseudo && style.content === 'none'
										? []
										: [ ...style ].filter(
												( name ) =>
													! /^(?:--|animation-name)/.test(
														name
													)
											);
								return names.map(
									( name ) =>
										`${ view.innerWidth } ${ index }${ pseudo } ${ name }: ${ style.getPropertyValue( name ) }`
								);
							} )
					);
				} )
				.join( '\n' ),
		[ css, html ]
	);

function answered( arrival, choose ) {
	const answers = new Map();
	for (;;) {
		const outcome = arrival.after( answers );
		const open = outcome.questions.filter(
			( { subject } ) => ! answers.has( subject )
		);
		if ( ! open.length ) {
			return outcome;
		}
		open.forEach( ( { subject, name } ) =>
			answers.set( subject, { action: choose( subject ), name } )
		);
	}
}

/** `blocks` and `content` are lists of classes, of an element and then of each in it. */
async function judge( page, { source, site, blocks, content }, { pick } ) {
	const namesOf = ( lists ) =>
		[ ...new Set( lists.flat() ) ].map( ( name ) => `.${ name }` );
	const given = namesOf( blocks );
	const css = pack( source, given, BASE );
	const ownPage = `${ htmlOf( content ) }<h1>Text</h1>`;
	const [ asTheyDid, asItWas ] = [
		await looksOf( page, source, htmlOf( blocks ) ),
		await looksOf( page, site, ownPage ),
	];
	const faults = [];
	async function compare( what, way, expected, text, html ) {
		const [ was, is ] = [ expected, await looksOf( page, text, html ) ].map(
			( lines ) => lines.split( '\n' )
		);
		const at = is.findIndex( ( line, index ) => line !== was[ index ] );
		if ( at >= 0 ) {
			const texts = source.length < 5000 ? { source, site, text } : {};
			faults.push( {
				what,
				way,
				html,
				was: was[ at ],
				is: is[ at ],
				...texts,
			} );
		}
	}
	for ( const way of [
		[ 'keep' ],
		[ 'rename' ],
		[ 'take' ],
		[ 'take', 'rename' ],
		[ 'keep', 'rename' ],
	] ) {
		const arrival = new Arrival( site, css, BASE, {
			given,
			used: new Set( namesOf( content ) ),
		} );
		const { plan, renames, questions } = answered( arrival, () =>
			pick( way )
		);
		const text = plan.textFrom( site );
		const wasChosen = ( action ) =>
			questions.some( ( each ) => each.action === action );
		expect( typeof text ).toBe( 'string' );
		if ( ! wasChosen( 'keep' ) && ! plan.hasOtherLayers ) {
			const pasted = blocks.map( ( names ) =>
				names.map( ( name ) => renames.get( `.${ name }` ) ?? name )
			);
			await compare( 'blocks', way, asTheyDid, text, htmlOf( pasted ) );
		}
		if ( ! wasChosen( 'take' ) ) {
			await compare( 'site', way, asItWas, text, ownPage );
		}
	}
	return faults;
}

test.beforeEach( ( { page } ) =>
	page.setContent(
		'<iframe width="400"></iframe><iframe width="1300"></iframe>'
	)
);

const CLASSES = [ 'a', 'b', 'c', 'd', 'e' ];
const SELECTORS = [
	'.@',
	'.@',
	'.@',
	'.@',
	'.@, .@',
	'.@.@',
	'.@ .@',
	'.@ > p',
	'h1, .@',
	':where(h1, .@)',
	'.@:not(.@)',
	'.@::before',
];
const DECLARATIONS = [
	'order: #',
	'order: #',
	'gap: #px',
	'row-gap: #px',
	'top: var(--x, #px)',
	'left: var(--y)',
	'--y: #px',
	'animation: k 1s',
];
const WRAPPERS = [
	'',
	'',
	'',
	'',
	'',
	'@media (min-width: 800px)',
	'@layer l',
	'@layer m',
];

function twoSites( { below, pick, some } ) {
	const filled = ( text ) =>
		text
			.replace( /\.@/g, () => `.${ pick( CLASSES ) }` )
			.replace( '#', () => 1 + below( 90 ) );
	function rule() {
		const body = some( 1, 2, () => pick( DECLARATIONS ) )
			.map( filled )
			.join( '; ' );
		const [ wrapper, selector ] = [
			pick( WRAPPERS ),
			filled( pick( SELECTORS ) ),
		];
		const nested =
			below( 8 ) || selector.includes( '::' )
				? ''
				: filled( '; & .@ { order: # }' );
		const text = `${ selector } { content: ""; ${ body }${ nested } }`;
		return wrapper ? `${ wrapper } { ${ text } }` : text;
	}
	const definitions = () =>
		[
			':root { --x: #px }',
			':root { --y: var(--x) }',
			'@keyframes k { from { bottom: #px } }',
		]
			.filter( () => below( 3 ) )
			.map( filled );
	const source = [ ...definitions(), ...some( 4, 8, rule ) ];
	// The site began as a copy, and has gone its own way.
	const site = source
		.filter( () => below( 3 ) )
		.map( ( each ) =>
			below( 5 ) ? each : each.replace( /\d+(?=px[;) ]|;| })/, 99 )
		);
	for ( const added of [
		...some( 0, 3, rule ),
		...site.splice( below( site.length ), below( 2 ) ),
	] ) {
		site.splice( below( site.length + 1 ), 0, added );
	}
	const lists = () =>
		[ 1, 2, 2 ].map( ( most ) => some( 1, most, () => pick( CLASSES ) ) );
	return {
		source: source.join( '\n' ),
		site: site.join( '\n' ),
		blocks: lists(),
		content: lists(),
	};
}

test( 'between two stylesheets that share names', async ( { page } ) => {
	test.setTimeout( 200_000 * ROUNDS );
	const random = randomSource( SEED );
	const faults = [];
	for ( let left = 100 * ROUNDS; left; left-- ) {
		faults.push( ...( await judge( page, twoSites( random ), random ) ) );
	}
	expect( faults.slice( 0, 3 ) ).toEqual( [] );
} );

/** Rules that need no class stay behind, as the dialog says, so the judge has only their variables. */
function withOnlyClasses( css ) {
	const root = postcss.parse( css );
	const names = new Set();
	root.walkRules( ( rule ) => {
		const isOwn = ( selector ) =>
			/\./.test( selector.replace( /:not\([^)]*\)|\[[^\]]*\]/g, '' ) );
		if (
			! /keyframes/.test( rule.parent.name ) &&
			! rule.selectors.every( isOwn )
		) {
			rule.walkDecls( /^[^-]|^-[^-]/, ( declaration ) =>
				declaration.remove()
			);
		}
		rule.selectors.forEach( ( selector ) =>
			names.add( /^\.([\w-]+)$/.exec( selector )?.[ 1 ] )
		);
	} );
	return { css: root.toString(), names: [ ...names ].filter( Boolean ) };
}

test( 'between the frameworks', async ( { page } ) => {
	test.setTimeout( 200_000 * ROUNDS );
	const random = randomSource( SEED );
	const { pick, some } = random;
	const [ bootstrap, bulma ] = [ 'Bootstrap', 'Bulma' ].map( ( name ) =>
		withOnlyClasses( FRAMEWORKS[ name ]() )
	);
	const shared = bootstrap.names.filter( ( name ) =>
		bulma.names.includes( name )
	);
	const faults = [];
	for ( const [ from, to ] of Array( 3 * ROUNDS )
		.fill( [ [ bootstrap, bulma ], [ bulma, bootstrap ], [ bootstrap ] ] )
		.flat() ) {
		// A class, and some that begin as it does.
		const family = () => {
			const first = pick( pick( [ shared, from.names ] ) );
			return [
				first,
				...some( 1, 2, () =>
					pick(
						from.names.filter( ( name ) =>
							name.startsWith( first.split( '-' )[ 0 ] )
						)
					)
				),
			];
		};
		const blocks = [ family(), family(), family() ];
		const content = [
			family(),
			blocks[ 1 ].slice( 1 ),
			blocks[ 2 ].slice( 0, 1 ),
		];
		const site =
			to?.css ??
			pack(
				from.css,
				content.flat().map( ( name ) => `.${ name }` ),
				BASE
			);
		faults.push(
			...( await judge(
				page,
				{ source: from.css, site, blocks, content },
				random
			) )
		);
	}
	expect( faults.slice( 0, 3 ) ).toEqual( [] );
} );
