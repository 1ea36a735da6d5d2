import type { Answer, State, Working } from '../store/types';

/** The version of a text that was sent, and was stored only as part of a merge. */
export const NEVER_PUBLISHED = '';

/** What a save changes in the state. What was typed while it was under way stays. */
export function afterSave(
	state: State,
	sent: Working,
	{ stylesheet, warning, merged }: Answer
): Partial< State > {
	function follow( text: Working | null ): Working {
		if ( ! text || text.css === sent.css ) {
			return stylesheet;
		}
		if ( text.version !== sent.version ) {
			return text;
		}
		// It lacks what the merge brought in, so it is merged in turn.
		return merged
			? { css: text.css, version: NEVER_PUBLISHED, base: sent.css }
			: {
					css: text.css,
					version: stylesheet.version,
					base: stylesheet.css,
				};
	}
	return {
		published: stylesheet,
		working: follow( state.working ),
		checkpoint: follow( state.checkpoint ),
		news: merged ?? state.news,
		warning: warning ?? null,
		isSaving: false,
		moved: sent.css === state.working?.css ? [] : state.moved,
		// What stopped a preview may be over too.
		previewRound: state.previewRound + ( state.previewError ? 1 : 0 ),
	};
}
