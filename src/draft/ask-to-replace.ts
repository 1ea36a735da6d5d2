import { select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { ask } from '../ui/ask';
import { dependentsMessage } from './dependents';

/** Asks whether something that is restored may take the draft's place. */
export const askToReplace = (): Promise< boolean > =>
	ask( {
		text: [
			__(
				'You have changes that are not published. Restoring replaces them.',
				'kntnt-global-styles'
			),
			dependentsMessage( select ),
		].join( ' ' ),
		confirmLabel: __( 'Replace the draft', 'kntnt-global-styles' ),
	} );
