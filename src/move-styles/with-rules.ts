import { applyChanges, type Change } from '../css/changes';
import { classesIn } from '../css/classes';
import { appending } from '../css/edits/append';
import { addingAfterRelatives } from '../css/edits/after-relatives';
import { refusalOf } from '../css/edits/gate';
import { readSheet, type Sheet } from '../css/sheet';
import { explain } from '../ui/refusal';

/** The changes that put a class's rules into a text. It throws the reason if they would not be rules there. */
export function addingRules( sheet: Sheet, rules: string ): Change[] {
	// A class that is there has rules which the settings won over, wherever those stand.
	const [ name = '' ] = classesIn( readSheet( rules ) ).keys();
	const add = classesIn( sheet ).has( name )
		? appending
		: addingAfterRelatives;
	const edit = add( sheet, `${ rules }\n` );
	const refusal = refusalOf( sheet, edit );
	if ( refusal ) {
		throw new Error( explain( refusal ) );
	}
	return edit.changes;
}

export const withRules = ( sheet: Sheet, rules: string ): string =>
	applyChanges( sheet.text, addingRules( sheet, rules ) );
