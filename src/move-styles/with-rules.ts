import { applyChanges } from '../css/changes';
import { appending } from '../css/edits/append';
import { refusalOf } from '../css/edits/gate';
import type { Sheet } from '../css/sheet';
import { explain } from '../ui/refusal';

/** The text with rules at its end. It throws the reason if they would not be rules there. */
export function withRules( sheet: Sheet, rules: string ): string {
	const edit = appending( sheet, `${ rules }\n` );
	const refusal = refusalOf( sheet, edit );
	if ( refusal ) {
		throw new Error( explain( refusal ) );
	}
	return applyChanges( sheet.text, edit.changes );
}
