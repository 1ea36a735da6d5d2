import { select } from '@wordpress/data';
import { store } from '../store';
import { hintComment } from '../css/spelling';

/** The line with a class's hint, or nothing if it has one, whose description a second would replace. */
export function hintLine( name: string ): string {
	const isHinted = select( store )
		.getSuggestions()
		.some( ( suggestion ) => suggestion.name === name );
	return isHinted ? '' : `${ hintComment( name ) }\n`;
}
