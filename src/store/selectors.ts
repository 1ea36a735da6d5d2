import type {
	Analysis,
	Backup,
	Conflict,
	Groups,
	LiveCss,
	Site,
	State,
	Stylesheet,
	Suggestion,
	Target,
	Terms,
	Working,
} from './types';

export const getSite = ( state: State ): Site => state.site;
export const canEdit = ( state: State ): boolean => state.canEdit;
export const getSuggestions = ( state: State ): Suggestion[] =>
	state.suggestions;
export const getPublished = ( state: State ): Stylesheet | null =>
	state.published;
export const getWorking = ( state: State ): Working | null => state.working;

/** The working text, or null before the stylesheet is fetched. */
export const getText = ( state: State ): string | null =>
	state.working?.css ?? null;

export const hasDraft = ( state: State ): boolean =>
	state.working?.css !== state.published?.css;

/** Whether the workspace covers the editor. */
export const isModal = ( state: State ): boolean =>
	state.isOpen && ! state.isDocked;

/** Whether the modal's Cancel would take something back. */
export const hasModalChanges = ( state: State ): boolean =>
	isModal( state ) && state.working?.css !== state.checkpoint?.css;

/** The clashes that the user has to settle, as long as neither text has changed since they were found. */
export const getConflict = ( {
	conflict,
	working,
	published,
}: State ): Conflict | null =>
	conflict?.mine === working && conflict?.theirs === published
		? conflict
		: null;

export const getState = ( state: State ): State => state;
export const isOpen = ( state: State ): boolean => state.isOpen;
export const getOpenings = ( state: State ): number => state.openings;
export const isSaving = ( state: State ): boolean => state.isSaving;
export const getSaveError = ( state: State ): string | null => state.saveError;
export const getWarning = ( state: State ): string | null => state.warning;
export const getBackup = ( state: State ): Backup | null => state.backup;
export const getBackupKey = ( state: State ): string => state.site.backupKey;
export const isFiltered = ( state: State ): boolean => state.isFiltered;
export const getCanvasCss = ( state: State ): string | null =>
	state.served?.css ?? null;

/** The text that the server made the canvas's CSS of. */
export const getCanvasSource = ( state: State ): string | null =>
	state.served?.source ?? null;

/** What the canvas shows in place of the server's CSS. */
export const getLiveCss = ( state: State ): LiveCss | null =>
	state.isOpen || state.served?.source !== state.working?.css
		? state.live
		: null;

export const getAnalysis = ( state: State ): Analysis | null => state.analysis;
export const getPreviewRound = ( state: State ): number => state.previewRound;
export const getPreviewError = ( state: State ): string | null =>
	state.previewError;
export const getTarget = ( state: State ): Target | null => state.target;
export const getCopied = ( state: State ): string[] => state.copied;
export const getGroups = ( state: State ): Groups => state.groups;
export const getTerms = ( state: State ): Terms[] => state.terms;
export const getMoved = ( state: State ): string[] => state.moved;
export const getMoving = ( state: State ): string | null => state.moving;
