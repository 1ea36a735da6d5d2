/**
 * Moves each styled block in a theme's patterns to a class of its own. Then every computed property of every element
 * is compared on the site, at 1280 and 400 px, and each element counts once for each width. Patterns that hold other
 * patterns, template parts or the post's content are left out. Settings without effect under the theme are counted apart.
 *
 * The canvas is compared with the site for a class that sets colour, size, weight, spacing and border on six kinds of block.
 */
import type { Page } from '@playwright/test';
import {
	CHECKED_CONTENT,
	CHECKED_CSS,
	checkedValues,
	disagreements,
} from '../lib/canvas-check';
import { changes, contentLooks, moveAll, patternsOf } from '../lib/moving';
import { Editing } from './editing';
import { installExtensions, otherThemes } from './extensions';
import { median, printTable } from './report';

const BUNDLED = [ 'twentytwentyfive', 'twentytwentyfour', 'twentytwentythree' ];

/** Other themes have few patterns or none, so they get some of this one's. */
const LENDER = 'twentytwentyfour';

/** More patterns in a post make each trial slow, and fewer spend the time on loading the editor. */
const PATTERNS_IN_A_POST = 4;

/** Each block takes seconds, so a theme's patterns are thinned out evenly to at most so many. */
const MOST_OWN_PATTERNS = 23;
const MOST_LENT_PATTERNS = 12;

const TIMED_RUNS = 9;

const TIMED_BLOCK =
	'<!-- wp:paragraph {"style":{"color":{"text":"#ff0000","background":"#ffff00"},"spacing":{"margin":{"top":"70px","bottom":"70px"}}}} --><p class="has-text-color has-background" style="color:#ff0000;background-color:#ffff00;margin-top:70px;margin-bottom:70px">Text with a <a href="#">link</a></p><!-- /wp:paragraph -->';

// These are text, since tsx would add calls to helpers that the page lacks.
const TIME_THE_DIALOG = `( async () => {
	const own = wp.data.dispatch( 'kntnt-global-styles' );
	const start = performance.now();
	own.setMoving( wp.data.select( 'core/block-editor' ).getBlockOrder()[ 0 ] );
	while ( ! document.querySelector( '.kntnt-global-styles-move pre' ) ) { await new Promise( ( done ) => setTimeout( done, 10 ) ); }
	const time = performance.now() - start;
	own.setMoving( null );
	return time;
} )()`;

/** The examples of the plugins' blocks that hold others, each with a styled paragraph inside and with all that its supports may take. */
const PLUGIN_BLOCKS = `( () => {
	const style = { color: { text: '#a00000' }, typography: { lineHeight: '1.9' }, spacing: { padding: { top: '13px' }, margin: { bottom: '70px' } } };
	const paragraph = () => wp.blocks.createBlock( 'core/paragraph', { content: 'Inside', style } );
	const fill = ( block ) => ( { ...block, innerBlocks: block.innerBlocks.map( ( each ) => each.name.startsWith( 'core/' ) ? paragraph() : fill( each ) ) } );
	const types = wp.blocks.getBlockTypes().filter( ( type ) => ! type.name.startsWith( 'core/' ) && type.example && ! type.parent && ! type.ancestor );
	return types.map( ( { name, example, attributes } ) => wp.blocks.serialize( fill( wp.blocks.getBlockFromExample( name, {
		...example,
		attributes: { ...example.attributes, ...( attributes.style?.type === 'object' && { style } ) },
	} ) ) ) ).filter( ( content ) => content.includes( 'Inside' ) );
} )()`;

// Saving migrates old blocks, and some plugins' blocks fill themselves in once they are selected. Neither is a change of ours.
const PUBLISH = `( async () => {
	const read = () => wp.blocks.serialize( wp.data.select( 'core/block-editor' ).getBlocks() );
	for ( const id of wp.data.select( 'core/block-editor' ).getClientIdsWithDescendants() ) {
		if ( ! wp.data.select( 'core/block-editor' ).getBlockName( id )?.startsWith( 'core/' ) ) {
			wp.data.dispatch( 'core/block-editor' ).selectBlock( id );
			await new Promise( ( done ) => setTimeout( done, 200 ) );
		}
	}
	wp.data.dispatch( 'core/block-editor' ).clearSelectedBlock();
	let content;
	while ( content !== read() ) {
		content = read();
		wp.data.dispatch( 'core/editor' ).editPost( { content, status: 'publish' } );
		await wp.data.dispatch( 'core/editor' ).savePost();
		await new Promise( ( done ) => setTimeout( done, 2000 ) );
	}
} )()`;

type Row = ( string | number )[];

/** A site with a theme, an admin and a visitor. */
interface Bench {
	editing: Editing;
	theme: string;
	patterns: string[];
	page: Page;
	visitor: Page;
}

function withTheme(
	theme: string,
	task: ( bench: Bench ) => Promise< void >
): Promise< void > {
	return Editing.run( `bench-${ theme }`, async ( editing ) => {
		const { site } = editing;
		const lender = BUNDLED.includes( theme ) ? theme : LENDER;
		site.php( 'switch_theme( $input );', lender );
		const all = Object.values( patternsOf( site, lender ) );
		const step = Math.ceil(
			all.length /
				( lender === theme ? MOST_OWN_PATTERNS : MOST_LENT_PATTERNS )
		);
		const patterns = all.filter( ( _, index ) => index % step === 0 );
		installExtensions( site );
		site.php( 'switch_theme( $input );', theme );
		const [ page, visitor ] = [
			await editing.logIn(),
			await editing.visit(),
		];
		await page.goto( `${ site.url }/wp-admin/` );
		await task( { editing, theme, patterns, page, visitor } );
	} );
}

/** Opens content in the editor, publishes it, and gives its address. */
async function publish(
	{ editing, page }: Bench,
	content: string,
	type = 'page'
): Promise< string > {
	const id = await editing.openContent( page, content, type );
	await page.evaluate( PUBLISH );
	return `${ editing.site.url }/?${ type === 'page' ? 'page_id' : 'p' }=${ id }`;
}

async function moveEverything( bench: Bench ): Promise< Row > {
	const { editing, theme, patterns, page, visitor } = bench;
	await editing.openContent( page, TIMED_BLOCK );
	const contents = [
		...patterns,
		...( await page.evaluate< string[] >( PLUGIN_BLOCKS ) ),
	];
	const moved: string[] = [];
	const kept: string[] = [];
	let [ elements, changed ] = [ 0, 0 ];
	while ( contents.length ) {
		editing.setCss( '' );
		const url = await publish(
			bench,
			contents.splice( 0, PATTERNS_IN_A_POST ).join( '' )
		);
		// Painting the editor would take half the time.
		await page.emulateMedia( { reducedMotion: 'reduce' } );
		await page.addStyleTag( { content: '#wpwrap { display: none }' } );
		const before = await contentLooks( visitor, url );
		const moves = await moveAll( page );
		const differing = changes( before, await contentLooks( visitor, url ) );
		[
			...moves.kept.map( ( line ) => `kept ${ line }` ),
			...differing.map( ( line ) => `CHANGED ${ line }` ),
			`${ contents.length } left`,
		].forEach( ( line ) => console.error( `${ theme }: ${ line }` ) );
		moved.push( ...moves.movedFrom );
		kept.push( ...moves.kept );
		elements += before.length;
		changed += differing.length;
	}
	const ofCore = ( lines: string[] ): number =>
		lines.filter( ( line ) => line.startsWith( 'core/' ) ).length;
	const idle = ofCore(
		kept.filter( ( line ) => line.includes( 'It has no effect' ) )
	);
	const settings = ofCore( moved ) + ofCore( kept ) - idle;
	return [
		theme,
		settings,
		`${ ( ( 100 * ofCore( moved ) ) / settings ).toFixed( 1 ) }%`,
		idle,
		`${ moved.length - ofCore( moved ) } of ${ moved.length + kept.length - settings - idle }`,
		elements,
		changed,
	];
}

async function timeTheDialog( bench: Bench ): Promise< Row > {
	const { patterns, page, visitor } = bench;
	const url = await publish(
		bench,
		TIMED_BLOCK + patterns.slice( 0, 2 ).join( '' ),
		'post'
	);
	const views: number[] = [];
	const dialogs: number[] = [];
	for ( let run = 0; run < TIMED_RUNS; run++ ) {
		await page.waitForTimeout( 1000 );
		const start = performance.now();
		await visitor.goto( url );
		views.push( performance.now() - start );
		await visitor.goto( 'about:blank' );
		dialogs.push( await page.evaluate< number >( TIME_THE_DIALOG ) );
	}
	const [ view, dialog ] = [ median( views ), median( dialogs ) ];
	return [
		Math.round( view ),
		Math.round( dialog ),
		( dialog / view ).toFixed( 1 ),
	];
}

async function checkTheCanvas( bench: Bench ): Promise< Row > {
	const { editing, theme, page, visitor } = bench;
	editing.setCss( CHECKED_CSS );
	await visitor.goto( await publish( bench, CHECKED_CONTENT, 'post' ) );
	// The canvas asks the site for its page.
	await page.waitForTimeout( 4000 );
	const onSite = await checkedValues( visitor.locator( 'body' ) );
	const differing = disagreements(
		await checkedValues(
			page.frameLocator( '[name="editor-canvas"]' ).locator( 'body' )
		),
		onSite
	);
	differing.forEach( ( line ) => console.error( `${ theme }: ${ line }` ) );
	return [ onSite.size, differing.length ];
}

const themes = (): string[] =>
	otherThemes().length ? otherThemes() : BUNDLED;

async function shareThatMoves(): Promise< void > {
	const rows: Row[] = [];
	// Nothing is timed, so they can run side by side.
	await Promise.all(
		themes().map( ( theme, index ) =>
			withTheme( theme, async ( bench ) => {
				rows[ index ] = await moveEverything( bench );
			} )
		)
	);
	printTable(
		[
			'Theme',
			'Settings of core blocks',
			'Moved',
			'Without effect',
			'Moved from plugins’ blocks',
			'Elements compared',
			'Changed',
		],
		rows
	);
}

async function timeAndCanvas(): Promise< void > {
	const rows: Row[] = [];
	for ( const theme of themes() ) {
		await withTheme( theme, async ( bench ) => {
			rows.push( [
				theme,
				...( await timeTheDialog( bench ) ),
				...( await checkTheCanvas( bench ) ),
			] );
		} );
	}
	printTable(
		[
			'Theme',
			'Page view (ms)',
			'Dialog (ms)',
			'In page views',
			'Values in the canvas',
			'Unlike the site',
		],
		rows
	);
}

export async function move(): Promise< void > {
	await timeAndCanvas();
	await shareThatMoves();
}
