import { __, sprintf } from '@wordpress/i18n';
import { failedWith, messageOf, request } from '../wordpress/api';
import { notify, withdraw } from '../wordpress/notices';
import type * as selectors from './selectors';
import type {
	Action,
	Backup,
	InitialState,
	Preview,
	Stylesheet,
	Target,
} from './types';

interface Thunk {
	dispatch: ( action: Action ) => void;
	select: {
		[ Name in keyof typeof selectors ]: () => ReturnType<
			( typeof selectors )[ Name ]
		>;
	};
}

export const start = ( initial: InitialState ): Action => ( {
	type: 'START',
	initial,
} );
export const open = ( target?: Target ): Action => ( { type: 'OPEN', target } );
export const copyClasses = ( classes: string[] ): Action => ( {
	type: 'COPY_CLASSES',
	classes,
} );
export const close = (): Action => ( { type: 'CLOSE' } );
export const setDraft = ( css: string | null ): Action => ( {
	type: 'SET_DRAFT',
	css,
} );
export const receivePreview = ( preview: Preview ): Action => ( {
	type: 'RECEIVE_PREVIEW',
	preview,
} );

export const setTyped = ( css: string | null ): Action => ( {
	type: 'SET_TYPED',
	css,
} );
export const offerBackup = ( backup: Backup | null ): Action => ( {
	type: 'OFFER_BACKUP',
	backup,
} );

/** Makes a backup the draft. If the stylesheet has changed since, that is a conflict. */
export const restoreBackup = ( backup: Backup ): Action => ( {
	type: 'RESTORE_BACKUP',
	backup,
} );

/** Makes a text the draft, as edited from the other person's version. */
export const resolveConflict = ( css: string ): Action => ( {
	type: 'RESOLVE_CONFLICT',
	css,
} );

interface Answer {
	stylesheet: Stylesheet;
	warning?: string;
}

async function exchange( data?: Partial< Stylesheet > ): Promise< Answer > {
	const { css, version, warning } = await request< Stylesheet & Answer >(
		'/stylesheet',
		data
	);
	return { stylesheet: { css, version }, warning };
}

/** Saves a text. If its version is stale, the answer is what is stored instead. */
async function save(
	css: string,
	version?: string
): Promise< Answer & { isConflict?: boolean } > {
	try {
		return await exchange( { css, version } );
	} catch ( error ) {
		if ( ! failedWith( error, 'stale' ) ) {
			throw error;
		}
		const theirs = await exchange();
		return { ...theirs, isConflict: theirs.stylesheet.css !== css };
	}
}

/** Fetches the stored stylesheet, unless a draft is under way. */
export const load =
	() =>
	async ( { select, dispatch }: Thunk ): Promise< void > => {
		if ( ! select.hasDraft() ) {
			dispatch( { type: 'RECEIVE_STYLESHEET', ...( await exchange() ) } );
		}
	};

/** Publishes the draft, and tells whether that worked. A failure keeps the draft. */
export const publish =
	() =>
	async ( { select, dispatch }: Thunk ): Promise< boolean > => {
		const sent = select.getText();
		if ( sent === null || select.isSaving() ) {
			return false;
		}
		dispatch( { type: 'SAVE_START' } );
		withdraw( 'save' );
		try {
			const { stylesheet, warning, isConflict } = await save(
				sent,
				select.getSaved()?.version
			);
			if ( isConflict ) {
				dispatch( { type: 'CONFLICT', theirs: stylesheet } );
				return false;
			}
			dispatch( { type: 'SAVE_SUCCESS', sent, stylesheet, warning } );
			notify(
				warning ? 'warning' : 'success',
				'save',
				warning ??
					__( 'Global styles published.', 'kntnt-global-styles' )
			);
			return true;
		} catch ( cause ) {
			const error = sprintf(
				/* translators: %s: the reason. */
				__(
					'The CSS was not published, and your draft is kept. %s',
					'kntnt-global-styles'
				),
				messageOf( cause )
			);
			dispatch( { type: 'SAVE_FAILURE', error } );
			if ( ! select.isOpen() ) {
				notify( 'error', 'save', error );
			}
			return false;
		}
	};

/** For when the modal has failed: what was typed in it becomes the draft. */
export const closeKeepingText =
	() =>
	( { select, dispatch }: Thunk ): void => {
		dispatch( setDraft( select.getUnpublished() ) );
		dispatch( close() );
	};
