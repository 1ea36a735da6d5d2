import type { Excerpt } from '../code-editor/excerpts/excerpts';
import { contains, shifted, type Range } from '../css/changes';
import type { Outline, Rule } from '../css/outline';
import { parentsOf } from '../css/sheet';
import { membersOf } from '../css/selector';
import type { Winner } from './verdicts';
import type { Finding } from './inspect';

/** A declaration that loses. */
export interface Verdict {
	property: string;
	isWhole: boolean;
	winner: Winner;
}

/** A rule as it is shown, with the rules nested in it. Ranges count from its start. */
export interface Card {
	excerpt: Excerpt;
	/** The text that the ranges hold for. */
	text: string;
	selector: string;
	/** The selectors and at-rules around it. */
	context: string[];
	/** The classes that its selector asks for. */
	classes: string[];
	isActive: boolean;
	isInherited: boolean;
	struck: Range[];
	dimmed: Range[];
	verdicts: Verdict[];
}

const classesIn = ( { selector }: Rule ): string[] =>
	membersOf( selector ).flatMap( ( { classes } ) => classes );

/** The findings that get a card, which are those in no other. The subject's own classes come first. */
export function outermost( findings: Finding[], classes: string[] ): Finding[] {
	const direct = new Set(
		findings
			.filter( ( each ) => ! each.isInherited )
			.map( ( { rule } ) => rule )
	);
	const holdsDirect = new Set( [ ...direct ].flatMap( parentsOf ) );
	const shown = findings.filter(
		( { rule, isInherited } ) => ! isInherited || ! holdsDirect.has( rule )
	);
	const rules = new Set( shown.map( ( { rule } ) => rule ) );
	const place = ( { rule }: Finding ): number =>
		classesIn( rule ).some( ( name ) => classes.includes( name ) ) ? 0 : 1;
	return shown
		.filter(
			( { rule } ) =>
				! parentsOf( rule ).some( ( parent ) => rules.has( parent ) )
		)
		.sort( ( a, b ) => place( a ) - place( b ) );
}

/** What a card shows of the rules in its excerpt. */
export function judge(
	excerpt: Excerpt,
	{ text, rules }: Outline,
	findings: Finding[]
): Pick< Card, 'text' | 'isActive' | 'struck' | 'dimmed' | 'verdicts' > {
	const inCard = ( { from, to }: Range ): Range =>
		shifted( { from, to }, -excerpt.from );
	const active = findings.filter(
		( { rule, isActive } ) => isActive && contains( excerpt, rule )
	);
	const losses = active
		.flatMap( ( finding ) => finding.losses )
		.sort( ( a, b ) => a.declaration.from - b.declaration.from );
	const idle = rules.filter(
		( rule ) =>
			contains( excerpt, rule ) &&
			! active.some( ( finding ) => contains( rule, finding.rule ) )
	);
	return {
		text: text.slice( excerpt.from, excerpt.to ),
		isActive: active.length > 0,
		struck: losses
			.filter(
				( { isWhole, winner } ) => isWhole && ! winner.isEditorOnly
			)
			.map( ( { declaration } ) => inCard( declaration ) ),
		dimmed: idle
			.filter( ( { parent } ) => ! parent || ! idle.includes( parent ) )
			.map( inCard ),
		verdicts: losses.map(
			( { declaration: { from, to }, isWhole, winner } ) => ( {
				property: text.slice( from, to ).split( ':', 1 )[ 0 ]!.trim(),
				isWhole,
				winner,
			} )
		),
	};
}

/** What stays the same while a card's text is typed. */
export const describe = ( {
	rule,
	isInherited,
}: Finding ): Pick<
	Card,
	'selector' | 'context' | 'classes' | 'isInherited'
> => ( {
	selector: rule.prelude,
	context: parentsOf( rule ).map( ( { prelude } ) => prelude ),
	classes: classesIn( rule ),
	isInherited,
} );
