/** What the server tells about the site. */
export interface SiteFacts {
	home: string;
	/** The query argument that asks for a page as a preview, and its value. */
	argument: string;
	id: string;
	/** Addresses that start so are not pages of the site. */
	outside: string[];
}

const MEDIA_FILE =
	/\/wp-content\/|\.(?:pdf|zip|xml|jpe?g|png|gif|webp|avif|svg|mp[34])$/i;

/** Which addresses are pages of the site, and how to ask for them as previews. */
export class Site {
	readonly home: URL;
	readonly argument: string;
	readonly id: string;
	private readonly outside: string[];

	constructor( { home, argument, id, outside }: SiteFacts ) {
		this.home = new URL( home );
		this.argument = argument;
		this.id = id;
		this.outside = outside.map( ( url ) =>
			withSlash( new URL( url ).pathname )
		);
	}

	/** The page that an address leads to, or null if it leads out of the site. */
	pageAt( address: string, base: string | URL = this.home ): URL | null {
		let url;
		try {
			url = new URL( address, base );
		} catch {
			return null;
		}
		const path = withSlash( url.pathname );
		const isPage =
			isWeb( url ) &&
			url.host === this.home.host &&
			path.startsWith( this.home.pathname ) &&
			! this.outside.some( ( start ) => path.startsWith( start ) ) &&
			! MEDIA_FILE.test( url.pathname );
		// Old content may still link to http.
		url.protocol = this.home.protocol;
		return isPage ? url : null;
	}

	isPreview( url: URL ): boolean {
		return url.searchParams.get( this.argument ) === this.id;
	}

	previewOf( page: URL ): string {
		return this.isPreview( page )
			? page.href
			: this.withArguments( page, `${ this.argument }=${ this.id }` )
					.href;
	}

	/** The address that visitors use, without the origin. */
	pathOf( page: URL ): string {
		const { pathname, search, hash } = this.withArguments( page );
		return pathname + search + hash;
	}

	/** URLSearchParams would spell the site's own arguments anew. */
	private withArguments( page: URL, ...added: string[] ): URL {
		const url = new URL( page );
		const own = url.search
			.slice( 1 )
			.split( '&' )
			.filter(
				( pair ) => pair && ! pair.startsWith( `${ this.argument }=` )
			);
		url.search = [ ...own, ...added ].join( '&' );
		return url;
	}
}

export const isWeb = ( { protocol }: { protocol: string } ): boolean =>
	protocol === 'http:' || protocol === 'https:';

const withSlash = ( path: string ): string => path.replace( /\/?$/, '/' );
