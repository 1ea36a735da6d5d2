/**
 * What the input folder holds. Links are listed and never followed, and git's own folder is no part of a site.
 */
import {
	existsSync,
	readdirSync,
	readlinkSync,
	realpathSync,
	statSync,
} from 'node:fs';
import {
	basename,
	dirname,
	isAbsolute,
	join,
	relative,
	resolve,
	sep,
} from 'node:path';

export const isInside = ( path: string, folder: string ): boolean => {
	const way = relative( folder, path );
	return way.split( sep )[ 0 ] !== '..' && ! isAbsolute( way );
};

/** A path without links in it, also if its end does not exist yet. */
export const realPath = ( path: string ): string =>
	existsSync( path )
		? realpathSync( path )
		: join( realPath( dirname( resolve( path ) ) ), basename( path ) );

/** Starts the name of the folder in which a result is prepared. */
export const WORK_FOLDER = '.kntnt-shorten-';

/** A run that was killed may have replaced only some of a folder's files. */
export function checkIsWhole( folder: string ): void {
	const left =
		existsSync( folder ) &&
		readdirSync( folder ).find( ( name ) =>
			name.startsWith( WORK_FOLDER )
		);
	if ( left ) {
		throw new Error(
			`${ join( folder, left ) } is from a run that has not finished, so the files beside it may be half shortened. Remove it, and start from a new export.`
		);
	}
}

/** Its paths count from its root, with `/` between folders. */
export class Folder {
	readonly root: string;
	readonly files = new Set< string >();
	readonly folders: string[] = [];
	/** Each link, and what a copy of it must hold. */
	readonly links = new Map< string, string >();
	readonly linksOut: string[] = [];

	constructor( path: string ) {
		if ( ! statSync( path, { throwIfNoEntry: false } )?.isDirectory() ) {
			throw new Error(
				`The input ${ path } ${ existsSync( path ) ? 'is no folder' : 'does not exist' }.`
			);
		}
		this.root = realpathSync( path );
		checkIsWhole( this.root );
		this.list( '' );
	}

	/** Whether an address in a file leads to one of the files. An export may name its own host, and lie in a folder there. */
	has( address: string, from: string ): boolean {
		const base = `https://site.invalid/${ from.split( '/' ).map( encodeURIComponent ).join( '/' ) }`;
		try {
			const { pathname, search } = new URL( address, base );
			const steps = decodeURIComponent( pathname ).split( '/' );
			const endings = steps
				.map( ( _, index ) => steps.slice( index ).join( '/' ) )
				.filter( ( path, index ) => index < 2 || path.includes( '/' ) );

			return endings.some( ( path ) =>
				[ path, path + search, `${ path }.gz` ].some(
					( each ) =>
						this.files.has( each ) ||
						( this.links.has( each ) &&
							! this.linksOut.includes( each ) )
				)
			);
		} catch {
			return false;
		}
	}

	private list( folder: string ): void {
		const entries = readdirSync( join( this.root, folder ), {
			withFileTypes: true,
		} ).filter( ( { name } ) => name !== '.git' );

		for ( const entry of entries.sort( ( a, b ) =>
			a.name < b.name ? -1 : 1
		) ) {
			const path = folder + entry.name;
			if (
				entry.name.includes( '\uFFFD' ) &&
				! existsSync( join( this.root, path ) )
			) {
				throw new Error(
					`The name of ${ path } is not UTF-8. Rename it.`
				);
			} else if ( entry.isSymbolicLink() ) {
				this.addLink( path );
			} else if ( entry.isDirectory() ) {
				this.folders.push( path );
				this.list( `${ path }/` );
			} else if ( entry.isFile() ) {
				this.files.add( path );
			} else {
				throw new Error(
					`${ path } is neither a file, a folder nor a link.`
				);
			}
		}
	}

	/** A link within the folder must lead to the copy of its target. */
	private addLink( path: string ): void {
		const link = join( this.root, path );
		const target = realPath(
			resolve( dirname( link ), readlinkSync( link ) )
		);
		const staysInside = isInside( target, this.root );

		this.links.set(
			path,
			staysInside
				? relative( dirname( link ), target ) || '.'
				: readlinkSync( link )
		);
		if ( ! staysInside ) {
			this.linksOut.push( path );
		}
	}
}
