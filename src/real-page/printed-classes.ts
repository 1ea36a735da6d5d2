/**
 * Finds the classes that WordPress, the theme and plugins print, which no saved content shows. It reads real pages.
 */
import { request } from '../wordpress/api';
import { fetchPage } from './fetch-page';

export interface Printed {
	classes: Set< string >;
	ids: Set< string >;
	/** The CSS in the pages themselves, which a theme may make from its settings. */
	css: Set< string >;
	/** The titles of the pages that were read, and of those that could not be. */
	read: string[];
	unread: string[];
}

/** A class that a script may set later shows in a directive, or in the CSS of the block that it is for. */
function classesOn( page: Document ): string[] {
	const directives =
		page.documentElement.outerHTML.match(
			/(?<=\sdata-wp-class--)[\w-]+/g
		) ?? [];
	const styled = [
		...page.querySelectorAll( 'style[id^="wp-block-"]' ),
	].flatMap(
		( { textContent } ) =>
			textContent?.match( /(?<=\.)(?:is|has)-[\w-]+/g ) ?? []
	);
	return [
		...[ ...page.querySelectorAll( '[class]' ) ].flatMap(
			( { classList } ) => [ ...classList ]
		),
		...directives,
		...styled.filter( ( name ) => ! name.startsWith( 'is-style-' ) ),
	];
}

/** Of `names`, those that WordPress prints on some page or other are among the classes too. A thorough look reads each page as a visitor too. */
export async function findPrinted(
	names: string[],
	{ signal, isThorough }: { signal?: AbortSignal; isThorough?: boolean } = {}
): Promise< Printed > {
	const { pages, by_core: byCore } = await request< {
		pages: { url: string; title: string }[];
		by_core: string[];
	} >( '/printed', { names } );
	const printed: Printed = {
		classes: new Set( byCore ),
		ids: new Set(),
		css: new Set(),
		read: [],
		unread: [],
	};
	async function readEach(): Promise< void > {
		for (
			let next = pages.shift();
			next && ! signal?.aborted;
			next = pages.shift()
		) {
			const { url } = next;
			const fetchAs = (
				credentials: RequestCredentials
			): Promise< Document | undefined > =>
				fetchPage( url, {
					signal,
					credentials,
					redirect: 'follow',
					mode: 'same-origin',
				} ).catch( () => undefined );
			const page = await fetchAs( 'same-origin' );
			// A login form is only on a visitor's page.
			const ofVisitor = isThorough ? await fetchAs( 'omit' ) : undefined;
			[ page, ofVisitor ]
				.flatMap( ( each ) => ( each ? classesOn( each ) : [] ) )
				.forEach( ( name ) => printed.classes.add( name ) );
			page?.querySelectorAll( 'body [id]' ).forEach( ( each ) =>
				printed.ids.add( each.getAttribute( 'id' )! )
			);
			page?.querySelectorAll( 'style' ).forEach( ( { textContent } ) =>
				printed.css.add( textContent ?? '' )
			);
			( page ? printed.read : printed.unread ).push( next.title );
		}
	}
	// More at once would burden the server that the site's visitors use.
	await Promise.all( [ readEach(), readEach() ] );
	return printed;
}
