import { strongEnough } from '../../css/edits/override';
import { selectorOf } from '../../css/spelling';
import { STATES } from '../../cascade/force-states';
import { isEditorClass } from '../../wordpress/editor-styles';
import { tellingClass } from '../../wordpress/element-name';
import { isBlockStyle } from '../../wordpress/class-list';
import type { Subject } from '../inspect';
import type { ForeignWinner } from './winners';
import { namesIn } from '../../css/selector';

export interface Override {
	conditions: string[];
	selector: string;
	isImportant: boolean;
}

function plainSelectorOf( element: Element ): string {
	const name = tellingClass( element, isEditorClass );
	return name ? selectorOf( name ) : element.localName;
}

/** The class of a block's own that an override goes by, if it has one. */
export const ownClassOf = (
	{ classes }: Subject,
	isBlock: boolean
): string | undefined =>
	isBlock
		? classes.findLast( ( name ) => ! isBlockStyle( name ) )
		: undefined;

/** The rule of ours that would beat a winner, if `head` selects the subject. Nothing can beat what is important in a layer or in a `style` attribute. */
export function overrideFor(
	subject: Subject,
	winner: ForeignWinner,
	head: string
): Override | undefined {
	const part =
		winner.element === subject.element
			? ''
			: ` ${ plainSelectorOf( winner.element ) }`;
	const { claim, isImportant, isInherited } = winner;
	// An inherited value loses to any rule for the element itself.
	if ( isInherited ) {
		return { conditions: [], selector: head + part, isImportant: false };
	}
	if ( isImportant && ( ! claim || claim.rule.layer.length ) ) {
		return undefined;
	}
	if ( ! claim ) {
		return { conditions: [], selector: head + part, isImportant: true };
	}
	const { rule, member, isLater } = claim;
	const conditions = rule.conditions.filter(
		( each ) => ! /^@scope/i.test( each )
	);
	const state =
		STATES.find( ( each ) =>
			namesIn( member, 'pseudo-class' ).some( ( name ) =>
				`:${ name }`.startsWith( each )
			)
		) ?? '';
	const rival = {
		specificity: member.specificity,
		winsTies: isLater || conditions.length < rule.conditions.length,
	};
	return {
		conditions,
		// What is in a layer loses to all that is in none.
		selector: strongEnough(
			head,
			part + state,
			rule.layer.length ? undefined : rival
		),
		isImportant,
	};
}
