/** The draft of an earlier page that is on offer. */
import type { Backup } from '../types';
import type { ActionOf } from './action-of';

export const backupActions = {
	offerBackup: ( offered: Backup | null ) =>
		( { type: 'OFFER_BACKUP', offered } ) as const,
};

export const backup = (
	state: Backup | null = null,
	action: ActionOf< typeof backupActions >
): Backup | null => ( action.type === 'OFFER_BACKUP' ? action.offered : state );
