import type { Range } from '../css/changes';
import type { Outline, Rule } from '../css/outline';
import { membersOf, type Member } from '../css/selector';
import { Cascades, lineOf } from './cascades';
import { lossOf, type Loss } from './verdicts';
import type { Force } from '../cascade/force-states';
import { isInherited, longhandsOf } from '../cascade/longhands';
import { Matcher, matches, type Hit } from '../cascade/matcher';
import { classFilterFor } from '../cascade/class-filter';
import { isValid } from '../cascade/cascade';

/** The element whose rules are shown. */
export interface Subject {
	element: Element;
	/** The classes that its author gave it. */
	classes: string[];
	/** Selects it alone. */
	selector: string;
	/** Selects the elements that it is made of, as against those that it only holds. */
	parts: string;
}

/** A rule that bears on the subject. */
export interface Finding {
	rule: Rule;
	/** Whether it styles an ancestor, and reaches the subject by inheritance alone. */
	isInherited: boolean;
	/** False while its state or condition does not hold. */
	isActive: boolean;
	losses: ( Loss & { declaration: Range } )[];
}

/** A bare `::placeholder` matches every element, though few have one. */
const ON_ANY_ELEMENT = /^(?:::(?:before|after|selection|marker|first-l\w+))?$/;

/** The rules of the working text that bear on an element, and how each declaration fares. */
export function inspect(
	outline: Outline,
	subject: Subject,
	force: Force
): Finding[] {
	const { element, classes, parts } = subject;
	const inner = [ ...element.querySelectorAll( '*' ) ];
	const matcher = new Matcher(
		element.ownerDocument,
		[ element, ...inner, ...lineOf( element.parentElement ) ],
		{ adapt: force }
	);
	const possibleIn = classFilterFor( element.ownerDocument );
	const own = new Set( [ element, ...element.querySelectorAll( parts ) ] );
	const isOwn = ( each: Element ): boolean => own.has( each );

	/** Through one of the subject's classes, a rule bears on all inside it, also on what is not there yet. */
	function bears( member: Member ): boolean {
		if (
			member.anyState === '*' &&
			! ON_ANY_ELEMENT.test( member.pseudo )
		) {
			return false;
		}
		if (
			possibleIn( member.anyState ).length &&
			[ ...own ].some( ( each ) => matches( each, member.anyState ) )
		) {
			return true;
		}
		return (
			member.classes.some( ( name ) => classes.includes( name ) ) &&
			member.ancestors.some( ( each ) => matches( element, each ) )
		);
	}

	const passesOn = ( { declarations }: Rule ): boolean =>
		declarations.some( ( { from, to } ) =>
			longhandsOf( outline.text.slice( from, to ) ).some( ( { name } ) =>
				isInherited( name )
			)
		);

	const candidates = outline.rules.filter(
		( { selector, prelude, declarations } ) =>
			selector &&
			( declarations.length || ! prelude.startsWith( '@' ) ) &&
			( possibleIn( selector ).length ||
				classes.some( ( name ) => selector.includes( name ) ) )
	);
	/** The hits through which a rule bears on the subject, if it does. */
	function bearingOf(
		rule: Rule
	): { hits: Hit[]; isInherited: boolean } | undefined {
		const all = matcher.hitsOf( rule );
		const hits = all.length && isValid( rule ) ? all : [];
		if ( membersOf( rule.selector ).some( bears ) ) {
			const inside = hits.filter( ( hit ) =>
				element.contains( hit.element )
			);
			const onOwn = inside.filter( ( hit ) => isOwn( hit.element ) );
			return { hits: onOwn.length ? onOwn : inside, isInherited: false };
		}
		const above = hits.filter(
			( hit ) => ! element.contains( hit.element ) && ! hit.member.pseudo
		);
		return above.length && passesOn( rule )
			? { hits: above, isInherited: true }
			: undefined;
	}

	const bearing = candidates.flatMap( ( rule ) => {
		const found = bearingOf( rule );
		return found ? { rule, ...found } : [];
	} );
	const judged = new Set(
		bearing.flatMap( ( { hits } ) => hits.map( ( hit ) => hit.element ) )
	);
	const judges = new Cascades( element, force, outline ).on( [ ...judged ] );
	return bearing.map( ( { hits, ...finding } ) => ( {
		...finding,
		isActive: hits.length > 0,
		losses: finding.rule.declarations.flatMap( ( declaration ) => {
			const loss = lossOf( outline.text, declaration, hits, judges );
			return loss ? { ...loss, declaration } : [];
		} ),
	} ) );
}
