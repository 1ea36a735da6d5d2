import type {
	Action,
	Answer,
	Stylesheet,
	Backup,
	InitialState,
	LiveCss,
	Preview,
	Target,
} from './types';

export const start = ( initial: InitialState ): Action => ( {
	type: 'START',
	initial,
} );
export const open = ( target?: Target ): Action => ( { type: 'OPEN', target } );

export const clearTarget = (): Action => ( { type: 'CLEAR_TARGET' } );

export const setDocked = ( isDocked: boolean ): Action => ( {
	type: 'SET_DOCKED',
	isDocked,
} );

/** Closes the workspace, and keeps the working text. */
export const close = (): Action => ( { type: 'CLOSE' } );

/** Closes the modal, and takes back what was changed in it. */
export const cancel = (): Action => ( { type: 'CANCEL' } );

export const edit = ( css: string ): Action => ( { type: 'EDIT', css } );

export const setMoving = ( clientId: string | null ): Action => ( {
	type: 'SET_MOVING',
	clientId,
} );

/** An edit that blocks with the class depend on. */
export const moveStyles = ( css: string, name: string ): Action => ( {
	type: 'MOVE_STYLES',
	css,
	name,
} );

export const discardDraft = (): Action => ( { type: 'START_FROM_PUBLISHED' } );

/** Makes a text the working one, as edited from the other person's version. */
export const resolveConflict = ( css: string ): Action => ( {
	type: 'START_FROM_PUBLISHED',
	css,
} );

export const offerBackup = ( backup: Backup | null ): Action => ( {
	type: 'OFFER_BACKUP',
	backup,
} );

/** Makes a backup the working text. If the stylesheet has changed since, that is a conflict. */
export const restoreBackup = ( backup: Backup ): Action => ( {
	type: 'RESTORE_BACKUP',
	backup,
} );

export const receivePreview = ( preview: Preview ): Action => ( {
	type: 'RECEIVE_PREVIEW',
	preview,
} );

export const showLive = ( live: LiveCss ): Action => ( {
	type: 'SHOW_LIVE',
	live,
} );

/** Has the same text previewed again, as after a change of settings. */
export const refreshPreview = (): Action => ( { type: 'REFRESH_PREVIEW' } );

export const failPreview = ( error: string ): Action => ( {
	type: 'PREVIEW_FAILURE',
	error,
} );

export const copyClasses = ( classes: string[] ): Action => ( {
	type: 'COPY_CLASSES',
	classes,
} );

/** What is published now is no longer the modal's to take back. */
export const setCheckpoint = (): Action => ( { type: 'SET_CHECKPOINT' } );

export const receiveStylesheet = ( answer: Answer ): Action => ( {
	type: 'RECEIVE_STYLESHEET',
	...answer,
} );

export const startSave = (): Action => ( { type: 'SAVE_START' } );

export const finishSave = ( sent: Stylesheet, answer: Answer ): Action => ( {
	type: 'SAVE_SUCCESS',
	sent,
	...answer,
} );

export const failSave = ( error: string | null ): Action => ( {
	type: 'SAVE_FAILURE',
	error,
} );
