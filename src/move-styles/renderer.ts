/**
 * Has the site render a page with the editor's content, in which some blocks are marked or changed.
 */
import { fetchPage } from '../real-page/fetch-page';
import { clearing, type Path } from '../wordpress/block-settings';
import { changeClasses } from '../store/change-classes';
import { editsWith } from '../wordpress/edited-content';
import { selectCore } from '../wordpress/stores';
import type { Page } from './pages';

const FIELD = 'kntnt-global-styles-trial';

/** A block is sent with this class and its number, and in the page that becomes an attribute. */
const MARK = 'kntnt-global-styles-subject-';
export const NUMBER = 'data-kntnt-global-styles-subject';

/** Selects the blocks of a trial in its pages. */
export const SUBJECT = `[${ NUMBER }]`;

export interface Setup {
	clientIds: string[];
	/** Classes that the blocks have in both pages. */
	classes: string[];
	/** Ends the trial, and removes its frames. */
	signal: AbortSignal;
	onProgress?: ( step: string ) => void;
}

/** What some of the blocks lose, and the class that they get. */
export interface Move {
	clientIds: string[];
	places: Path[];
	name: string;
}

/** A class would change what `p:not([class])` and its like select. */
function markAsAttribute( page: Document ): void {
	for ( const element of page.querySelectorAll( `[class*="${ MARK }"]` ) ) {
		const { classList } = element;
		const marks = [ ...classList ].filter( ( name ) =>
			name.includes( MARK )
		);
		classList.remove( ...marks );
		element.setAttribute( NUMBER, /\d*$/.exec( marks[ 0 ]! )![ 0 ] );
		if ( ! classList.length ) {
			element.removeAttribute( 'class' );
		}
	}
}

/** Asks one page for its renderings. The same content is fetched once. */
export class Renderer {
	private readonly known = new Map<
		string,
		Promise< Document | undefined >
	>();

	constructor(
		readonly page: Page,
		private readonly setup: Setup
	) {}

	render( move?: Move ): Promise< Document | undefined > {
		const key = JSON.stringify( move ?? null );
		const rendering = this.known.get( key ) ?? this.renderAnew( move );
		this.known.set( key, rendering );
		return rendering;
	}

	async renderAnew( move?: Move ): Promise< Document | undefined > {
		const { url, nonce, edit } = this.page;
		const edits = [
			...editsWith( this.attributesFor( move ) ),
			edit ?? [],
		];
		const page = await fetchPage( url, {
			method: 'POST',
			signal: this.setup.signal,
			body: new URLSearchParams( {
				[ FIELD ]: JSON.stringify( edits.flat() ),
				[ `${ FIELD }-nonce` ]: nonce,
			} ),
		} );
		if ( page ) {
			markAsAttribute( page );
		}
		return page;
	}

	private attributesFor( move?: Move ): Map< string, object > {
		const { clientIds, classes } = this.setup;
		const editor = selectCore( 'core/block-editor' )!;
		return new Map(
			clientIds.map( ( id, index ) => {
				const attributes = editor.getBlockAttributes( id ) ?? {};
				const isMoved = move?.clientIds.includes( id );
				const added = [
					...classes,
					isMoved ? move!.name : '',
					MARK + index,
				];
				return [
					id,
					{
						...( isMoved && clearing( attributes, move!.places ) ),
						className: changeClasses(
							attributes.className,
							added,
							[]
						),
					},
				];
			} )
		);
	}
}
