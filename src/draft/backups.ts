import type { Backup } from '../store/types';

/** The backups whose keys start with a prefix, newest first. Each page has a key of its own, so tabs keep apart. */
export function readBackups( storage: Storage, prefix: string ): Backup[] {
	return Object.keys( storage )
		.filter( ( key ) => key.startsWith( prefix ) )
		.flatMap( ( key ): Backup[] => {
			try {
				const { css, version, time, moved } = JSON.parse(
					storage.getItem( key ) ?? ''
				);
				return typeof css === 'string'
					? [ { key, css, version, time, moved } ]
					: [];
			} catch {
				return [];
			}
		} )
		.sort( ( a, b ) => b.time - a.time );
}

export function writeBackup(
	storage: Storage,
	{ key, ...backup }: Backup
): void {
	storage.setItem( key, JSON.stringify( backup ) );
}
