import { EditorState, type Extension } from '@codemirror/state';
import { __ } from '@wordpress/i18n';

/** CodeMirror's own texts. In them $ stands for a number. */
export const phrases = (): Extension =>
	EditorState.phrases.of( {
		Find: __( 'Find', 'kntnt-global-styles' ),
		Replace: __( 'Replace', 'kntnt-global-styles' ),
		next: __( 'Next', 'kntnt-global-styles' ),
		previous: __( 'Previous', 'kntnt-global-styles' ),
		all: __( 'Select all', 'kntnt-global-styles' ),
		'match case': __( 'Match case', 'kntnt-global-styles' ),
		regexp: __( 'Regular expression', 'kntnt-global-styles' ),
		'by word': __( 'Whole words', 'kntnt-global-styles' ),
		replace: __( 'Replace', 'kntnt-global-styles' ),
		'replace all': __( 'Replace all', 'kntnt-global-styles' ),
		close: __( 'Close panel', 'kntnt-global-styles' ),
		'current match': __( 'Current match', 'kntnt-global-styles' ),
		'on line': __( 'on line', 'kntnt-global-styles' ),
		'replaced $ matches': __(
			'Matches replaced: $',
			'kntnt-global-styles'
		),
		'replaced match on line $': __(
			'Replaced the match on line $',
			'kntnt-global-styles'
		),
		'Go to line': __( 'Go to line', 'kntnt-global-styles' ),
		go: __( 'Go', 'kntnt-global-styles' ),
		Completions: __( 'Completions', 'kntnt-global-styles' ),
		Diagnostics: __( 'Problems', 'kntnt-global-styles' ),
		'No diagnostics': __( 'No problems', 'kntnt-global-styles' ),
		'Fold line': __( 'Fold line', 'kntnt-global-styles' ),
		'Unfold line': __( 'Unfold line', 'kntnt-global-styles' ),
		'Folded lines': __( 'Folded lines', 'kntnt-global-styles' ),
		'Unfolded lines': __( 'Unfolded lines', 'kntnt-global-styles' ),
		to: __( 'to', 'kntnt-global-styles' ),
		'folded code': __( 'Folded code', 'kntnt-global-styles' ),
		unfold: __( 'Unfold', 'kntnt-global-styles' ),
		'Selection deleted': __( 'Selection deleted', 'kntnt-global-styles' ),
		'Control character': __( 'Control character', 'kntnt-global-styles' ),
		'$ unchanged lines': __( 'Unchanged lines: $', 'kntnt-global-styles' ),
	} );
