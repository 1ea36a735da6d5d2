/**
 * The canvas cannot tell whether a page stays the same: its blocks have other elements, and it lacks what the
 * server computes. So the real page is rendered with and without the settings. If the two differ outside
 * the block, the first is fetched again, and what differs between those two is ignored.
 *
 * A post is tried on its own page, with its unsaved title, template and body classes. A template is tried on a page
 * that gets it, or is lent to one. A template part, menu or widget is tried on the first page found that shows it,
 * and a pattern on a page that uses it, or else on a post with the pattern as its content.
 */
import { select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { readSheet, type Sheet } from '../css/sheet';
import { Comparison, type Difference } from '../real-page/comparison';
import { OUR_PLACE } from '../real-page/fetch-page';
import { PageFrame } from '../real-page/page-frame';
import { isWithin, placesIn, restlessPlaces } from '../real-page/places';
import { asPublished } from '../real-page/published-css';
import { store } from '../store';
import { openEntityOf } from '../wordpress/edited-content';
import { sprintf } from '../wordpress/sprintf';
import { likelyPages, pageOfOpenPost, type Page } from './pages';
import { NUMBER, Renderer, SUBJECT, type Move, type Setup } from './renderer';
import { publishing } from '../draft';
import { fetchWrittenValues } from '../cascade/written-values';

/** No page shows any of the blocks with our stylesheet. */
export class NoPage {
	constructor( readonly reason: string ) {}
}

interface Stylesheet {
	sheet: Sheet;
	/** As visitors would get it. */
	published: string;
}

async function workingStylesheet(): Promise< Stylesheet > {
	await publishing.load();
	const text = select( store ).getText() ?? '';
	return { sheet: readSheet( text ), published: await asPublished( text ) };
}

function whyNot( pages: ( Document | undefined )[] ): string {
	if ( pages.some( ( page ) => page?.querySelector( SUBJECT ) ) ) {
		return __(
			'The page that shows this block does not load the stylesheet, so a class would have no effect there.',
			'kntnt-global-styles'
		);
	}
	return __(
		'No page of the site was found that shows this block, so the move cannot be tried.',
		'kntnt-global-styles'
	);
}

/** The page that shows some blocks, to compare as it is and with settings taken off them. */
export class Trial {
	private after?: PageFrame;
	private restless?: string[];

	private constructor(
		private readonly renderer: Renderer,
		private readonly before: PageFrame,
		private readonly setup: Setup,
		readonly stylesheet: Stylesheet
	) {}

	/**
	 * Finds the page, and opens it as it is.
	 * Meanwhile it is fetched as it would be after the move that will be tried `first`.
	 */
	static async start( setup: Setup, first: Move ): Promise< Trial | NoPage > {
		const entity = openEntityOf( setup.clientIds[ 0 ]! );
		if ( ! entity ) {
			return new NoPage( whyNot( [] ) );
		}
		const stylesheet = workingStylesheet();
		// Its failure is met where it is needed.
		stylesheet.catch( () => {} );
		const onAny = ( pages: Page[] ): Promise< Trial | NoPage > =>
			Trial.onFirstOf( pages, setup, first, stylesheet );
		const asking = async (): Promise< Trial | NoPage > =>
			onAny( await likelyPages( entity ) );
		const own = pageOfOpenPost( entity );
		// The nonce that came with the editor does not last for ever.
		return own ? onAny( [ own ] ).catch( asking ) : asking();
	}

	private static async onFirstOf(
		pages: Page[],
		setup: Setup,
		first: Move,
		loading: Promise< Stylesheet >
	): Promise< Trial | NoPage > {
		const seen = [];
		for ( const page of pages ) {
			setup.signal.throwIfAborted();
			setup.onProgress?.(
				sprintf(
					/* translators: %s: the title of a page. */
					__( 'Loading “%s” from the site…', 'kntnt-global-styles' ),
					titleOf( page )
				)
			);
			const renderer = new Renderer( page, setup );
			const asItIs = renderer.render();
			renderer.render( first ).catch( () => {} );
			const source = await asItIs;
			if (
				source?.querySelector( SUBJECT ) &&
				source.querySelector( OUR_PLACE )
			) {
				const [ before, stylesheet ] = await Promise.all( [
					PageFrame.open( source, setup.signal ),
					loading,
				] );
				await before.show( stylesheet.published );
				await fetchWrittenValues( before.doc );
				return new Trial( renderer, before, setup, stylesheet );
			}
			seen.push( source );
		}
		return new NoPage( whyNot( seen ) );
	}

	get title(): string {
		return titleOf( this.renderer.page );
	}

	/** The block that an element of a page is, or is nearest inside. */
	blockAround( element?: Element ): string | undefined {
		const number = element?.closest( SUBJECT )?.getAttribute( NUMBER );
		return number ? this.setup.clientIds[ Number( number ) ] : undefined;
	}

	/** A block's element in the page as it is. */
	get firstSubject(): Element {
		return this.before.doc.querySelector( SUBJECT )!;
	}

	/** The blocks that the page shows. */
	get shown(): string[] {
		const elements = [ ...this.before.doc.querySelectorAll( SUBJECT ) ];
		const found = elements.map( ( each ) => this.blockAround( each ) );
		return this.setup.clientIds.filter( ( id ) => found.includes( id ) );
	}

	/** Opens the page as it is after a move, with the working text. The page of an earlier move is closed. */
	async compareWith( move: Move ): Promise< Comparison > {
		const source = await this.renderer.render( move );
		if ( ! source ) {
			throw new Error( whyNot( [] ) );
		}
		this.after?.remove();
		this.after = await PageFrame.open( source, this.setup.signal );
		await this.after.show( this.stylesheet.published );
		return new Comparison( this.before, this.after, SUBJECT );
	}

	/** What differs outside the blocks, and does not differ between any two views of the page. */
	async changesElsewhere( comparison: Comparison ): Promise< Difference[] > {
		const found = comparison.elsewhere( this.restless );
		if ( ! found.length || this.restless ) {
			return found;
		}
		const first = ( await this.renderer.render() )!;
		const second = ( await this.renderer.renderAnew() ) ?? first;
		const subjects = [ ...placesIn( first ) ]
			.filter( ( [ , element ] ) => element.matches( SUBJECT ) )
			.map( ( [ place ] ) => place );
		this.restless = restlessPlaces( first, second ).filter(
			( place ) => ! subjects.some( ( each ) => isWithin( each, place ) )
		);
		return comparison.elsewhere( this.restless );
	}
}

const titleOf = ( { title }: Page ): string =>
	title || __( '(no title)', 'kntnt-global-styles' );
