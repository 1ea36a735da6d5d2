/**
 * What the readers find in a text. Each reader is a pure function from a text to a list of these.
 */
import type { Range } from '../css/changes';

export const KINDS = [ 'class', 'id', 'variable' ] as const;
export type Kind = ( typeof KINDS )[ number ];

/** Why a name stays. The words complete "It stays because …". */
export const REASONS = {
	excluded: 'it is excluded',
	marker: 'a marker keeps it',
	heading: 'it is a heading’s id',
	link: 'an address has it as its fragment',
	attribute: 'a data attribute, or another of unknown use, has it',
	data: 'JSON or another text of unknown use has it',
	string: 'a script has it where its use is not plain',
	policy: 'code that a content security policy names has it',
	broken: 'code that does not parse has it',
	built: 'a script could put it together, take it apart or use it as data',
	selector: 'an attribute selector or attr() could depend on it',
	outside: 'only code outside the folder can have a use for it',
	spelling: 'it is not ASCII, or is also written in another case',
	short: 'it is short already',
};
export type Reason = keyof typeof REASONS;

/** A mention that is understood, and so can be changed. */
export interface Use extends Range {
	type: 'use';
	kind: Kind;
	name: string;
	source: 'markup' | 'stylesheet' | 'script' | 'marker';
	/** Whether it gives an element its id, or a variable its value. */
	defines?: boolean;
	/** Whether it is in a `style` attribute, where `[style*=…]` can see it. */
	isInline?: boolean;
}

/** Which part of a name a text must be. */
export type Match = 'whole' | 'start' | 'end' | 'within';

/** A text that keeps the names that it matches: those of one kind, or of all. */
export interface Keep extends Range {
	type: 'keep';
	text: string;
	match: Match;
	reason: Reason;
	kind?: Kind | 'inline';
	/** Whether it is a whole string, which a script could join with others. */
	isAlone?: boolean;
	/** The attribute that has it, if it counts only where a script reads that attribute. */
	via?: string;
}

/** A text that is replaced whatever happens to the names. */
export interface Unmark extends Range {
	type: 'unmark';
	text: string;
}

/** The address of a script or a stylesheet that is loaded. */
export interface Load extends Range {
	type: 'load';
	url: string;
}

/** A script reads an attribute that is otherwise for people or the browser. */
export interface Read extends Range {
	type: 'read';
	attribute: string;
}

export type Finding = Use | Keep | Unmark | Load | Read;

export type Reader = ( text: string ) => Finding[];

export const keep = (
	text: string,
	reason: Reason,
	at: number,
	more: Partial< Keep > = {}
): Keep => ( {
	type: 'keep',
	text,
	match: 'whole',
	reason,
	from: at,
	to: at,
	...more,
} );

export const keepAll = ( kind: Kind, reason: Reason, at: number ): Keep =>
	keep( '', reason, at, { kind, match: 'start' } );

export function matchFor( isOpenBefore: boolean, isOpenAfter: boolean ): Match {
	if ( isOpenBefore ) {
		return isOpenAfter ? 'within' : 'end';
	}
	return isOpenAfter ? 'start' : 'whole';
}

export const moved = ( findings: Finding[], by: number ): Finding[] =>
	findings.map( ( each ) => ( {
		...each,
		from: each.from + by,
		to: each.to + by,
	} ) );

/** The same findings for a text that must not be changed. */
export const frozen = ( findings: Finding[], reason: Reason ): Finding[] =>
	findings.map( ( each ) =>
		each.type === 'use'
			? keep( each.name, reason, each.from, { kind: each.kind } )
			: each
	);

/** The names in a list that is parted by white space. */
export const listed = (
	list: string,
	kind: Kind,
	source: Use[ 'source' ],
	defines = false
): Finding[] =>
	[ ...list.matchAll( /[^ \t\n\r\f]+/g ) ].map( ( { 0: name, index } ) => ( {
		type: 'use',
		kind,
		name,
		source,
		defines,
		from: index,
		to: index + name.length,
	} ) );

const NAMES_IDS =
	/^(?:id|for|form|list|headers|itemref|anchor|contextmenu|popovertarget|commandfor|interestfor|aria-(?:actions|activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/i;

/** The kind of the names that an attribute holds, if it holds nothing else. */
export function kindIn( attribute: string ): Kind | undefined {
	if ( attribute.toLowerCase() === 'class' ) {
		return 'class';
	}
	return NAMES_IDS.test( attribute ) ? 'id' : undefined;
}
