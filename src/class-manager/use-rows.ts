import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import type { CssEditor } from '../code-editor/use-css-editor';
import { store } from '../store';
import { classesIn } from '../css/classes';
import { hintsIn } from '../css/annotations';
import { type OpenUses } from '../ui/use-open-uses';
import { isBlockStyle } from '../wordpress/class-list';
import type { ClassRow } from './types';

/** The classes of the working text, with their uses in saved and open content. Until it has read the text, hints are read here. */
export function useRows(
	{ getSheet }: CssEditor,
	open: OpenUses,
	counted?: ClassRow[]
): ClassRow[] | undefined {
	const { isAnalysed, suggestions, groups } = useSelect(
		( select ) => ( {
			text: select( store ).getText(),
			isAnalysed:
				select( store ).getAnalysis()?.source ===
				select( store ).getText(),
			suggestions: select( store ).getSuggestions(),
			groups: select( store ).getGroups(),
		} ),
		[]
	);
	const sheet = getSheet();

	return useMemo( () => {
		const hints = isAnalysed ? suggestions : hintsIn( sheet );
		const descriptions = new Map(
			hints.map( ( { name, description } ) => [ name, description ] )
		);
		const defined = classesIn( sheet );
		const known = new Map( counted?.map( ( row ) => [ row.name, row ] ) );
		const used =
			counted
				?.filter( ( { uses } ) => uses )
				.map( ( { name } ) => name ) ?? [];
		const headings = new Map( groups );
		const rows = [
			...new Set( [
				...descriptions.keys(),
				...defined.keys(),
				...used,
				...open.names,
			] ),
		].map( ( name ) => ( {
			name,
			description: descriptions.get( name ) ?? '',
			group: headings.get( name ),
			defined: defined.has( name ),
			uses: open.count( name, known.get( name )?.uses ?? 0 ),
			generated: known.get( name )?.generated ?? isBlockStyle( name ),
		} ) );
		return counted && rows;
	}, [ counted, groups, isAnalysed, open, sheet, suggestions ] );
}
