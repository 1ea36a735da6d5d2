import type {
	Action,
	Answer,
	Backup,
	InitialState,
	LiveCss,
	Preview,
	State,
	Target,
} from './types';

/** Sets plain values. What saving and merging make of the texts is worked out in `draft/`, which loads later. */
export const set = ( values: Partial< State > ): Action => ( {
	type: 'SET',
	values,
} );

export const start = ( initial: InitialState ): Action => set( initial );
export const open = ( target?: Target ): Action => ( { type: 'OPEN', target } );

export const clearTarget = (): Action => set( { target: null } );

export const setDocked = ( isDocked: boolean ): Action => ( {
	type: 'SET_DOCKED',
	isDocked,
} );

/** Closes the workspace, and keeps the working text. */
export const close = (): Action => set( { isOpen: false, target: null } );

/** Closes the modal, and takes back what was changed in it. */
export const cancel = (): Action => ( { type: 'CANCEL' } );

export const edit = ( css: string ): Action => ( { type: 'EDIT', css } );

export const setMoving = ( clientId: string | null ): Action =>
	set( { moving: clientId } );

export const discardDraft = (): Action => ( { type: 'DISCARD_DRAFT' } );

export const offerBackup = ( backup: Backup | null ): Action =>
	set( { backup } );

/** Makes a backup the working text. If the stylesheet has changed since, the two are merged. */
export const restoreBackup = ( backup: Backup ): Action => ( {
	type: 'RESTORE_BACKUP',
	backup,
} );

export const receivePreview = ( preview: Preview ): Action => ( {
	type: 'RECEIVE_PREVIEW',
	preview,
} );

export const showLive = ( live: LiveCss ): Action => set( { live } );

/** Has the same text previewed again, as after a change of settings. */
export const refreshPreview = (): Action => ( { type: 'REFRESH_PREVIEW' } );

export const failPreview = ( error: string ): Action =>
	set( { previewError: error } );

export const copyClasses = ( classes: string[] ): Action =>
	set( { copied: classes } );

/** What is published now is no longer the modal's to take back. */
export const setCheckpoint = (): Action => ( { type: 'SET_CHECKPOINT' } );

export const receiveStylesheet = ( answer: Answer ): Action => ( {
	type: 'RECEIVE_STYLESHEET',
	...answer,
} );
