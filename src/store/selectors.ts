import type { State } from './reducer';
import type { Review, ShownPage } from './review-types';
import type { Conflict, SavingState } from './slices/saving';
import type {
	Backup,
	DesignToken,
	Groups,
	Incoming,
	InitialState,
	LiveCss,
	MovedClass,
	Preview,
	SiteFacts,
	Stylesheet,
	Suggestion,
	Target,
	Terms,
} from './types';

export const getSite = ( state: State ): SiteFacts => state.site.site;
export const canEdit = ( state: State ): boolean => state.site.canEdit;
export const getBackupKey = ( state: State ): string =>
	getSite( state ).backupKey;

/** The hints are those of the published text at first, and then those of the working one. */
const hintsOf = ( { preview, site }: State ): Preview | InitialState =>
	preview.analysis ?? site;

const NONE: never[] = [];

export const getSuggestions = ( state: State ): Suggestion[] =>
	hintsOf( state ).suggestions;
export const getGroups = ( state: State ): Groups =>
	hintsOf( state ).groups ?? NONE;
export const getTerms = ( state: State ): Terms[] =>
	hintsOf( state ).terms ?? NONE;

export const getTokens = ( state: State ): DesignToken[] =>
	hintsOf( state ).tokens ?? NONE;

export const getTokenCss = ( state: State ): string | undefined =>
	hintsOf( state ).tokenCss;

export const getPublished = ( state: State ): Stylesheet | undefined =>
	state.text.published;

/** The working text, or null before the stylesheet is fetched. */
export const getText = ( state: State ): string | null =>
	state.text.css ?? null;

export const hasDraft = ( state: State ): boolean =>
	state.text.css !== state.text.published?.css;
export const getMoved = ( state: State ): MovedClass[] => state.text.moved;
export const isTyping = ( state: State ): boolean => !! state.text.isTyping;

export const getSaving = ( state: State ): SavingState => state.saving;
export const isSaving = ( state: State ): boolean => !! state.saving.isSaving;

/** The clashes that the user has to settle, as long as neither text has changed since they were found. */
export const getConflict = ( {
	saving: { conflict },
	text,
}: State ): Conflict | undefined =>
	conflict?.mine === text.css &&
	conflict?.base === text.base &&
	conflict?.theirs === text.published
		? conflict
		: undefined;

export const getBackup = ( state: State ): Backup | null => state.backup;

export const isOpen = ( state: State ): boolean =>
	canEdit( state ) && !! state.workspace.isOpen;

/** Whether the workspace covers the editor. */
export const isModal = ( state: State ): boolean =>
	isOpen( state ) && ! state.workspace.isDocked;

/** Whether the modal's Cancel would take something back. */
export const hasModalChanges = ( state: State ): boolean =>
	isModal( state ) && state.text.css !== state.text.checkpoint;

export const getOpenings = ( state: State ): number => state.workspace.openings;
export const getTarget = ( state: State ): Target | undefined =>
	state.workspace.target;
export const getIncoming = ( state: State ): Incoming | undefined =>
	state.workspace.incoming;

export const isFiltered = ( state: State ): boolean =>
	!! hintsOf( state ).filtered;
export const getServed = ( state: State ): Preview | undefined =>
	state.preview.served;

/** What the canvas shows in place of the server's CSS. */
export const getLiveCss = ( state: State ): LiveCss | undefined =>
	isOpen( state ) || getServed( state )?.source !== state.text.css
		? state.preview.live
		: undefined;

export const getAnalysis = ( state: State ): Preview | undefined =>
	state.preview.analysis;
export const getPreviewRound = ( state: State ): number => state.preview.round;
export const getPreviewError = ( state: State ): string | undefined =>
	state.preview.error;

export const getCopied = ( state: State ): string[] => state.blocks.copied;
export const getMoving = ( state: State ): string | null => state.blocks.moving;

export const getReview = ( state: State ): Review | undefined =>
	state.review.results;
export const getShownPage = ( state: State ): ShownPage | undefined =>
	state.review.shownPage;
