import type { Range } from '../css/changes';
import type { Outline, Rule } from '../css/outline';
import { parentsOf } from '../css/sheet';
import { membersOf, type Member } from '../css/selector';
import { Cascade, type Loss } from './cascade';
import type { Force } from '../cascade/force-states';
import { isInherited, longhandsOf } from '../cascade/longhands';
import { Matcher, type Hit } from '../cascade/matcher';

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
	const matcher = new Matcher( element, force );
	const isOwn = ( each: Element ): boolean =>
		each === element || each.matches( parts );

	/** Through one of the subject's classes, a rule bears on all inside it, also on what is not there yet. */
	function bears( member: Member ): boolean {
		if (
			member.anyState === '*' &&
			! ON_ANY_ELEMENT.test( member.pseudo )
		) {
			return false;
		}
		if ( matcher.within( member.anyState ).some( isOwn ) ) {
			return true;
		}
		return (
			member.classes.some( ( name ) => classes.includes( name ) ) &&
			member.ancestors.some(
				( each ) => matcher.within( each )[ 0 ] === element
			)
		);
	}

	const isReadable = ( rule: Rule ): boolean =>
		[ ...parentsOf( rule ), rule ].every(
			( { selector } ) => ! selector || matcher.isValid( selector )
		);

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
			( matcher.mayMatch( selector ) ||
				classes.some( ( name ) => selector.includes( name ) ) )
	);
	const allHits = new Map(
		candidates.map( ( rule ) => [
			rule,
			isReadable( rule ) ? matcher.hitsOf( rule ) : [],
		] )
	);
	const cascade = new Cascade( matcher, outline, allHits );

	function findingOf(
		rule: Rule,
		hits: Hit[],
		isFromAbove: boolean
	): Finding {
		const losses = rule.declarations.flatMap( ( declaration ) => {
			const loss = cascade.lossOf( declaration, hits );
			return loss ? { ...loss, declaration } : [];
		} );
		return {
			rule,
			isInherited: isFromAbove,
			isActive: hits.length > 0,
			losses,
		};
	}

	return [ ...allHits ].flatMap( ( [ rule, hits ] ) => {
		if ( membersOf( rule.selector ).some( bears ) ) {
			const inside = hits.filter( ( hit ) =>
				element.contains( hit.element )
			);
			const own = inside.filter( ( hit ) => isOwn( hit.element ) );
			return findingOf( rule, own.length ? own : inside, false );
		}
		const above = hits.filter(
			( hit ) => ! element.contains( hit.element )
		);
		return above.length && passesOn( rule )
			? findingOf( rule, above, true )
			: [];
	} );
}
