/**
 * Writes the result to a hidden folder, and moves it into place only when all of it is there.
 */
import {
	chmodSync,
	copyFileSync,
	existsSync,
	lstatSync,
	mkdirSync,
	mkdtempSync,
	readdirSync,
	renameSync,
	rmSync,
	statSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import {
	WORK_FOLDER,
	checkIsWhole,
	isInside,
	realPath,
	type Folder,
} from './folder';
import { languageOf } from './text-file';

const existingAround = ( path: string ): string =>
	existsSync( path ) ? path : existingAround( dirname( path ) );

export class Output {
	readonly root: string;
	readonly isInPlace: boolean;
	private work?: string;

	constructor(
		path: string,
		private readonly input: Folder
	) {
		this.root = realPath( path );
		this.isInPlace = this.root === input.root;

		if (
			! this.isInPlace &&
			( isInside( this.root, input.root ) ||
				isInside( input.root, this.root ) )
		) {
			throw new Error(
				'The input and the output lie one inside the other. Make them the same folder, or separate ones.'
			);
		}
		if ( ! statSync( existingAround( this.root ) ).isDirectory() ) {
			throw new Error(
				`The output ${ path } cannot be a folder, since ${ existingAround( this.root ) } is a file.`
			);
		}
		checkIsWhole( this.root );
	}

	/** Without bytes, the file is copied. */
	write( file: string, bytes?: Buffer ): void {
		const source = join( this.input.root, file );
		if ( bytes ) {
			writeFileSync( this.staged( file ), bytes );
			chmodSync( this.staged( file ), statSync( source ).mode );
		} else if ( ! this.isInPlace ) {
			copyFileSync( source, this.staged( file ) );
		}
	}

	/**
	 * Moves it all into place, and then does the last step. If anything fails, all is moved back.
	 *
	 * @return The pages, stylesheets and scripts that the output has and the input lacks. They are left there.
	 */
	finish( lastStep: () => void ): string[] {
		if ( ! this.isInPlace ) {
			this.input.folders.forEach( ( folder ) =>
				mkdirSync( this.staged( folder ), { recursive: true } )
			);
			this.input.links.forEach( ( target, link ) =>
				symlinkSync( target, this.staged( link ) )
			);
		}

		const moves: [ string, string ][] = [];
		const move = ( from: string, to: string ): void => {
			renameSync( from, to );
			moves.unshift( [ to, from ] );
		};
		const place = ( from: string, to: string ): void => {
			const there = lstatSync( to, { throwIfNoEntry: false } );
			if ( there?.isDirectory() && ! lstatSync( from ).isDirectory() ) {
				throw new Error(
					`${ to } is a folder, and the input has a file of that name.`
				);
			}
			if ( there?.isDirectory() ) {
				return readdirSync( from ).forEach( ( name ) =>
					place( join( from, name ), join( to, name ) )
				);
			}
			if ( there ) {
				move( to, join( this.work!, `old-${ moves.length }` ) );
			}
			move( from, to );
		};

		try {
			mkdirSync( this.staged( '.' ), { recursive: true } );
			mkdirSync( dirname( this.root ), { recursive: true } );
			place( this.staged( '.' ), this.root );
			lastStep();
		} catch ( error ) {
			moves.forEach( ( [ from, to ] ) => renameSync( from, to ) );
			throw error;
		}

		this.discard();
		return this.leftovers( '' );
	}

	discard(): void {
		if ( this.work ) {
			rmSync( this.work, { recursive: true, force: true } );
		}
	}

	private leftovers( folder: string ): string[] {
		return readdirSync( join( this.root, folder ), {
			withFileTypes: true,
		} ).flatMap( ( entry ) => {
			const path = folder + entry.name;
			const isLeft =
				entry.isFile() &&
				languageOf( path ) &&
				! this.input.files.has( path );
			return entry.isDirectory()
				? this.leftovers( `${ path }/` )
				: [ path ].filter( () => isLeft );
		} );
	}

	/** It lies on the output's own disk, so that moving is one step. */
	private staged( file: string ): string {
		this.work ??= mkdtempSync(
			join( existingAround( this.root ), WORK_FOLDER )
		);
		const path = join( this.work, 'new', file );
		mkdirSync( dirname( path ), { recursive: true } );

		return path;
	}
}
