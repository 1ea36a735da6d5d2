import type {
	Analysis,
	Backup,
	State,
	Stylesheet,
	Suggestion,
	Target,
} from './types';

export const canEdit = ( state: State ): boolean => state.canEdit;
export const getSuggestions = ( state: State ): Suggestion[] =>
	state.suggestions;
export const getSaved = ( state: State ): Stylesheet | null => state.saved;
export const getDraft = ( state: State ): string | null => state.draft;
export const hasDraft = ( state: State ): boolean => state.draft !== null;
export const getCanvasCss = ( state: State ): string | null => state.canvasCss;
export const isOpen = ( state: State ): boolean => state.isOpen;
export const isSaving = ( state: State ): boolean => state.isSaving;
export const getError = ( state: State ): string | null => state.error;

/** The text that the modal opens with, or null before the stylesheet is fetched. */
export const getText = ( state: State ): string | null =>
	state.draft ?? state.saved?.css ?? null;

/** The newest text that is not published, or null if there is none. */
export const getUnpublished = ( state: State ): string | null =>
	state.typed ?? state.draft;

export const getConflict = ( state: State ): Stylesheet | null =>
	state.conflict;
export const getBackup = ( state: State ): Backup | null => state.backup;
export const getBackupKey = ( state: State ): string => state.backupKey;
export const getWarning = ( state: State ): string | null => state.warning;
export const getAnalysis = ( state: State ): Analysis | null => state.analysis;
export const getTarget = ( state: State ): Target | null => state.target;
export const getCopied = ( state: State ): string[] => state.copied;
