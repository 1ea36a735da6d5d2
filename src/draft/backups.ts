import { selectorOf } from '../css/spelling';
import type { Backup, MovedClass } from '../store/types';
import { NEVER_PUBLISHED, type Draft } from './draft';
import type { KeptDraft } from './restoring';

/** The names of the moved classes that a text still mentions. A move may have been undone in it. */
export const movedInText = ( moved: MovedClass[], css: string ): string[] =>
	moved
		.map( ( { name } ) => name )
		.filter( ( name ) => css.includes( selectorOf( name ) ) );

/** The backups whose keys start with a prefix, newest first. Each page has a key of its own, so tabs keep apart. */
export function readBackups( storage: Storage, prefix: string ): Backup[] {
	return Object.keys( storage )
		.filter( ( key ) => key.startsWith( prefix ) )
		.flatMap( ( key ): Backup[] => {
			try {
				const { css, version, base, time, moved } = JSON.parse(
					storage.getItem( key ) ?? ''
				);
				return typeof css === 'string'
					? [ { key, css, version, base, time, moved } ]
					: [];
			} catch {
				return [];
			}
		} )
		.sort( ( a, b ) => b.time - a.time );
}

export function writeBackup(
	storage: Storage,
	key: string,
	{ css, base }: Draft,
	moved: MovedClass[]
): void {
	const backup: Omit< Backup, 'key' > = {
		css,
		version: base.version,
		// The browser has little room, and the server has the text of a published version.
		base: base.version === NEVER_PUBLISHED ? base.css : undefined,
		moved: movedInText( moved, css ),
		time: Date.now(),
	};
	storage.setItem( key, JSON.stringify( backup ) );
}

export const keptIn = ( {
	css,
	version,
	base,
	moved,
}: Backup ): KeptDraft => ( {
	css,
	base: { version, css: base },
	moved,
} );
