import { changes, contentLooks, moveAll, patternsOf } from '../lib/moving';
import { Editing } from './editing';
import { printTable } from './report';

const THEMES = [ 'twentytwentyfive', 'twentytwentyfour', 'twentytwentythree' ];

/** More patterns in a post make the editor slow, and fewer spend the time on loading it. */
const PATTERNS_IN_A_POST = 6;

async function measure(
	editing: Editing,
	theme: string
): Promise< ( string | number )[] > {
	const { site } = editing;
	site.php( 'switch_theme( $input );', theme );
	const [ page, visitor ] = [ await editing.logIn(), await editing.visit() ];
	const patterns = Object.values( patternsOf( site, theme ) );
	const total = {
		patterns: patterns.length,
		blocks: 0,
		moved: 0,
		kept: 0,
		elements: 0,
		changed: 0,
	};
	while ( patterns.length ) {
		editing.setCss( '' );
		const id = await editing.openContent(
			page,
			patterns.splice( 0, PATTERNS_IN_A_POST ).join( '' )
		);
		// Painting the editor would take half the time.
		await page.emulateMedia( { reducedMotion: 'reduce' } );
		await page.addStyleTag( { content: '#wpwrap { display: none }' } );
		// Saving migrates old blocks, which is no change of ours.
		await page.evaluate(
			"wp.data.dispatch( 'core/editor' ).editPost( { content: wp.blocks.serialize( wp.data.select( 'core/block-editor' ).getBlocks() ), status: 'publish' } ); wp.data.dispatch( 'core/editor' ).savePost()"
		);
		const before = await contentLooks(
			visitor,
			`${ site.url }/?page_id=${ id }`
		);
		const { blocks, moved, kept } = await moveAll( page );
		const changed = changes(
			before,
			await contentLooks( visitor, `${ site.url }/?page_id=${ id }` )
		);
		[
			...kept.map( ( line ) => `Kept: ${ line }` ),
			...changed.map( ( line ) => `Changed: ${ line }` ),
		].forEach( ( line ) => console.error( line ) );
		console.error( `${ theme }: ${ patterns.length } patterns left` );
		total.blocks += blocks;
		total.moved += moved;
		total.kept += kept.length;
		total.elements += before.length;
		total.changed += changed.length;
	}
	const settings = total.moved + total.kept;
	return [
		theme,
		total.patterns,
		total.blocks,
		settings,
		`${ ( ( 100 * total.moved ) / settings ).toFixed( 1 ) }%`,
		total.elements,
		total.changed,
	];
}

export async function move(): Promise< void > {
	const rows: ( string | number )[][] = [];
	// Nothing is timed, so they can run side by side.
	await Promise.all(
		THEMES.map( ( theme, index ) =>
			Editing.run( `bench-${ theme }`, async ( editing ) => {
				rows[ index ] = await measure( editing, theme );
			} )
		)
	);
	printTable(
		[
			'Theme',
			'Patterns',
			'Styled blocks',
			'Settings',
			'Moved',
			'Elements compared',
			'Changed',
		],
		rows
	);
}
