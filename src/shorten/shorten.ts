/**
 * Shortens the names in a folder of static files.
 *
 * One rule makes it safe: a name is shortened only if every mention of it in every file is understood.
 * So the files are read twice, one at a time: first to learn all mentions, and then to change them.
 */
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { setImmediate as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { applyChanges, type Change } from '../css/changes';
import type { Finding } from './findings';
import { Folder, realPath } from './folder';
import { HASH, hashOf, hashesIn, hashesOf } from './hashes';
import {
	giveNames,
	hasShortNames,
	printMap,
	readMap,
	type NameMap,
} from './naming';
import type { Options } from './options';
import { Output } from './output';
import { readFile } from './read-file';
import { Survey } from './survey';
import {
	PACKED,
	languageOf,
	packed,
	readTextFile,
	type TextFile,
} from './text-file';

type OnProgress = ( step: string, done: number, total: number ) => void;

interface Sizes {
	raw: number;
	gzipped: number;
}

export class Shortening {
	readonly folder: Folder;
	readonly survey = new Survey();
	readonly map: NameMap;
	readonly before: Sizes = { raw: 0, gzipped: 0 };
	readonly after: Sizes = { raw: 0, gzipped: 0 };
	/** The addresses of scripts and stylesheets that are loaded, and are not in the folder. */
	readonly unread = new Set< string >();
	replaced: string[] = [];
	leftovers: string[] = [];

	private readonly output?: Output;
	private readonly files: string[];
	/** The hashes that files other than pages name, as a server's list of headers may. */
	private readonly pinned = new Set< string >();
	private readonly byHash = new Map< string, string >();
	private readonly renewedHashes = new Map< string, string >();

	constructor(
		private readonly options: Options,
		private readonly onProgress: OnProgress = () => {}
	) {
		this.folder = new Folder( options.input );
		this.map = readMap( options.map );
		this.output = options.output
			? new Output( options.output, this.folder )
			: undefined;

		// The map names everything, and is no part of the site.
		const mapIn = ( root = '' ): string =>
			options.map
				? relative( root, realPath( options.map ) ).replaceAll(
						sep,
						'/'
					)
				: '';
		const mapFile = mapIn( this.folder.root );
		const { files } = this.folder;
		const own = [ ...files ].filter(
			( file ) =>
				file !== mapFile &&
				! (
					PACKED.test( file ) &&
					files.has( file.replace( PACKED, '' ) )
				)
		);

		if (
			this.output &&
			own.includes( mapIn( this.output.root ) ) &&
			languageOf( options.map! )
		) {
			throw new Error(
				`The map ${ options.map } would replace a file of the site.`
			);
		}

		// Markup comes last, since it must know the hashes that the other files name.
		const isPage = ( file: string ): number =>
			Number( /html|xml/.test( languageOf( file ) ?? '' ) );
		this.files = own.sort( ( a, b ) => isPage( a ) - isPage( b ) );
	}

	/** Reads all files, and decides on each name. */
	async plan(): Promise< void > {
		await this.forEachFile( 'Reading', ( file ) => this.learn( file ) );
		if ( ! this.before.raw ) {
			throw new Error(
				`The input ${ this.options.input } has no HTML, CSS, SVG or script.`
			);
		}

		this.survey.decide(
			this.options.isExcluded,
			this.unread.size + this.folder.linksOut.length > 0
		);
		const isShortened =
			this.output?.isInPlace && hasShortNames( this.survey, this.map );
		this.replaced = giveNames( this.survey, this.map, this.options );
		if ( isShortened && this.replaced.length ) {
			throw new Error(
				'The input mixes shortened files with new ones. Shorten a whole new export instead.'
			);
		}
	}

	/** Measures the result, and writes it if there is an output. */
	async carryOut(): Promise< void > {
		try {
			await this.forEachFile( 'Shortening', ( file ) =>
				this.write( file )
			);
			this.leftovers = this.output?.finish( () => this.writeMap() ) ?? [];
		} finally {
			this.discard();
		}
	}

	/** Removes what an unfinished run has written. */
	discard(): void {
		this.output?.discard();
	}

	open( file: string ): TextFile | undefined {
		return readTextFile( join( this.folder.root, file ) );
	}

	private async forEachFile(
		step: string,
		task: ( file: string ) => void
	): Promise< void > {
		for ( const [ index, file ] of this.files.entries() ) {
			try {
				task( file );
			} catch ( error ) {
				throw new Error( `${ file }: ${ ( error as Error ).message }`, {
					cause: error,
				} );
			}
			this.onProgress( step, index + 1, this.files.length );
			// Ctrl+C is heard only between tasks.
			await pause();
		}
	}

	private learn( file: string ): void {
		const opened = this.open( file );
		if ( ! opened ) {
			return;
		}

		const { bytes, text, language } = opened;
		const findings = readFile( opened, this.pinned );
		this.survey.add( findings, file );
		this.survey.hasQuirks ||=
			language === 'html' && ! /^\s*<!doctype html>/i.test( text );
		this.measure( this.before, opened, bytes );

		for ( const each of findings ) {
			// An import such as `@wordpress/interactivity` is found through an import map.
			const isAddress =
				each.type === 'load' &&
				! /^(?:data:|@)/.test( each.url ) &&
				( language !== 'script' || /[/]/.test( each.url ) );
			if (
				isAddress &&
				! this.unread.has( each.url ) &&
				! this.folder.has( each.url, file )
			) {
				this.unread.add( structuredClone( each.url ) );
			}
		}
		if ( language === 'css' || language === 'script' ) {
			hashesOf( bytes ).forEach( ( hash ) =>
				this.byHash.set( hash, file )
			);
		} else if ( ! languageOf( file ) && language === 'unknown' ) {
			hashesIn( text ).forEach( ( hash ) => this.pinned.add( hash ) );
		}
	}

	private changeFor( each: Finding ): Change | [] {
		if ( each.type !== 'use' ) {
			return each.type === 'unmark' ? { ...each, insert: each.text } : [];
		}

		const { kind, name, source, from, to } = each;
		const short = this.survey.names[ kind ].get( name )?.verdict
			? undefined
			: this.map[ kind ].get( name );
		const insert = short ?? ( source === 'marker' ? name : undefined );
		return insert ? { from, to, insert } : [];
	}

	private shortened( opened: TextFile ): Buffer {
		const changes = readFile( opened, this.pinned ).flatMap( ( each ) =>
			this.changeFor( each )
		);
		const text = applyChanges( opened.text, changes ).replace(
			HASH,
			( hash ) => this.renewed( hash )
		);

		return text === opened.text ? opened.bytes : opened.encode( text );
	}

	/** A hash tells by itself which file it is of, wherever it stands and whatever address stands beside it. */
	private renewed( hash: string ): string {
		const file = this.byHash.get( hash );
		if ( file && ! this.renewedHashes.has( hash ) ) {
			this.renewedHashes.set(
				hash,
				hashOf(
					this.shortened( this.open( file )! ),
					hash.slice( 0, 6 )
				)
			);
		}
		return this.renewedHashes.get( hash ) ?? hash;
	}

	private write( file: string ): void {
		const opened = this.open( file );
		const bytes = opened && this.shortened( opened );
		const changed = bytes === opened?.bytes ? undefined : bytes;
		if ( opened ) {
			this.measure( this.after, opened, bytes! );
		}

		this.output?.write( file, changed );
		for ( const twin of [ `${ file }.gz`, `${ file }.br` ].filter(
			( each ) => this.folder.files.has( each )
		) ) {
			this.output?.write( twin, changed && packed( twin, changed ) );
		}
	}

	private measure(
		sizes: Sizes,
		{ language }: TextFile,
		bytes: Buffer
	): void {
		if ( language !== 'unknown' ) {
			sizes.raw += bytes.length;
			sizes.gzipped += gzipSync( bytes ).length;
		}
	}

	private writeMap(): void {
		const { map: path } = this.options;
		if ( path ) {
			mkdirSync( dirname( path ), { recursive: true } );
			writeFileSync( `${ path }.new`, printMap( this.map ) );
			renameSync( `${ path }.new`, path );
		}
	}
}
